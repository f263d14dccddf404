; GASKET FOR A RECTANGULAR COVER
; Converted from gasket.gpl by Macroport.

(DEFUN gasket (/ rim bolt v-1 v-2 v-3 x y n hole-x hole-y hole-radius columns rows tier column
    t1x t1y cx cy t2x t2y)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ rim 14.0)
  (SETQ bolt 6.6)
  (SETQ v-1 (answered (ask-number "GASKET: OVER X" 160.0)))
  (SETQ v-2 (answered (ask-number "GASKET: OVER Y" 100.0)))
  (SETQ v-3 (answered (ask-number "GASKET: BOLTS IN X" 4.0)))
  (COND
    ((OR (< v-1 60.0) (< v-2 60.0) (< v-3 2.0))
      (WRITE-LINE "TOO SMALL")
      (finish)
    )
  )
  ; OUTSIDE, THEN THE OPENING
  (SETQ x (/ v-1 2.0))
  (SETQ y (/ v-2 2.0))
  (ring x y 10.0)
  (ring (- x rim) (- y rim) 4.0)
  ; ONE ROW OF BOLTS ALONG EACH LONG SIDE
  (SETQ n (trunc v-3))
  (SETQ x (- x (/ rim 2.0)))
  (SETQ y (- y (/ rim 2.0)))
  (SETQ hole-x 0.0)
  (SETQ hole-y 0.0)
  (SETQ hole-radius (/ bolt 2.0))
  (SETQ columns (trunc (+ n 0.000000001)))
  (SETQ rows 2.0)
  (IF (= (/ (* 2.0 x) (- n 1.0)) 0.0) (SETQ columns 1.0))
  (IF (= (* 2.0 y) 0.0) (SETQ rows 1.0))
  (IF (OR (< (MIN columns rows) 1.0) (> (* columns rows) 100.0))
    (fail "an array has 1 to 100 elements")
  )
  (SETQ tier 1.0)
  (WHILE (<= tier rows)
    (SETQ column 1.0)
    (WHILE (<= column columns)
      (CAD-CIRCLE
        (LIST (+ (- x) (* (- column 1.0) (/ (* 2.0 x) (- n 1.0))))
          (+ (- y) (* (- tier 1.0) (* 2.0 y))))
        hole-radius)
      (SETQ column (+ column 1.0))
    )
    (SETQ tier (+ tier 1.0))
  )
  (CAD-REDRAW)
)

; ROUNDED RECTANGLE ABOUT THE ORIGIN
(DEFUN ring (x y r / low-x1 low-y1 low-x2 low-y2 edgr-x1 edgr-y1 edgr-x2 edgr-y2 high-x1 high-y1
    high-x2 high-y2 edgl-x1 edgl-y1 edgl-x2 edgl-y2 ax ay adx ady bx by bdx bdy hand1 hand2 onward
    rend)
  (SETQ low-x1 (- x))
  (SETQ low-y1 (- y))
  (SETQ low-x2 x)
  (SETQ low-y2 (- y))
  (SETQ edgr-x1 x)
  (SETQ edgr-y1 (- y))
  (SETQ edgr-x2 x)
  (SETQ edgr-y2 y)
  (SETQ high-x1 x)
  (SETQ high-y1 y)
  (SETQ high-x2 (- x))
  (SETQ high-y2 y)
  (SETQ edgl-x1 (- x))
  (SETQ edgl-y1 y)
  (SETQ edgl-x2 (- x))
  (SETQ edgl-y2 (- y))
  ; From FILLET/0,0,LOW,EDGR,RADIUS,R,TRIM
  (SETQ ax low-x1)
  (SETQ ay low-y1)
  (SETQ adx (- low-x2 low-x1))
  (SETQ ady (- low-y2 low-y1))
  (SETQ bx edgr-x1)
  (SETQ by edgr-y1)
  (SETQ bdx (- edgr-x2 edgr-x1))
  (SETQ bdy (- edgr-y2 edgr-y1))
  (SETQ hand1 (+ (- (* low-y1 (- low-x2 low-x1))) (* low-x1 (- low-y2 low-y1))))
  (SETQ hand2 (+ (- (* edgr-y1 (- edgr-x2 edgr-x1))) (* edgr-x1 (- edgr-y2 edgr-y1))))
  (line-fillet (with-sign r hand1) (with-sign r hand2) ax ay adx ady bx by bdx bdy)
  (SETQ onward (+ (* (- low-x2 low-x1) (- t2x t1x)) (* (- low-y2 low-y1) (- t2y t1y))))
  (SETQ rend 0.0)
  (IF (> onward 0.0) (SETQ rend 1.0))
  (COND
    ((= rend 0.0)
      (SETQ low-x1 t1x)
      (SETQ low-y1 t1y)
    )
    (T
      (SETQ low-x2 t1x)
      (SETQ low-y2 t1y)
    )
  )
  (SETQ onward (+ (* (- edgr-x2 edgr-x1) (- t1x t2x)) (* (- edgr-y2 edgr-y1) (- t1y t2y))))
  (SETQ rend 0.0)
  (IF (> onward 0.0) (SETQ rend 1.0))
  (COND
    ((= rend 0.0)
      (SETQ edgr-x1 t2x)
      (SETQ edgr-y1 t2y)
    )
    (T
      (SETQ edgr-x2 t2x)
      (SETQ edgr-y2 t2y)
    )
  )
  (draw-arc (LIST cx cy) r (atan2d (- t1y cy) (- t1x cx)) (atan2d (- t2y cy) (- t2x cx)))
  ; From FILLET/0,0,EDGR,HIGH,RADIUS,R,TRIM
  (SETQ ax edgr-x1)
  (SETQ ay edgr-y1)
  (SETQ adx (- edgr-x2 edgr-x1))
  (SETQ ady (- edgr-y2 edgr-y1))
  (SETQ bx high-x1)
  (SETQ by high-y1)
  (SETQ bdx (- high-x2 high-x1))
  (SETQ bdy (- high-y2 high-y1))
  (SETQ hand1 (+ (- (* edgr-y1 (- edgr-x2 edgr-x1))) (* edgr-x1 (- edgr-y2 edgr-y1))))
  (SETQ hand2 (+ (- (* high-y1 (- high-x2 high-x1))) (* high-x1 (- high-y2 high-y1))))
  (line-fillet (with-sign r hand1) (with-sign r hand2) ax ay adx ady bx by bdx bdy)
  (SETQ onward (+ (* (- edgr-x2 edgr-x1) (- t2x t1x)) (* (- edgr-y2 edgr-y1) (- t2y t1y))))
  (SETQ rend 0.0)
  (IF (> onward 0.0) (SETQ rend 1.0))
  (COND
    ((= rend 0.0)
      (SETQ edgr-x1 t1x)
      (SETQ edgr-y1 t1y)
    )
    (T
      (SETQ edgr-x2 t1x)
      (SETQ edgr-y2 t1y)
    )
  )
  (CAD-LINE (LIST edgr-x1 edgr-y1) (LIST edgr-x2 edgr-y2))
  (SETQ onward (+ (* (- high-x2 high-x1) (- t1x t2x)) (* (- high-y2 high-y1) (- t1y t2y))))
  (SETQ rend 0.0)
  (IF (> onward 0.0) (SETQ rend 1.0))
  (COND
    ((= rend 0.0)
      (SETQ high-x1 t2x)
      (SETQ high-y1 t2y)
    )
    (T
      (SETQ high-x2 t2x)
      (SETQ high-y2 t2y)
    )
  )
  (draw-arc (LIST cx cy) r (atan2d (- t1y cy) (- t1x cx)) (atan2d (- t2y cy) (- t2x cx)))
  ; From FILLET/0,0,HIGH,EDGL,RADIUS,R,TRIM
  (SETQ ax high-x1)
  (SETQ ay high-y1)
  (SETQ adx (- high-x2 high-x1))
  (SETQ ady (- high-y2 high-y1))
  (SETQ bx edgl-x1)
  (SETQ by edgl-y1)
  (SETQ bdx (- edgl-x2 edgl-x1))
  (SETQ bdy (- edgl-y2 edgl-y1))
  (SETQ hand1 (+ (- (* high-y1 (- high-x2 high-x1))) (* high-x1 (- high-y2 high-y1))))
  (SETQ hand2 (+ (- (* edgl-y1 (- edgl-x2 edgl-x1))) (* edgl-x1 (- edgl-y2 edgl-y1))))
  (line-fillet (with-sign r hand1) (with-sign r hand2) ax ay adx ady bx by bdx bdy)
  (SETQ onward (+ (* (- high-x2 high-x1) (- t2x t1x)) (* (- high-y2 high-y1) (- t2y t1y))))
  (SETQ rend 0.0)
  (IF (> onward 0.0) (SETQ rend 1.0))
  (COND
    ((= rend 0.0)
      (SETQ high-x1 t1x)
      (SETQ high-y1 t1y)
    )
    (T
      (SETQ high-x2 t1x)
      (SETQ high-y2 t1y)
    )
  )
  (CAD-LINE (LIST high-x1 high-y1) (LIST high-x2 high-y2))
  (SETQ onward (+ (* (- edgl-x2 edgl-x1) (- t1x t2x)) (* (- edgl-y2 edgl-y1) (- t1y t2y))))
  (SETQ rend 0.0)
  (IF (> onward 0.0) (SETQ rend 1.0))
  (COND
    ((= rend 0.0)
      (SETQ edgl-x1 t2x)
      (SETQ edgl-y1 t2y)
    )
    (T
      (SETQ edgl-x2 t2x)
      (SETQ edgl-y2 t2y)
    )
  )
  (draw-arc (LIST cx cy) r (atan2d (- t1y cy) (- t1x cx)) (atan2d (- t2y cy) (- t2x cx)))
  ; From FILLET/0,0,EDGL,LOW,RADIUS,R,TRIM
  (SETQ ax edgl-x1)
  (SETQ ay edgl-y1)
  (SETQ adx (- edgl-x2 edgl-x1))
  (SETQ ady (- edgl-y2 edgl-y1))
  (SETQ bx low-x1)
  (SETQ by low-y1)
  (SETQ bdx (- low-x2 low-x1))
  (SETQ bdy (- low-y2 low-y1))
  (SETQ hand1 (+ (- (* edgl-y1 (- edgl-x2 edgl-x1))) (* edgl-x1 (- edgl-y2 edgl-y1))))
  (SETQ hand2 (+ (- (* low-y1 (- low-x2 low-x1))) (* low-x1 (- low-y2 low-y1))))
  (line-fillet (with-sign r hand1) (with-sign r hand2) ax ay adx ady bx by bdx bdy)
  (SETQ onward (+ (* (- edgl-x2 edgl-x1) (- t2x t1x)) (* (- edgl-y2 edgl-y1) (- t2y t1y))))
  (SETQ rend 0.0)
  (IF (> onward 0.0) (SETQ rend 1.0))
  (COND
    ((= rend 0.0)
      (SETQ edgl-x1 t1x)
      (SETQ edgl-y1 t1y)
    )
    (T
      (SETQ edgl-x2 t1x)
      (SETQ edgl-y2 t1y)
    )
  )
  (CAD-LINE (LIST edgl-x1 edgl-y1) (LIST edgl-x2 edgl-y2))
  (SETQ onward (+ (* (- low-x2 low-x1) (- t1x t2x)) (* (- low-y2 low-y1) (- t1y t2y))))
  (SETQ rend 0.0)
  (IF (> onward 0.0) (SETQ rend 1.0))
  (COND
    ((= rend 0.0)
      (SETQ low-x1 t2x)
      (SETQ low-y1 t2y)
    )
    (T
      (SETQ low-x2 t2x)
      (SETQ low-y2 t2y)
    )
  )
  (CAD-LINE (LIST low-x1 low-y1) (LIST low-x2 low-y2))
  (draw-arc (LIST cx cy) r (atan2d (- t1y cy) (- t1x cx)) (atan2d (- t2y cy) (- t2x cx)))
)

; Added by Macroport: the circle that lies so far to the left of the lines A and B, and where it
; touches them
(DEFUN line-fillet (left1 left2 ax ay adx ady bx by bdx bdy / share1 share2 crossed reach)
  (SETQ share1 (/ left1 (SQRT (+ (EXPT adx 2.0) (EXPT ady 2.0)))))
  (SETQ share2 (/ left2 (SQRT (+ (EXPT bdx 2.0) (EXPT bdy 2.0)))))
  (SETQ crossed (- (* adx bdy) (* ady bdx)))
  (IF (<= (ABS crossed) 0.000000001) (fail "no fillet joins parallel lines"))
  (SETQ reach
    (/
      (- (* (+ (- (- bx (* share2 bdy)) ax) (* share1 ady)) bdy)
        (* (- (- (+ by (* share2 bdx)) ay) (* share1 adx)) bdx))
      crossed))
  (SETQ t1x (+ ax (* reach adx)))
  (SETQ t1y (+ ay (* reach ady)))
  (SETQ cx (- (+ ax (* reach adx)) (* share1 ady)))
  (SETQ cy (+ ay (* reach ady) (* share1 adx)))
  (SETQ t2x (+ cx (* share2 bdy)))
  (SETQ t2y (- cy (* share2 bdx)))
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

(gasket)
