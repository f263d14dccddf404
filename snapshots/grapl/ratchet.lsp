; RATCHET WHEEL
; Converted from ratchet.grapl by Macroport.

(DEFUN ratch (/ v-1 v-2 v-3 pitch rtip rroot saved-pitch saved-rtip saved-rroot i a saved-a)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ v-1 (answered (ask-number "RATCHET: TEETH" 18.0)))
  (SETQ v-2 (answered (ask-number "RATCHET: TIP DIA" 60.0)))
  (SETQ v-3 (answered (ask-number "RATCHET: DEPTH" 5.0)))
  (IF (< v-1 6.0) (finish))
  (SETQ pitch (/ 360.0 (trunc v-1)))
  (SETQ rtip (/ v-2 2.0))
  (SETQ rroot (- rtip v-3))
  (SETQ saved-pitch pitch)
  (SETQ saved-rtip rtip)
  (SETQ saved-rroot rroot)
  (SETQ i 1.0)
  (WHILE (<= i v-1)
    (SETQ a (* i pitch))
    (SETQ saved-a a)
    (tooth saved-pitch saved-rtip saved-rroot saved-a)
    (SETQ i (+ i 1.0))
  )
  (CAD-CIRCLE (LIST 0.0 0.0) (/ rroot 3.0))
  (CAD-REDRAW)
)

(DEFUN tooth (saved-pitch saved-rtip saved-rroot saved-a / a pitch rtip rroot b qx qy)
  ; A RADIAL FACE AT ANGLE A, AND THE BACK THAT RUNS DOWN FROM IT
  (SETQ a saved-a)
  (SETQ pitch saved-pitch)
  (SETQ rtip saved-rtip)
  (SETQ rroot saved-rroot)
  (SETQ b (+ a pitch))
  (SETQ qx (* rtip (cosd a)))
  (SETQ qy (* rtip (sind a)))
  (CAD-LINE (LIST (* rroot (cosd a)) (* rroot (sind a))) (LIST qx qy))
  (CAD-LINE (LIST qx qy) (LIST (* rroot (cosd b)) (* rroot (sind b))))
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

(ratch)
