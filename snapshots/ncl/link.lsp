; Connecting link: two bosses joined by tangent flanks
; Converted from link.pp by Macroport.

(DEFUN link (/ span bigd smalld wall at1-x bigend-x bigend-r gap normal-x normal-y lean rim-x
    rim-r)
  ; Lengths are millimetres. Run this in a part with those units.
  ; NCL took only answers from 80 to 300
  (SETQ span (answered (ask-number "Distance between the bores" 140.0)))
  ; NCL took only answers from 20 to 50
  (SETQ bigd (answered (ask-number "Large bore" 36.0)))
  ; NCL took only answers from 10 to 30
  (SETQ smalld (answered (ask-number "Small bore" 20.0)))
  (SETQ wall 8.0)
  (CAD-POINT (LIST 0.0 0.0))
  (CAD-POINT (LIST span 0.0))
  (SETQ at1-x 0.0)
  (eye bigd wall at1-x)
  (SETQ bigend-x rim-x)
  (SETQ bigend-r rim-r)
  (SETQ at1-x span)
  (eye smalld wall at1-x)
  (SETQ gap (SQRT (EXPT (- bigend-x rim-x) 2.0)))
  (IF (<= (* gap (- 1.0 (ABS (/ (- bigend-r rim-r) gap)))) 0.000000001)
    (fail "there is no such tangent")
  )
  (SETQ normal-x (/ (* (- rim-x bigend-x) (/ (- bigend-r rim-r) gap)) gap))
  (SETQ normal-y
    (/ (* (- rim-x bigend-x) (SQRT (- 1.0 (EXPT (/ (- bigend-r rim-r) gap) 2.0)))) gap))
  (CAD-LINE (LIST (+ bigend-x (* bigend-r normal-x)) (* bigend-r normal-y))
    (LIST (+ rim-x (* rim-r normal-x)) (* rim-r normal-y)))
  (SETQ gap (SQRT (EXPT (- bigend-x rim-x) 2.0)))
  (SETQ lean (/ (+ (- bigend-r) rim-r) gap))
  (IF (<= (* gap (- 1.0 (ABS lean))) 0.000000001) (fail "there is no such tangent"))
  (SETQ normal-x (/ (* (- rim-x bigend-x) lean) gap))
  (SETQ normal-y (/ (* (- rim-x bigend-x) (SQRT (- 1.0 (EXPT lean 2.0)))) gap))
  (CAD-LINE (LIST (+ bigend-x (* -1.0 bigend-r normal-x)) (* -1.0 bigend-r normal-y))
    (LIST (+ rim-x (* -1.0 rim-r normal-x)) (* -1.0 rim-r normal-y)))
  ; An oil hole on the small end, 60 degrees off the axis
  (CAD-POINT (LIST (+ rim-x (* rim-r 0.5)) (* rim-r (sind 60.0))))
  (CAD-REDRAW)
)

(DEFUN eye (bored wall at1-x)
  ; The bore, and the boss round it
  (CAD-CIRCLE (LIST at1-x 0.0) (/ bored 2.0))
  (SETQ rim-x at1-x)
  (SETQ rim-r (+ (/ bored 2.0) wall))
  (CAD-CIRCLE (LIST at1-x 0.0) (+ (/ bored 2.0) wall))
)

; The functions from here on were added by Macroport.

; Ends the program normally
(DEFUN finish ()
  (CAD-REDRAW)
  (QUIT "Finished")
)

; Ends the program with an error
(DEFUN fail (reason)
  (CAD-REDRAW)
  (QUIT (STRCAT "MACRO ERROR: " reason))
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

; The sine of an angle in degrees. It is exact where it is 0, 0.5 or 1
(DEFUN sind (turn / sine)
  (SETQ sine (SIN (radians turn)))
  (IF (AND (ZEROP (REM (ABS turn) 30.0)) (NOT (< 0.6 (ABS sine) 0.9)))
    (/ (round (* 2.0 sine)) 2.0)
    sine
  )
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

(link)
