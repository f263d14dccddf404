; FLAT PATTERN OF A CONICAL HOPPER
; Converted from hopper.gpl by Macroport.

(DEFUN hopper (/ v-1 v-2 v-3 slanth ro sweep apex-x apex-y outer-x outer-y outer-radius
    outer-from outer-span inner-x inner-y inner-radius inner-from inner-span p1-x p1-y p2-x p2-y
    seam-x1 seam-y1 seam-x2 seam-y2 seam-x1-2 seam-y1-2 seam-x2-2 seam-y2-2 txt arc-span arc-start
    px py pu pv qu qv qx qy found m1x m1y t1x t1y t2x t2y)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ v-1 (answered (ask-number "HOPPER: TOP DIA" 300.0)))
  (SETQ v-2 (answered (ask-number "HOPPER: OUTLET DIA" 100.0)))
  (SETQ v-3 (answered (ask-number "HOPPER: HEIGHT" 200.0)))
  (COND
    ((OR (<= v-2 0.0) (< v-1 (+ v-2 20.0)))
      (WRITE-LINE "NOT A CONE")
      (finish)
    )
  )
  (COND
    ((OR (< v-3 50.0) (> v-3 2000.0))
      (WRITE-LINE "BAD HEIGHT")
      (finish)
    )
  )
  (SETQ slanth (SQRT (+ (EXPT v-3 2.0) (EXPT (/ (- v-1 v-2) 2.0) 2.0))))
  (SETQ ro (/ (* slanth v-1) (- v-1 v-2)))
  (SETQ sweep (/ (* 180.0 v-1) ro))
  (SETQ apex-x 0.0)
  (SETQ apex-y 0.0)
  (sweep-2 0.0 sweep)
  (SETQ outer-x apex-x)
  (SETQ outer-y apex-y)
  (SETQ outer-radius ro)
  (SETQ outer-from arc-start)
  (SETQ outer-span arc-span)
  (draw-arc (LIST outer-x outer-y) outer-radius outer-from (+ outer-from outer-span))
  (sweep-2 0.0 sweep)
  (SETQ inner-x apex-x)
  (SETQ inner-y apex-y)
  (SETQ inner-radius (- ro slanth))
  (SETQ inner-from arc-start)
  (SETQ inner-span arc-span)
  (draw-arc (LIST inner-x inner-y) inner-radius inner-from (+ inner-from inner-span))
  (SETQ p1-x (+ inner-x (* inner-radius (cosd sweep))))
  (SETQ p1-y (+ inner-y (* inner-radius (sind sweep))))
  (SETQ p2-x (+ outer-x (* outer-radius (cosd sweep))))
  (SETQ p2-y (+ outer-y (* outer-radius (sind sweep))))
  (CAD-LINE (LIST p1-x p1-y) (LIST p2-x p2-y))
  ; THE OTHER EDGE IS BENT, AND CARRIES THE LAP
  ; Left out: line types
  (SETQ seam-x1 (- ro slanth))
  (SETQ seam-y1 0.0)
  (SETQ seam-x2 ro)
  (SETQ seam-y2 0.0)
  (CAD-LINE (LIST seam-x1 seam-y1) (LIST seam-x2 seam-y2))
  (SETQ seam-x1-2 seam-x1)
  (SETQ seam-y1-2 seam-y1)
  (SETQ seam-x2-2 seam-x2)
  (SETQ seam-y2-2 seam-y2)
  (lap 15.0 seam-x1-2 seam-y1-2 seam-x2-2 seam-y2-2)
  (CAD-TEXT "SWEEP" (LIST (+ (- ro slanth) 20.0) 10.0) 10.0 0.0)
  (SETQ txt (truncated sweep 1.0))
  (CAD-TEXT txt (LIST (+ (- ro slanth) 80.0) 10.0) 10.0 0.0)
  (CAD-REDRAW)
)

; A CHAMFERED LAP BELOW A LEVEL SEAM
(DEFUN lap (w seam-x1-2 seam-y1-2 seam-x2-2 seam-y2-2 / c-1 c-2 c-3 c-4 c-5 c-6 share free-x1
    free-y1 free-x2 free-y2 end1-x1 end1-y1 end1-x2 end1-y2 end2-x1 end2-y1 end2-x2 end2-y2 ax ay
    adx ady bx by bdx bdy rend)
  (SETQ c-1 seam-x1-2)
  (SETQ c-2 seam-y1-2)
  (SETQ c-3 0.0)
  (SETQ c-4 seam-x2-2)
  (SETQ c-5 seam-y2-2)
  (SETQ c-6 0.0)
  (SETQ share
    (/ (* w (with-sign 1.0 (+ (- seam-x2-2) seam-x1-2)))
      (SQRT (+ (EXPT (- seam-x2-2 seam-x1-2) 2.0) (EXPT (- seam-y2-2 seam-y1-2) 2.0)))))
  (SETQ px (- seam-x1-2 (* share (- seam-y2-2 seam-y1-2))))
  (SETQ py (+ seam-y1-2 (* share (- seam-x2-2 seam-x1-2))))
  (SETQ free-x1 px)
  (SETQ free-y1 py)
  (SETQ free-x2 (- (+ px seam-x2-2) seam-x1-2))
  (SETQ free-y2 (- (+ py seam-y2-2) seam-y1-2))
  (SETQ end1-x1 c-1)
  (SETQ end1-y1 c-2)
  (SETQ end1-x2 c-1)
  (SETQ end1-y2 (- c-2 w))
  (SETQ end2-x1 c-4)
  (SETQ end2-y1 c-5)
  (SETQ end2-x2 c-4)
  (SETQ end2-y2 (- c-5 w))
  ; From CHAMFR/XLARGE,FREE,YLARGE,END1,W/2,45,TRIM
  (SETQ ax free-x1)
  (SETQ ay free-y1)
  (SETQ adx (- free-x2 free-x1))
  (SETQ ady (- free-y2 free-y1))
  (SETQ bx end1-x1)
  (SETQ by end1-y1)
  (SETQ bdx (- end1-x2 end1-x1))
  (SETQ bdy (- end1-y2 end1-y1))
  (chamfer 1.0 0.0 0.0 1.0 (/ w 2.0) 45.0 ax ay adx ady bx by bdx bdy)
  (SETQ rend 1.0)
  (IF (> (- free-x2 free-x1) 0.0) (SETQ rend 0.0))
  (COND
    ((= rend 0.0)
      (SETQ free-x1 t1x)
      (SETQ free-y1 t1y)
    )
    (T
      (SETQ free-x2 t1x)
      (SETQ free-y2 t1y)
    )
  )
  (SETQ rend 1.0)
  (IF (> (- end1-y2 end1-y1) 0.0) (SETQ rend 0.0))
  (COND
    ((= rend 0.0)
      (SETQ end1-x1 t2x)
      (SETQ end1-y1 t2y)
    )
    (T
      (SETQ end1-x2 t2x)
      (SETQ end1-y2 t2y)
    )
  )
  (CAD-LINE (LIST end1-x1 end1-y1) (LIST end1-x2 end1-y2))
  (CAD-LINE (LIST t1x t1y) (LIST t2x t2y))
  ; From CHAMFR/XSMALL,FREE,YLARGE,END2,W/2,45,TRIM
  (SETQ ax free-x1)
  (SETQ ay free-y1)
  (SETQ adx (- free-x2 free-x1))
  (SETQ ady (- free-y2 free-y1))
  (SETQ bx end2-x1)
  (SETQ by end2-y1)
  (SETQ bdx (- end2-x2 end2-x1))
  (SETQ bdy (- end2-y2 end2-y1))
  (chamfer -1.0 0.0 0.0 1.0 (/ w 2.0) 45.0 ax ay adx ady bx by bdx bdy)
  (SETQ rend 1.0)
  (IF (> (+ (- free-x2) free-x1) 0.0) (SETQ rend 0.0))
  (COND
    ((= rend 0.0)
      (SETQ free-x1 t1x)
      (SETQ free-y1 t1y)
    )
    (T
      (SETQ free-x2 t1x)
      (SETQ free-y2 t1y)
    )
  )
  (CAD-LINE (LIST free-x1 free-y1) (LIST free-x2 free-y2))
  (SETQ rend 1.0)
  (IF (> (- end2-y2 end2-y1) 0.0) (SETQ rend 0.0))
  (COND
    ((= rend 0.0)
      (SETQ end2-x1 t2x)
      (SETQ end2-y1 t2y)
    )
    (T
      (SETQ end2-x2 t2x)
      (SETQ end2-y2 t2y)
    )
  )
  (CAD-LINE (LIST end2-x1 end2-y1) (LIST end2-x2 end2-y2))
  (CAD-LINE (LIST t1x t1y) (LIST t2x t2y))
)

; Added by Macroport: where an arc starts and how far it runs, within one turn
(DEFUN sweep-2 (first-angle any-sweep)
  (SETQ arc-span (- any-sweep (* 360.0 (floor (/ any-sweep 360.0)))))
  (SETQ arc-start (- first-angle (* 360.0 (floor (/ first-angle 360.0)))))
  (COND
    ((OR (< arc-span 0.000000001) (> arc-span (- 360.0 0.000000001)))
      (SETQ arc-start 0.0)
      (SETQ arc-span 360.0)
    )
  )
)

; Added by Macroport: P and Q, which keep distances to the left of A and B
(DEFUN tracks (left-of-a left-of-b ax ay adx ady bx by bdx bdy)
  (SETQ pu (/ adx (SQRT (+ (EXPT adx 2.0) (EXPT ady 2.0)))))
  (SETQ pv (/ ady (SQRT (+ (EXPT adx 2.0) (EXPT ady 2.0)))))
  (SETQ px (- ax (* left-of-a pv)))
  (SETQ py (+ ay (* left-of-a pu)))
  (SETQ qu (/ bdx (SQRT (+ (EXPT bdx 2.0) (EXPT bdy 2.0)))))
  (SETQ qv (/ bdy (SQRT (+ (EXPT bdx 2.0) (EXPT bdy 2.0)))))
  (SETQ qx (- bx (* left-of-b qv)))
  (SETQ qy (+ by (* left-of-b qu)))
)

; Added by Macroport: where P and Q cross: found is 0, 1 or 2
(DEFUN meet (/ sine reach)
  (SETQ found 0.0)
  (SETQ m1x 0.0)
  (SETQ m1y 0.0)
  (SETQ sine (- (* pu qv) (* pv qu)))
  (COND
    ((> (ABS sine) 0.000000001)
      (SETQ reach (/ (- (* (- qx px) qv) (* (- qy py) qu)) sine))
      (SETQ found 1.0)
      (SETQ m1x (+ px (* reach pu)))
      (SETQ m1y (+ py (* reach pv)))
    )
  )
)

; Added by Macroport: where A and B cross
(DEFUN crossings (ax ay adx ady bx by bdx bdy)
  (tracks 0.0 0.0 ax ay adx ady bx by bdx bdy)
  (meet)
  (IF (= found 0.0) (fail "the curves do not cross"))
)

; Added by Macroport: the ends of a chamfer between the lines A and B
(DEFUN chamfer (end1x end1y end2x end2y set-back bevel ax ay adx ady bx by bdx bdy / sense1
    sense2 third other)
  (crossings ax ay adx ady bx by bdx bdy)
  (SETQ sense1 (with-sign 1.0 (+ (* pu end1x) (* pv end1y))))
  (SETQ sense2 (with-sign 1.0 (+ (* qu end2x) (* qv end2y))))
  (SETQ third
    (+ (* (sind bevel) sense1 sense2 (+ (* pu qu) (* pv qv)))
      (* (cosd bevel) (ABS (- (* pu qv) (* pv qu))))))
  (IF (OR (<= bevel 0.0) (>= bevel 180.0) (<= third 0.000000001))
    (fail "the chamfer never meets the second line")
  )
  (SETQ other (/ (* sense2 set-back (sind bevel)) third))
  (SETQ t1x (+ m1x (* sense1 set-back pu)))
  (SETQ t1y (+ m1y (* sense1 set-back pv)))
  (SETQ t2x (+ m1x (* other qu)))
  (SETQ t2y (+ m1y (* other qv)))
)

; Added by Macroport: a number as text, cut off after so many decimals
(DEFUN truncated (exact places / cut)
  (SETQ cut
    (fixed
      (/ (trunc (+ (* exact (EXPT 10.0 places)) (* (sign exact) 0.000001))) (EXPT 10.0 places)) 0.0
      places))
  cut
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

; -1, 0 or 1
(DEFUN sign (number)
  (IF (ZEROP number) 0.0 (with-sign 1.0 number))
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

(hopper)
