; ROCKER ARM WITH THREE BOSSES
; Converted from rocker.gpl by Macroport.

(DEFUN rocker (/ color v-1 v-2 v-3 v-4 rhub reye pivot-x pivot-y tip-x tip-y tail-x tail-y hub-x
    hub-y hub-radius eye1-x eye1-y eye1-radius eye2-x eye2-y eye2-radius ax ay ar bx by br hand2
    found normal-x normal-y)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ color 0.0)
  (SETQ v-1 (answered (ask-number "ROCKER ARM: LONG ARM" 90.0)))
  (SETQ v-2 (answered (ask-number "ROCKER ARM: SHORT ARM" 55.0)))
  (SETQ v-3 (answered (ask-number "ROCKER ARM: INCL ANGLE" 160.0)))
  (SETQ v-4 (answered (ask-number "ROCKER ARM: PIVOT DIA" 16.0)))
  ; Never reached: IF (STAT.EQ.0) GO TO 900
  (SETQ rhub v-4)
  (SETQ reye (* 0.6 rhub))
  (COND
    ((<= (MIN v-1 v-2) (+ rhub reye))
      (WRITE-LINE "ARMS SHORT")
      (finish)
    )
  )
  ; THE LONG ARM LIES ALONG THE X AXIS
  (SETQ pivot-x 0.0)
  (SETQ pivot-y 0.0)
  (SETQ tip-x (+ pivot-x (* v-1 (cosd 0.0))))
  (SETQ tip-y (+ pivot-y (* v-1 (sind 0.0))))
  (SETQ tail-x (+ pivot-x (* v-2 (cosd v-3))))
  (SETQ tail-y (+ pivot-y (* v-2 (sind v-3))))
  (SETQ hub-x pivot-x)
  (SETQ hub-y pivot-y)
  (SETQ hub-radius rhub)
  (colored (CAD-CIRCLE (LIST hub-x hub-y) hub-radius) color)
  (SETQ eye1-x tip-x)
  (SETQ eye1-y tip-y)
  (SETQ eye1-radius reye)
  (colored (CAD-CIRCLE (LIST eye1-x eye1-y) eye1-radius) color)
  (SETQ eye2-x tail-x)
  (SETQ eye2-y tail-y)
  (SETQ eye2-radius reye)
  (colored (CAD-CIRCLE (LIST eye2-x eye2-y) eye2-radius) color)
  ; FLANKS
  (SETQ ax hub-x)
  (SETQ ay hub-y)
  (SETQ ar hub-radius)
  (SETQ bx eye1-x)
  (SETQ by eye1-y)
  (SETQ br eye1-radius)
  (SETQ hand2 (with-sign 1.0 (- eye1-x hub-x)))
  (tangent-normal hand2 hand2 ax ay ar bx by br)
  (IF (= found 0.0) (fail "there is no such tangent"))
  (colored
    (CAD-LINE
      (LIST (+ hub-x (* hand2 hub-radius normal-x)) (+ hub-y (* hand2 hub-radius normal-y)))
      (LIST (+ eye1-x (* hand2 eye1-radius normal-x)) (+ eye1-y (* hand2 eye1-radius normal-y))))
    color)
  (SETQ ax hub-x)
  (SETQ ay hub-y)
  (SETQ ar hub-radius)
  (SETQ bx eye1-x)
  (SETQ by eye1-y)
  (SETQ br eye1-radius)
  (SETQ hand2 (with-sign 1.0 (+ (- eye1-x) hub-x)))
  (tangent-normal hand2 hand2 ax ay ar bx by br)
  (IF (= found 0.0) (fail "there is no such tangent"))
  (colored
    (CAD-LINE
      (LIST (+ hub-x (* hand2 hub-radius normal-x)) (+ hub-y (* hand2 hub-radius normal-y)))
      (LIST (+ eye1-x (* hand2 eye1-radius normal-x)) (+ eye1-y (* hand2 eye1-radius normal-y))))
    color)
  (SETQ ax hub-x)
  (SETQ ay hub-y)
  (SETQ ar hub-radius)
  (SETQ bx eye2-x)
  (SETQ by eye2-y)
  (SETQ br eye2-radius)
  (SETQ hand2 (with-sign 1.0 (- eye2-x hub-x)))
  (tangent-normal hand2 hand2 ax ay ar bx by br)
  (IF (= found 0.0) (fail "there is no such tangent"))
  (colored
    (CAD-LINE
      (LIST (+ hub-x (* hand2 hub-radius normal-x)) (+ hub-y (* hand2 hub-radius normal-y)))
      (LIST (+ eye2-x (* hand2 eye2-radius normal-x)) (+ eye2-y (* hand2 eye2-radius normal-y))))
    color)
  (SETQ ax hub-x)
  (SETQ ay hub-y)
  (SETQ ar hub-radius)
  (SETQ bx eye2-x)
  (SETQ by eye2-y)
  (SETQ br eye2-radius)
  (SETQ hand2 (with-sign 1.0 (+ (- eye2-x) hub-x)))
  (tangent-normal hand2 hand2 ax ay ar bx by br)
  (IF (= found 0.0) (fail "there is no such tangent"))
  (colored
    (CAD-LINE
      (LIST (+ hub-x (* hand2 hub-radius normal-x)) (+ hub-y (* hand2 hub-radius normal-y)))
      (LIST (+ eye2-x (* hand2 eye2-radius normal-x)) (+ eye2-y (* hand2 eye2-radius normal-y))))
    color)
  ; BORES
  (SETQ color 2.0)
  (colored (CAD-CIRCLE (LIST pivot-x pivot-y) (/ rhub 2.0)) color)
  (colored (CAD-CIRCLE (LIST tip-x tip-y) (/ reye 2.0)) color)
  (colored (CAD-CIRCLE (LIST tail-x tail-y) (/ reye 2.0)) color)
  (SETQ color 0.0)
  ; Left out: line types
  (colored (CAD-LINE (LIST pivot-x pivot-y) (LIST tip-x tip-y)) color)
  (colored (CAD-LINE (LIST pivot-x pivot-y) (LIST tail-x tail-y)) color)
  ; The construction points were never drawn, so they need no erasing
  (CAD-REDRAW)
)

; Added by Macroport: the unit normal of the line that passes A and B on the left (1) or the right
; (-1)
(DEFUN tangent-normal (hand1 hand2 ax ay ar bx by br / apart lean upright)
  (SETQ apart (SQRT (+ (EXPT (- bx ax) 2.0) (EXPT (- by ay) 2.0))))
  (SETQ lean (- (* hand1 ar) (* hand2 br)))
  (SETQ found 0.0)
  (SETQ normal-x 0.0)
  (SETQ normal-y 0.0)
  (COND
    ((> (- apart (ABS lean)) 0.000000001)
      (SETQ found 1.0)
      (SETQ upright (SQRT (- (EXPT apart 2.0) (EXPT lean 2.0))))
      (SETQ normal-x (/ (- (* (- bx ax) lean) (* (- by ay) upright)) (EXPT apart 2.0)))
      (SETQ normal-y (/ (+ (* (- by ay) lean) (* (- bx ax) upright)) (EXPT apart 2.0)))
    )
  )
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

; Gives an object a colour, unless that is 0
(DEFUN colored (object color)
  (IF (AND object (> color 0.0)) (CAD-SET object "COLOR" (FIX color)))
  object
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

; Rounds to the nearest whole number, and halves away from zero
(DEFUN round (number)
  (with-sign (floor (+ (ABS number) 0.5)) number)
)

; The size of the first with the sign of the second
(DEFUN with-sign (size signed)
  (IF (MINUSP signed) (- (ABS size)) (ABS size))
)

(rocker)
