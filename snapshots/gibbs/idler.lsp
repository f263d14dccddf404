; Belt guard round a drive pulley and an idler
; Converted from idler.mac by Macroport.

(DEFUN idler-2 (/ centres drive idler lean p1-x p1-y p2-x p2-y qy c1-r c1-x c1-y c2-r c2-x c2-y
    l1-x l1-y l1-u l1-v l2-x l2-y l2-u l2-v p3-x p3-y p4-x p4-y p5-x p5-y p6-x p6-y xi yi xa ya xb
    yb xc yc xd yd radius from-angle to-angle p7-x p7-y given)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ centres (answered (ask-number "Centre distance" 180.0)))
  (SETQ drive (answered (ask-number "Drive pulley radius" 55.0)))
  (SETQ idler (answered (ask-number "Idler radius" 30.0)))
  (SETQ lean (answered (ask-number "Lean in degrees" 15.0)))
  (COND
    ((< centres (+ (ABS (- drive idler)) 10.0))
      (WRITE-LINE "The pulleys are too close")
      (finish)
    )
  )
  (COND
    ((> centres 1500.0)
      (WRITE-LINE "The sheet is too short")
      (finish)
    )
  )
  ; layout, with 6 of clearance
  (SETQ p1-x 0.0)
  (SETQ p1-y 0.0)
  (SETQ p2-x centres)
  (SETQ p2-y 0.0)
  (SETQ qy (+ (* p2-x (sind lean)) (* p2-y (cosd lean))))
  (SETQ p2-x (- (* p2-x (cosd lean)) (* p2-y (sind lean))))
  (SETQ p2-y qy)
  (SETQ c1-r (+ drive 6.0))
  (IF (< (+ drive 6.0) 0.0) (fail "a radius is negative"))
  (SETQ c1-x p1-x)
  (SETQ c1-y p1-y)
  (SETQ c2-r (+ idler 6.0))
  (IF (< (+ idler 6.0) 0.0) (fail "a radius is negative"))
  (SETQ c2-x p2-x)
  (SETQ c2-y p2-y)
  (SETQ given (tangent c1-x c1-y c1-r c2-x c2-y c2-r)
    l1-x (CAR given)
    l1-y (CADR given)
    l1-u (CADDR given)
    l1-v (NTH 3 given))
  (SETQ given (tangent c1-x c1-y (- c1-r) c2-x c2-y (- c2-r))
    l2-x (CAR given)
    l2-y (CADR given)
    l2-u (CADDR given)
    l2-v (NTH 3 given))
  ; where the straight sides touch
  (SETQ given (cross-circle l1-x l1-y l1-u l1-v c1-x c1-y c1-r 1.0)
    p3-x (CAR given)
    p3-y (CADR given))
  (SETQ given (cross-circle l1-x l1-y l1-u l1-v c2-x c2-y c2-r 1.0)
    p4-x (CAR given)
    p4-y (CADR given))
  (SETQ given (cross-circle l2-x l2-y l2-u l2-v c2-x c2-y c2-r 1.0)
    p5-x (CAR given)
    p5-y (CADR given))
  (SETQ given (cross-circle l2-x l2-y l2-u l2-v c1-x c1-y c1-r 1.0)
    p6-x (CAR given)
    p6-y (CADR given))
  (SETQ xi p2-x)
  (SETQ yi p2-y)
  (SETQ xa p3-x)
  (SETQ ya p3-y)
  (SETQ xb p4-x)
  (SETQ yb p4-y)
  (SETQ xc p5-x)
  (SETQ yc p5-y)
  (SETQ xd p6-x)
  (SETQ yd p6-y)
  (CAD-LINE (LIST xa ya) (LIST xb yb))
  (SETQ given (arc-angles (- xb xi) (- yb yi) (- xc xi) (- yc yi) 0.0)
    radius (CAR given)
    from-angle (CADR given)
    to-angle (CADDR given))
  (draw-arc (LIST xi yi) radius from-angle to-angle)
  (CAD-LINE (LIST xc yc) (LIST xd yd))
  (SETQ given (arc-angles xd yd xa ya 0.0)
    radius (CAR given)
    from-angle (CADR given)
    to-angle (CADDR given))
  (draw-arc (LIST 0.0 0.0) radius from-angle to-angle)
  ; shaft holes, and a stud half way between them
  (CAD-CIRCLE (LIST 0.0 0.0) 12.0)
  (CAD-CIRCLE (LIST xi yi) 8.0)
  (SETQ p7-x (/ (+ p1-x p2-x) 2.0))
  (SETQ p7-y (/ (+ p1-y p2-y) 2.0))
  (CAD-POINT (LIST p7-x p7-y))
  (CAD-REDRAW)
)

; Added by Macroport: the direction and the length of a step
(DEFUN way (step-x step-y / apart unit-x unit-y)
  (SETQ apart (SQRT (+ (EXPT step-x 2.0) (EXPT step-y 2.0))))
  (IF (<= apart 0.000000001) (fail "a line needs two different points"))
  (SETQ unit-x (/ step-x apart))
  (SETQ unit-y (/ step-y apart))
  (LIST unit-x unit-y apart)
)

; Added by Macroport: the other short side of a right triangle
(DEFUN leg (hypotenuse side / other-side)
  (IF (< (- (ABS hypotenuse) (ABS side)) -0.0000001) (fail "the construction has no solution"))
  (SETQ other-side 0.0)
  (IF (> (- (ABS hypotenuse) (ABS side)) 0.0000001)
    (SETQ other-side (SQRT (- (EXPT hypotenuse 2.0) (EXPT side 2.0))))
  )
  other-side
)

; Added by Macroport: the line that has each circle of positive radius on its left
(DEFUN tangent (from-x from-y from-r to-x to-y to-r / go-x go-y span stretch along-x along-y
    touch-x touch-y given)
  (SETQ given (way (- to-x from-x) (- to-y from-y))
    go-x (CAR given)
    go-y (CADR given)
    span (CADDR given))
  (SETQ stretch (leg span (- to-r from-r)))
  (SETQ along-x (/ (+ (* stretch go-x) (* (- to-r from-r) go-y)) span))
  (SETQ along-y (/ (- (* stretch go-y) (* (- to-r from-r) go-x)) span))
  (SETQ touch-x (+ from-x (* from-r along-y)))
  (SETQ touch-y (- from-y (* from-r along-x)))
  (LIST touch-x touch-y along-x along-y)
)

; Added by Macroport: where a line enters (1) or leaves (-1) a circle
(DEFUN cross-circle (line-x line-y line-u line-v mid-x mid-y size first / half travel hit-x
    hit-y)
  (SETQ half (leg size (- (* line-u (- mid-y line-y)) (* line-v (- mid-x line-x)))))
  (SETQ travel (- (+ (* line-u (- mid-x line-x)) (* line-v (- mid-y line-y))) (* first half)))
  (SETQ hit-x (+ line-x (* travel line-u)))
  (SETQ hit-y (+ line-y (* travel line-v)))
  (LIST hit-x hit-y)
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

; The cosine of an angle in degrees
(DEFUN cosd (turn)
  (sind (+ turn 90.0))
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

(idler-2)
