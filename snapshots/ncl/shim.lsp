; slotted shim for motor feet
; Converted from shim.pp by Macroport.

(DEFUN shim (/ wide bolt gap tall tab share nx ny nr nf rt)
  ; Lengths are inches. Run this in a part with those units.
  ; NCL took only answers from 2 to 6
  (SETQ wide (answered (ask-number "Width" 3.0)))
  ; NCL took only answers from 0.25 to 1
  (SETQ bolt (answered (ask-number "Bolt diameter" 0.625)))
  (SETQ gap (+ (/ bolt 2.0) 0.03))
  (SETQ tall (* wide 1.2))
  (SETQ tab 0.75)
  ; the outline, anticlockwise from the mouth of the slot
  (CAD-LINE (LIST gap 0.0) (LIST (/ wide 2.0) 0.0))
  (CAD-LINE (LIST (/ wide 2.0) 0.0) (LIST (/ wide 2.0) tall))
  (CAD-LINE (LIST (/ wide 2.0) tall) (LIST (/ (- wide) 2.0) tall))
  (CAD-LINE (LIST (/ (- wide) 2.0) tall) (LIST (/ (- wide) 2.0) 0.0))
  (CAD-LINE (LIST (/ (- wide) 2.0) 0.0) (LIST (- gap) 0.0))
  ; the slot ends in a half circle at the middle
  (CAD-LINE (LIST gap 0.0) (LIST gap (/ tall 2.0)))
  (CAD-LINE (LIST (- gap) 0.0) (LIST (- gap) (/ tall 2.0)))
  (SETQ share (* 2.0 (- (* gap (* -2.0 gap)))))
  (IF (<= (ABS share) 0.000000001) (fail "the points lie on one line"))
  (SETQ nx (- gap (/ (* (EXPT (* -2.0 gap) 2.0) gap) share)))
  (SETQ ny
    (+ (/ tall 2.0)
      (/
        (- (* (EXPT (* -2.0 gap) 2.0) (- gap))
          (* (+ (EXPT (- gap) 2.0) (EXPT gap 2.0)) (* -2.0 gap)))
        share)))
  (SETQ nr (SQRT (+ (EXPT (- gap nx) 2.0) (EXPT (- (/ tall 2.0) ny) 2.0))))
  (SETQ nf (atan2d (- (/ tall 2.0) ny) (- gap nx)))
  (within-turn (* (with-sign 1.0 share) (- (atan2d (- (/ tall 2.0) ny) (- (- gap) nx)) nf)))
  (draw-arc (LIST nx ny) nr (+ nf (MIN (with-sign rt share) 0.0))
    (+ nf (MAX (with-sign rt share) 0.0)))
  ; only the larger shims have a hole to hang them by
  (IF (>= wide 4.0) (CAD-CIRCLE (LIST 0.0 (- tall (/ tab 2.0))) 0.125))
  (CAD-REDRAW)
)

; Added by Macroport: an angle from 0 up to 360
(DEFUN within-turn (any-angle)
  (SETQ rt (- any-angle (* 360.0 (floor (/ any-angle 360.0)))))
  (IF (> rt 359.9999999) (SETQ rt 0.0))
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

; Draws counter-clockwise between two angles in degrees. A whole turn is a circle
(DEFUN draw-arc (center radius from to)
  (IF (< (ABS (sind (/ (- to from) 2.0))) 0.00000000001)
    (CAD-CIRCLE center radius)
    (CAD-ARC center (POLAR center (radians from) radius) (POLAR center (radians to) radius) T)
  )
)

; An angle in degrees as radians
(DEFUN radians (turn)
  (/ (* turn PI) 180.0)
)

; An angle in radians as degrees
(DEFUN degrees (turn)
  (/ (* turn 180.0) PI)
)

; The sine of an angle in degrees. It is exact where it is 0, 0.5 or 1
(DEFUN sind (turn / sine)
  (SETQ sine (SIN (radians turn)))
  (IF (AND (ZEROP (REM (ABS turn) 30.0)) (NOT (< 0.6 (ABS sine) 0.9)))
    (/ (round (* 2.0 sine)) 2.0)
    sine
  )
)

; The direction of a step, from -180 to 180 degrees
(DEFUN atan2d (rise run)
  (IF (ZEROP rise)
    (IF (MINUSP run) 180.0 0.0)
    (degrees (ATAN rise run))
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

(shim)
