; Typenschild für Getriebe, zum Gravieren
; Auftragsnummer in der Form 24-0815-b: Jahr, laufende Nummer, Änderungsstand
; Converted from typenschild.mac by Macroport.

(DEFUN typenschild (/ auftrag drehzahl verhaeltnis abtrieb jahr baujahr gross nummer i)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ auftrag (answered (GETSTRING "Auftragsnummer" "24-0815-b")))
  (SETQ drehzahl (answered (ask-number "Antriebsdrehzahl in 1/min" 1450.0)))
  (SETQ verhaeltnis (answered (ask-number "Übersetzung" 12.5)))
  (SETQ abtrieb (/ drehzahl verhaeltnis))
  (SETQ jahr (text-part auftrag 1.0 2.0))
  (SETQ baujahr (STRCAT "Baujahr 20" jahr))
  (SETQ gross (STRCASE auftrag))
  (SETQ nummer (STRCAT "Nr. " gross))
  (CAD-TEXT "Stirnradgetriebe" (LIST 10.0 38.0) 5.0 0.0)
  (CAD-TEXT nummer (LIST 10.0 29.0) 3.0 0.0)
  (CAD-TEXT baujahr (LIST 10.0 22.0) 3.0 0.0)
  (CAD-TEXT (STRCAT "i = " (fixed verhaeltnis 6.0 2.0)) (LIST 10.0 15.0) 3.0 0.0)
  (CAD-TEXT (STRCAT "n = " (fixed abtrieb 6.0 1.0) " 1/min") (LIST 10.0 8.0) 3.0 0.0)
  ; Ein Stand x kennzeichnet Versuchsmuster
  (IF (= (text-part auftrag 9.0 9.0) "x") (CAD-TEXT "MUSTER" (LIST 84.0 10.0) 3.0 (radians 90.0)))
  (CAD-LINE (LIST 0.0 0.0) (LIST 95.0 0.0))
  (CAD-LINE (LIST 95.0 0.0) (LIST 95.0 50.0))
  (CAD-LINE (LIST 95.0 50.0) (LIST 0.0 50.0))
  (CAD-LINE (LIST 0.0 50.0) (LIST 0.0 0.0))
  ; Zwei Löcher für Kerbnägel
  (SETQ i 0.0)
  (WHILE (<= i 1.0)
    (CAD-CIRCLE (LIST (+ 4.0 (* 87.0 i)) 25.0) 1.25)
    (SETQ i (+ i 1.0))
  )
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

; An angle in degrees as radians
(DEFUN radians (turn)
  (/ (* turn PI) 180.0)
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

; The characters between two positions, as far as the text has them
(DEFUN text-part (text from to)
  (SETQ from (FIX (MAX from 1.0)) to (FIX (MIN to (STRLEN text))))
  (IF (< to from) "" (STRSUB text from to))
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

(typenschild)
