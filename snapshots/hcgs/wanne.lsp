; HICAD-Next VN:1201
; ==================================================
; Abwicklung einer gekanteten Wanne
; Vier Seiten, Ecken ausgeklinkt, auf Wunsch mit
; Befestigungsloechern und Ablauf
; Alle Masse sind Aussenmasse in mm
; ==================================================
; Converted from wanne.mac by Macroport.
; New name, old name:
;   RAND-2  rand

(DEFUN wanne (/ color laenge breite hoehe dicke radius ablauf k bogen abzug rand-2 bodenx bodeny
    gesamtx gesamty klink felder i x seite)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ color 0.0)
  ; Left out, as it changes only the screen: HNEXT
  (WRITE-LINE "Wanne, Aussenmasse")
  (SETQ laenge (answered (ask-number "Laenge" 300.0)))
  (SETQ breite (answered (ask-number "Breite" 180.0)))
  (SETQ hoehe (answered (ask-number "Hoehe" 40.0)))
  (SETQ dicke (answered (ask-number "Blechdicke" 2.0)))
  (SETQ radius (answered (ask-number "Innerer Biegeradius" 2.0)))
  (SETQ ablauf (answered (ask-number "Ablaufdurchmesser (0 = keiner)" 20.0)))
  ; ---- Eingaben pruefen ----
  (COND
    ((AND (> dicke 0.0) (>= radius 0.0))
      ; Kuerzester Schenkel, den das Werkzeug noch fasst
      (COND
        ((>= hoehe (+ radius (* 4.0 dicke)))
          (COND
            ((AND (>= laenge (* 2.0 hoehe)) (>= breite (* 2.0 hoehe)))
              ; ---- Biegeverkuerzung ----
              ; Korrekturfaktor fuer die Lage der neutralen Faser
              (SETQ k 1.0)
              (COND
                ((<= (/ radius dicke) 5.0)
                  (SETQ k 0.5)
                  (IF (>= (/ radius dicke) 0.5)
                    (SETQ k (+ 0.65 (* 0.5 (/ (LOG (/ radius dicke)) (LOG 10.0)))))
                  )
                )
              )
              (SETQ bogen (* (radians 90.0) (+ radius (/ (* k dicke) 2.0))))
              (SETQ abzug (- (* 2.0 (+ radius dicke)) bogen))
              ; Abstand der Biegelinie vom Rand, und Boden zwischen den Biegelinien
              (SETQ rand-2 (- hoehe (/ abzug 2.0)))
              (SETQ bodenx (- laenge abzug))
              (SETQ bodeny (- breite abzug))
              (SETQ gesamtx (+ bodenx (* 2.0 rand-2)))
              (SETQ gesamty (+ bodeny (* 2.0 rand-2)))
              ; Die Ausklinkung reicht bis hinter die Biegezone
              (SETQ klink (+ rand-2 (/ bogen 2.0)))
              ; Left out, as it changes only the screen: SAUS
              ; HiCAD   2 = 2-D ZTL
              ; ZEICHENTEILE   3 = ZTL bearbeit.
              ; BAUTEILE   8 = Hauptteil neu
              ; NEUES TEIL   1 = Teil anlegen
              ; Part WANNE starts here
              ; BAUTEILE   1 = Linien
              ; ---- Aussenkontur ----
              ; LINIEN   2 = Streckenzug
              (colored (CAD-LINE (LIST klink 0.0) (LIST (- gesamtx klink) 0.0)) color)
              (colored (CAD-LINE (LIST (- gesamtx klink) 0.0) (LIST (- gesamtx klink) klink)) color)
              (colored (CAD-LINE (LIST (- gesamtx klink) klink) (LIST gesamtx klink)) color)
              (colored (CAD-LINE (LIST gesamtx klink) (LIST gesamtx (- gesamty klink))) color)
              (colored
                (CAD-LINE (LIST gesamtx (- gesamty klink))
                  (LIST (- gesamtx klink) (- gesamty klink)))
                color)
              (colored
                (CAD-LINE (LIST (- gesamtx klink) (- gesamty klink))
                  (LIST (- gesamtx klink) gesamty))
                color)
              (colored (CAD-LINE (LIST (- gesamtx klink) gesamty) (LIST klink gesamty)) color)
              (colored (CAD-LINE (LIST klink gesamty) (LIST klink (- gesamty klink))) color)
              (colored (CAD-LINE (LIST klink (- gesamty klink)) (LIST 0.0 (- gesamty klink))) color)
              (colored (CAD-LINE (LIST 0.0 (- gesamty klink)) (LIST 0.0 klink)) color)
              (colored (CAD-LINE (LIST 0.0 klink) (LIST klink klink)) color)
              (colored (CAD-LINE (LIST klink klink) (LIST klink 0.0)) color)
              ; ---- Befestigungsloecher in den Laengsseiten ----
              ; Nur wenn sie ausserhalb der Biegezone bleiben
              (COND
                ((>= (- rand-2 (/ bogen 2.0)) 18.0)
                  ; Hoechstens 120 mm Abstand
                  (SETQ felder (+ (trunc (/ (- bodenx 40.0) 120.0)) 1.0))
                  (SETQ i 0.0)
                  (WHILE (<= i (MAX 0.0 felder))
                    (SETQ x (+ rand-2 20.0 (/ (* i (- bodenx 40.0)) felder)))
                    ; LINIEN   5 = Kreis/-bogen
                    ; KREISBOGEN   5 = MP- Radius
                    (colored (CAD-CIRCLE (LIST x 10.0) 3.3) color)
                    (colored (CAD-CIRCLE (LIST x (- gesamty 10.0)) 3.3) color)
                    (SETQ i (+ i 1.0))
                  )
                )
              )
              ; ---- Ablauf ----
              (COND
                ((> ablauf 0.0)
                  (COND
                    ((> ablauf (/ bodeny 2.0))
                      (WRITE-LINE "Ablauf zu gross, auf halbe Bodenbreite begrenzt")
                      (SETQ ablauf (/ bodeny 2.0))
                    )
                  )
                  ; LINIEN   5 = Kreis/-bogen
                  ; KREISBOGEN   5 = MP- Radius
                  (colored
                    (CAD-CIRCLE
                      (LIST (- (- (+ rand-2 bodenx) (/ ablauf 2.0)) 20.0) (/ gesamty 2.0))
                      (/ ablauf 2.0))
                    color)
                )
              )
              ; ---- Biegelinien, Schicht 5 ----
              ; LINIEN   9 = Par. Vorgabe
              ; LINIEN-PARAM.   3 = Schichtnummer
              (CAD-LAYER "5")
              ; LINIEN-PARAM.   4 = Farbe
              (SETQ color 3.0)
              (SETQ seite 0.0)
              (WHILE (<= seite 1.0)
                ; LINIEN   2 = Streckenzug
                (colored
                  (CAD-LINE (LIST klink (+ rand-2 (* seite bodeny)))
                    (LIST (+ (- klink) gesamtx) (+ rand-2 (* seite bodeny))))
                  color)
                ; LINIEN   2 = Streckenzug
                (colored
                  (CAD-LINE (LIST (+ rand-2 (* seite bodenx)) klink)
                    (LIST (+ rand-2 (* seite bodenx)) (+ (- klink) gesamty)))
                  color)
                (SETQ seite (+ seite 1.0))
              )
              ; LINIEN   9 = Par. Vorgabe
              ; LINIEN-PARAM.   6 = Defaultparam.
              (SETQ color 0.0)
              (CAD-LAYER "0")
              ; ---- Beschriftung ----
              ; BAUTEILE   S6= Texte
              ; TEXT   3 = Textparameter
              ; PARAMETER   3 = Schrifthoehe
              ; TEXT   1 = Texte einfueg.
              (colored
                (CAD-TEXT "4 x 90 GRAD NACH OBEN" (LIST (+ klink 10.0) (+ (/ gesamty 2.0) 4.0)) 6.0
                  0.0)
                color)
              (colored
                (CAD-TEXT (STRCAT "BLECH " (fixed dicke 4.0 1.0))
                  (LIST (+ klink 10.0) (- (/ gesamty 2.0) 8.0)) 6.0 0.0)
                color)
              ; Left out, as it changes only the screen: SEIN
              (finish)
            )
          )
        )
        (T
          (WRITE-LINE "Schenkel zu kurz zum Kanten")
          (finish)
        )
      )
    )
    (T
      (WRITE-LINE "Blechdicke oder Radius nicht zulaessig")
      (finish)
    )
  )
  (WRITE-LINE "Boden zu klein, das Werkzeug passt nicht zwischen die Seiten")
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

; Gives an object a colour, unless that is 0
(DEFUN colored (object color)
  (IF (AND object (> color 0.0)) (CAD-SET object "COLOR" (FIX color)))
  object
)

; An angle in degrees as radians
(DEFUN radians (turn)
  (/ (* turn PI) 180.0)
)

; Rounds down. Unlike FIX, it keeps a real a real
(DEFUN floor (number)
  (- (CEIL (- number)))
)

; Rounds towards zero
(DEFUN trunc (number)
  (with-sign (floor (ABS number)) number)
)

; Rounds to the nearest whole number, and halves away from zero
(DEFUN round (number)
  (with-sign (floor (+ (ABS number) 0.5)) number)
)

; The size of the first with the sign of the second
(DEFUN with-sign (size signed)
  (IF (MINUSP signed) (- (ABS size)) (ABS size))
)

; A number with so many decimals, right-aligned in a width (0 for none). Asterisks show that it does not fit
(DEFUN fixed (number room decimals / scale text filler)
  (SETQ scale (EXPT 10.0 decimals) filler " ")
  (SETQ text (RTOS (/ (round (* number scale)) scale) (FIX decimals) T))
  (IF (< 0.0 room (STRLEN text)) (SETQ text "" filler "*"))
  (WHILE (< (STRLEN text) room)
    (SETQ text (STRCAT filler text))
  )
  text
)

(wanne)
