; GENEVA WHEEL
; Converted from geneva.gpl by Macroport.

(DEFUN geneva (/ v-1 v-2 v-3 n c w crank rw rl i a hub-x hub-y s root-x root-y mouth-x mouth-y
    horn-x horn-y b half)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ v-1 (answered (ask-number "GENEVA WHEEL: SLOTS" 6.0)))
  (SETQ v-2 (answered (ask-number "GENEVA WHEEL: CENTRES" 80.0)))
  (SETQ v-3 (answered (ask-number "GENEVA WHEEL: PIN DIA" 8.0)))
  ; Never reached: IF (STAT.EQ.0) GO TO 900
  (SETQ n (trunc v-1))
  (COND
    ((AND (>= n 4.0) (<= n 12.0))
      (SETQ c v-2)
      (SETQ w (/ v-3 2.0))
      (SETQ crank (* c (sind (/ 180.0 n))))
      (SETQ rw (* c (cosd (/ 180.0 n))))
      (COND
        ((AND (> w 0.0) (< (* 4.0 w) crank))
          ; THE LOCKING DISC LEAVES A LAND OF HALF A PIN BESIDE EACH SLOT
          (SETQ rl (- crank (* 2.0 w)))
          (SETQ i 1.0)
          (WHILE (<= i n)
            (SETQ a (/ (* 360.0 i) n))
            ; A SLOT REACHES IN AS FAR AS THE PIN COMES
            (SETQ hub-x (* (- c crank) (cosd a)))
            (SETQ hub-y (* (- c crank) (sind a)))
            (draw-arc (LIST hub-x hub-y) w (+ a 90.0) (+ a 270.0))
            (SETQ s -1.0)
            (WHILE (<= s 1.0)
              (SETQ root-x (+ hub-x (* w (cosd (+ a (* s 90.0))))))
              (SETQ root-y (+ hub-y (* w (sind (+ a (* s 90.0))))))
              (SETQ mouth-x (+ root-x (* (+ (- rw c) crank) (cosd a))))
              (SETQ mouth-y (+ root-y (* (+ (- rw c) crank) (sind a))))
              (SETQ horn-x (+ mouth-x (* w (cosd (+ a (* s 90.0))))))
              (SETQ horn-y (+ mouth-y (* w (sind (+ a (* s 90.0))))))
              (CAD-LINE (LIST root-x root-y) (LIST mouth-x mouth-y))
              (CAD-LINE (LIST mouth-x mouth-y) (LIST horn-x horn-y))
              (SETQ s (+ s 2.0))
            )
            (SETQ b (+ a (/ 180.0 n)))
            (SETQ half (- 90.0 (/ 180.0 n)))
            (draw-arc (LIST (* c (cosd b)) (* c (sind b))) rl (- (+ b 180.0) half) (+ b 180.0 half))
            (SETQ i (+ i 1.0))
          )
          ; The construction points were never drawn, so they need no erasing
          (CAD-CIRCLE (LIST 0.0 0.0) (/ (- (- c crank) w) 3.0))
          (finish)
        )
      )
    )
  )
  (WRITE-LINE "NO SUCH WHEEL")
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

(geneva)
