; Soft jaw for the 150 vice, with a pocket for round or square stock
; Converted from softjaw.mac by Macroport.

(DEFUN softjaw (/ pitch jawlen jawwide wall choice stock choice-2 square round-2 relief side
    middle grip rise half radius from-angle to-angle given)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ pitch 0.0)
  (SETQ jawlen (answered (ask-number "Jaw length" 150.0)))
  (SETQ jawwide (answered (ask-number "Jaw width" 40.0)))
  (SETQ wall (answered (ask-number "Least wall" 12.0)))
  ; the two vices in the shop
  (WRITE-LINE "1 = Old vice")
  (WRITE-LINE "2 = New vice")
  (SETQ choice (answered (ask-number "Vice" 2.0)))
  (IF (OR (< choice 1.0) (> choice 2.0) (/= choice (trunc choice)))
    (fail "there is no such choice")
  )
  (IF (= choice 1.0) (SETQ pitch 76.0))
  (IF (= choice 2.0) (SETQ pitch 98.0))
  (SETQ stock (answered (ask-number "Stock size" 45.0)))
  (WRITE-LINE "1 = Square")
  (WRITE-LINE "2 = Round")
  (SETQ choice-2 (answered (ask-number "Stock" 1.0)))
  (IF (OR (< choice-2 1.0) (> choice-2 2.0) (/= choice-2 (trunc choice-2)))
    (fail "there is no such choice")
  )
  (SETQ square 0.0)
  (SETQ round-2 0.0)
  (IF (= choice-2 1.0) (SETQ square 1.0))
  (IF (= choice-2 2.0) (SETQ round-2 1.0))
  (SETQ relief (answered (ask-number "Corner relief (1 or 0)" 1.0)))
  (IF (/= relief 0.0) (SETQ relief 1.0))
  (COND
    ((> (+ stock (* 2.0 wall)) jawlen)
      (WRITE-LINE (STRCAT "The stock leaves less than " (RTOS wall 6) " of jaw at each side"))
      (finish)
    )
  )
  (CAD-LINE (LIST 0.0 0.0) (LIST jawlen 0.0))
  (CAD-LINE (LIST jawlen 0.0) (LIST jawlen jawwide))
  (CAD-LINE (LIST jawlen jawwide) (LIST 0.0 jawwide))
  (CAD-LINE (LIST 0.0 jawwide) (LIST 0.0 0.0))
  ; fixing holes, which suit the vice
  (SETQ side 0.0)
  (WHILE (<= side 1.0)
    (CAD-CIRCLE (LIST (+ (/ jawlen 2.0) (/ (* (- (* 2.0 side) 1.0) pitch) 2.0)) (/ jawwide 2.0))
      5.25)
    (SETQ side (+ side 1.0))
  )
  ; a third of the stock is gripped
  (SETQ middle (/ jawlen 2.0))
  (SETQ grip (/ stock 3.0))
  (COND
    ((= round-2 1.0)
      (SETQ rise (- (/ stock 2.0) grip))
      (SETQ half (SQRT (- (EXPT (/ stock 2.0) 2.0) (EXPT rise 2.0))))
      (SETQ given (arc-angles (- half) (- rise) half (- rise) 0.0)
        radius (CAR given)
        from-angle (CADR given)
        to-angle (CADDR given))
      (draw-arc (LIST middle (+ jawwide rise)) radius from-angle to-angle)
    )
    (T
      (CAD-LINE (LIST (- middle (/ stock 2.0)) jawwide)
        (LIST (- middle (/ stock 2.0)) (- jawwide grip)))
      (CAD-LINE (LIST (- middle (/ stock 2.0)) (- jawwide grip))
        (LIST (+ middle (/ stock 2.0)) (- jawwide grip)))
      (CAD-LINE (LIST (+ middle (/ stock 2.0)) (- jawwide grip))
        (LIST (+ middle (/ stock 2.0)) jawwide))
      (COND
        ((/= relief 0.0)
          ; clears the stock's corners
          (CAD-CIRCLE (LIST (- middle (/ stock 2.0)) (- jawwide grip)) 1.5)
          (CAD-CIRCLE (LIST (+ middle (/ stock 2.0)) (- jawwide grip)) 1.5)
        )
      )
    )
  )
  ; Left out, as it changes only the screen: redraw
  (CAD-REDRAW)
)

; Added by Macroport: an arc by its ends, as seen from its centre
(DEFUN arc-angles (start-dx start-dy end-dx end-dy clockwise / arc-radius arc-from arc-to)
  (SETQ arc-radius (SQRT (+ (EXPT end-dx 2.0) (EXPT end-dy 2.0))))
  (IF (> (ABS (- (SQRT (+ (EXPT start-dx 2.0) (EXPT start-dy 2.0))) arc-radius)) 0.001)
    (fail "the ends of an arc are not equally far from its centre")
  )
  (SETQ arc-from (atan2d start-dy start-dx))
  (SETQ arc-to (atan2d end-dy end-dx))
  (COND
    ((= clockwise 1.0)
      (SETQ arc-from (atan2d end-dy end-dx))
      (SETQ arc-to (atan2d start-dy start-dx))
    )
  )
  (IF (< arc-from 0.0) (SETQ arc-from (+ arc-from 360.0)))
  (WHILE (<= arc-to (+ arc-from 0.000000001))
    (SETQ arc-to (+ arc-to 360.0))
  )
  (LIST arc-radius arc-from arc-to)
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

(softjaw)
