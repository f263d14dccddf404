; HICAD-Next VN:1201
; Zahnstange, Bezugsprofil 20 Grad
; Converted from zahnstange.mac by Macroport.

(DEFUN zahnstange (/ color modul anzahl hoehe teilung kopf fuss flanke dach grund pen-x i)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ color 0.0)
  ; Left out, as it changes only the screen: HNEXT
  (SETQ modul (answered (ask-number "Modul" 3.0)))
  (SETQ anzahl (answered (ask-integer "Zaehnezahl" 12.0)))
  (SETQ hoehe (answered (ask-number "Hoehe bis zur Teillinie" 25.0)))
  (SETQ teilung (* modul (radians 180.0)))
  (SETQ kopf modul)
  (SETQ fuss (* 1.25 modul))
  (SETQ flanke (* (+ kopf fuss) (tand 20.0)))
  (SETQ dach (- (/ teilung 2.0) (* 2.0 kopf (tand 20.0))))
  (SETQ grund (- (- teilung dach) (* 2.0 flanke)))
  ; HiCAD   2 = 2-D ZTL
  ; ZEICHENTEILE   3 = ZTL bearbeit.
  ; BAUTEILE   8 = Hauptteil neu
  ; NEUES TEIL   1 = Teil anlegen
  ; Part ZSTANGE starts here
  ; BAUTEILE   1 = Linien
  ; LINIEN   2 = Streckenzug
  (colored (CAD-LINE (LIST 0.0 0.0) (LIST 0.0 (- hoehe fuss))) color)
  (SETQ pen-x 0.0)
  ; Beginn und Ende in Lueckenmitte, damit sich Stangen stossen lassen
  (SETQ i 1.0)
  (WHILE (<= i (MAX 1.0 anzahl))
    (colored (CAD-LINE (LIST pen-x (- hoehe fuss)) (LIST (+ pen-x (/ grund 2.0)) (- hoehe fuss)))
      color)
    (SETQ pen-x (+ pen-x (/ grund 2.0)))
    (colored (CAD-LINE (LIST pen-x (- hoehe fuss)) (LIST (+ pen-x flanke) (+ hoehe kopf))) color)
    (SETQ pen-x (+ pen-x flanke))
    (colored (CAD-LINE (LIST pen-x (+ hoehe kopf)) (LIST (+ pen-x dach) (+ hoehe kopf))) color)
    (SETQ pen-x (+ pen-x dach))
    (colored (CAD-LINE (LIST pen-x (+ hoehe kopf)) (LIST (+ pen-x flanke) (- hoehe fuss))) color)
    (SETQ pen-x (+ pen-x flanke))
    (colored (CAD-LINE (LIST pen-x (- hoehe fuss)) (LIST (+ pen-x (/ grund 2.0)) (- hoehe fuss)))
      color)
    (SETQ pen-x (+ pen-x (/ grund 2.0)))
    (SETQ i (+ i 1.0))
  )
  (colored (CAD-LINE (LIST pen-x (- hoehe fuss)) (LIST pen-x 0.0)) color)
  (colored (CAD-LINE (LIST pen-x 0.0) (LIST 0.0 0.0)) color)
  ; Teillinie in Farbe 3
  ; LINIEN   9 = Par. Vorgabe
  ; LINIEN-PARAM.   7 = Param.sichern
  ; LINIEN-PARAM.   4 = Farbe
  ; LINIEN   2 = Streckenzug
  (colored (CAD-LINE (LIST -5.0 hoehe) (LIST (+ 5.0 (* anzahl teilung)) hoehe)) 3.0)
  ; LINIEN   9 = Par. Vorgabe
  ; LINIEN-PARAM.   8 = Param.zurueck
  (SETQ color 0.0)
  (CAD-LAYER "0")
  (CAD-REDRAW)
)

; The functions from here on were added by Macroport.

; Ends the program normally
(DEFUN finish ()
  (CAD-REDRAW)
  (QUIT "Finished")
)

; Passes an answer on, and ends the program after a cancel
(DEFUN answered (answer)
  (IF (NULL answer) (finish))
  answer
)

; Asks for any number. A cancel gives nil
(DEFUN ask-number (prompt offer / answer)
  (SETQ answer (GETREAL prompt offer -1000000000000000.0 1000000000000000.0))
  (IF answer (FLOAT answer))
)

; Asks for a whole number. A cancel gives nil
(DEFUN ask-integer (prompt offer / answer)
  (SETQ answer (GETINT prompt (FIX (round offer))))
  (IF answer (FLOAT answer))
)

; Gives an object a colour, unless that is 0
(DEFUN colored (object color)
  (IF (AND object (> color 0.0)) (CAD-SET object "COLOR" (FIX color)))
  object
)

; An angle in degrees as radians
(DEFUN radians (turn)
  (/ (* turn PI) 180.0)
)

; The sine of an angle in degrees. It is exact where it is 0, 0.5 or 1
(DEFUN sind (turn / sine)
  (SETQ sine (SIN (radians turn)))
  (IF (AND (ZEROP (REM (ABS turn) 30.0)) (NOT (< 0.6 (ABS sine) 0.9)))
    (/ (round (* 2.0 sine)) 2.0)
    sine
  )
)

; The cosine of an angle in degrees
(DEFUN cosd (turn)
  (sind (+ turn 90.0))
)

; The tangent of an angle in degrees
(DEFUN tand (turn)
  (/ (sind turn) (cosd turn))
)

; Rounds down. Unlike FIX, it keeps a real a real
(DEFUN floor (number)
  (- (CEIL (- number)))
)

; Rounds to the nearest whole number, and halves away from zero
(DEFUN round (number)
  (with-sign (floor (+ (ABS number) 0.5)) number)
)

; The size of the first with the sign of the second
(DEFUN with-sign (size signed)
  (IF (MINUSP signed) (- (ABS size)) (ABS size))
)

(zahnstange)
