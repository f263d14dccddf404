; Converted from clevis.grapl by Macroport.

(DEFUN clevis (/ d eye-x eye-y upper-x1 upper-y1 upper-x2 upper-y2)
  ; Lengths are millimetres. Run this in a part with those units.
  ; FORK END, SEEN ALONG THE PIN
  (SETQ d (answered (ask-number "CLEVIS: PIN DIA" 12.0)))
  (SETQ eye-x 0.0)
  (SETQ eye-y 0.0)
  (CAD-CIRCLE (LIST eye-x eye-y) (/ d 2.0))
  (draw-arc (LIST eye-x eye-y) d 90.0 270.0)
  (SETQ upper-x1 0.0)
  (SETQ upper-y1 d)
  (SETQ upper-x2 (* 4.0 d))
  (SETQ upper-y2 d)
  (CAD-LINE (LIST upper-x1 upper-y1) (LIST upper-x2 upper-y2))
  (CAD-LINE (LIST upper-x1 (- upper-y1)) (LIST upper-x2 (- upper-y2)))
  (CAD-LINE (LIST (* 4.0 d) (- d)) (LIST (* 4.0 d) d))
  ; THE FOOT OF THE GAP IS HIDDEN
  ; Left out: line types
  (CAD-LINE (LIST (* 2.0 d) (- d)) (LIST (* 2.0 d) d))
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

(clevis)
