; Rotor of a vane pump: one slot, turned round the hub
; Converted from vane.pp by Macroport.

(DEFUN vane (/ side1-x side1-y side1-dx side1-dy side2-x side2-y side2-dx side2-dy foot-x foot-y
    foot-dx foot-dy od vanes slotw guide1-x1 guide1-y1 guide1-x2 guide1-y2 py qr mouth-x mouth-y
    reach nu ny nv na nb step1-dx step1-dy n m1x m1y found m2x m2y)
  ; Lengths are inches. Run this in a part with those units.
  (SETQ side1-x (new-array 12 0.0 nil))
  (SETQ side1-y (new-array 12 0.0 nil))
  (SETQ side1-dx (new-array 12 0.0 nil))
  (SETQ side1-dy (new-array 12 0.0 nil))
  (SETQ side2-x (new-array 12 0.0 nil))
  (SETQ side2-y (new-array 12 0.0 nil))
  (SETQ side2-dx (new-array 12 0.0 nil))
  (SETQ side2-dy (new-array 12 0.0 nil))
  (SETQ foot-x (new-array 12 0.0 nil))
  (SETQ foot-y (new-array 12 0.0 nil))
  (SETQ foot-dx (new-array 12 0.0 nil))
  (SETQ foot-dy (new-array 12 0.0 nil))
  ; NCL took only answers from 2.5 to 8
  (SETQ od (answered (ask-number "Rotor diameter" 4.0)))
  ; NCL took only answers from 3 to 12
  (SETQ vanes (answered (ask-number "Number of vanes" 7.0)))
  (SETQ slotw 0.125)
  (CAD-CIRCLE (LIST 0.0 0.0) (/ od 2.0))
  (CAD-CIRCLE (LIST 0.0 0.0) (/ od 8.0))
  ; The first slot lies along the X axis
  (SETQ guide1-x1 0.0)
  (SETQ guide1-y1 (/ slotw 2.0))
  (SETQ guide1-x2 1.0)
  (SETQ guide1-y2 (/ slotw 2.0))
  (SETQ py (/ slotw 2.0))
  (SETQ qr (ABS (/ od 2.0)))
  (meet-on 1.0 0.0 py qr)
  (SETQ mouth-x m1x)
  (SETQ mouth-y m1y)
  (SETQ reach m1x)
  (SETQ side1-x (with-item side1-x 1.0 (/ od 4.0)))
  (SETQ side1-y (with-item side1-y 1.0 (/ slotw 2.0)))
  (SETQ side1-dx (with-item side1-dx 1.0 (- reach (/ od 4.0))))
  (SETQ side1-dy (with-item side1-dy 1.0 0.0))
  (CAD-LINE (LIST (item side1-x 1.0) (item side1-y 1.0))
    (LIST (+ (item side1-x 1.0) (item side1-dx 1.0)) (+ (item side1-y 1.0) (item side1-dy 1.0))))
  (SETQ nu (item side1-dx 1.0))
  (SETQ ny (- (item side1-y 1.0) slotw))
  (SETQ nv (item side1-dy 1.0))
  (SETQ side2-x (with-item side2-x 1.0 (item side1-x 1.0)))
  (SETQ side2-y (with-item side2-y 1.0 ny))
  (SETQ side2-dx (with-item side2-dx 1.0 nu))
  (SETQ side2-dy (with-item side2-dy 1.0 nv))
  (CAD-LINE (LIST (item side2-x 1.0) (item side2-y 1.0))
    (LIST (+ (item side2-x 1.0) (item side2-dx 1.0)) (+ (item side2-y 1.0) (item side2-dy 1.0))))
  (SETQ foot-x (with-item foot-x 1.0 (/ od 4.0)))
  (SETQ foot-y (with-item foot-y 1.0 (/ slotw 2.0)))
  (SETQ foot-dx (with-item foot-dx 1.0 0.0))
  (SETQ foot-dy (with-item foot-dy 1.0 (- slotw)))
  (CAD-LINE (LIST (item foot-x 1.0) (item foot-y 1.0))
    (LIST (+ (item foot-x 1.0) (item foot-dx 1.0)) (+ (item foot-y 1.0) (item foot-dy 1.0))))
  (SETQ na (- (sind (/ 360.0 vanes))))
  (SETQ nb (cosd (/ 360.0 vanes)))
  (SETQ step1-dx (cosd (/ 360.0 vanes)))
  (SETQ step1-dy (sind (/ 360.0 vanes)))
  (SETQ n 2.0)
  (WHILE (<= n (MAX 2.0 vanes))
    (SETQ ny (+ (* step1-dy (item side1-x (- n 1.0))) (* nb (item side1-y (- n 1.0)))))
    (SETQ nu (+ (* step1-dx (item side1-dx (- n 1.0))) (* na (item side1-dy (- n 1.0)))))
    (SETQ nv (+ (* step1-dy (item side1-dx (- n 1.0))) (* nb (item side1-dy (- n 1.0)))))
    (SETQ side1-x
      (with-item side1-x n
        (+ (* step1-dx (item side1-x (- n 1.0))) (* na (item side1-y (- n 1.0))))))
    (SETQ side1-y (with-item side1-y n ny))
    (SETQ side1-dx (with-item side1-dx n nu))
    (SETQ side1-dy (with-item side1-dy n nv))
    (CAD-LINE (LIST (item side1-x n) (item side1-y n))
      (LIST (+ (item side1-x n) (item side1-dx n)) (+ (item side1-y n) (item side1-dy n))))
    (SETQ ny (+ (* step1-dy (item side2-x (- n 1.0))) (* nb (item side2-y (- n 1.0)))))
    (SETQ nu (+ (* step1-dx (item side2-dx (- n 1.0))) (* na (item side2-dy (- n 1.0)))))
    (SETQ nv (+ (* step1-dy (item side2-dx (- n 1.0))) (* nb (item side2-dy (- n 1.0)))))
    (SETQ side2-x
      (with-item side2-x n
        (+ (* step1-dx (item side2-x (- n 1.0))) (* na (item side2-y (- n 1.0))))))
    (SETQ side2-y (with-item side2-y n ny))
    (SETQ side2-dx (with-item side2-dx n nu))
    (SETQ side2-dy (with-item side2-dy n nv))
    (CAD-LINE (LIST (item side2-x n) (item side2-y n))
      (LIST (+ (item side2-x n) (item side2-dx n)) (+ (item side2-y n) (item side2-dy n))))
    (SETQ ny (+ (* step1-dy (item foot-x (- n 1.0))) (* nb (item foot-y (- n 1.0)))))
    (SETQ nu (+ (* step1-dx (item foot-dx (- n 1.0))) (* na (item foot-dy (- n 1.0)))))
    (SETQ nv (+ (* step1-dy (item foot-dx (- n 1.0))) (* nb (item foot-dy (- n 1.0)))))
    (SETQ foot-x
      (with-item foot-x n (+ (* step1-dx (item foot-x (- n 1.0))) (* na (item foot-y (- n 1.0))))))
    (SETQ foot-y (with-item foot-y n ny))
    (SETQ foot-dx (with-item foot-dx n nu))
    (SETQ foot-dy (with-item foot-dy n nv))
    (CAD-LINE (LIST (item foot-x n) (item foot-y n))
      (LIST (+ (item foot-x n) (item foot-dx n)) (+ (item foot-y n) (item foot-dy n))))
    (SETQ n (+ n 1.0))
  )
  (CAD-REDRAW)
)

; Added by Macroport: where P and Q cross: found is 0, 1 or 2
(DEFUN meet (py qr / half gap)
  (SETQ found 0.0)
  (SETQ m1x 0.0)
  (SETQ m1y 0.0)
  (SETQ m2x 0.0)
  (SETQ m2y 0.0)
  (SETQ half 0.0)
  (SETQ gap (- qr (ABS (- py))))
  (COND
    ((>= gap -0.000000001)
      (SETQ found 1.0)
      (COND
        ((> gap 0.000000001)
          (SETQ found 2.0)
          (SETQ half (SQRT (* gap (+ qr (ABS (- py))))))
        )
      )
      (SETQ m1x (- half))
      (SETQ m1y py)
      (SETQ m2x half)
      (SETQ m2y py)
    )
  )
)

; Added by Macroport: of the places where P and Q cross, the one on a side
(DEFUN meet-on (side-x side-y py qr)
  (meet py qr)
  (IF (= found 0.0) (fail "the construction has no solution"))
  (COND
    ((> (+ (* (- m2x m1x) side-x) (* (- m2y m1y) side-y)) 0.0)
      (SETQ m1x m2x)
      (SETQ m1y m2y)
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

; An array is a list: its size, what an unset item holds, and its entries so far, last first. Each is a place and a value
(DEFUN new-array (size blank values / array at one)
  (SETQ array (LIST size blank nil) at 0.0)
  (FOREACH one values
    (SETQ at (1+ at) array (with-item array at one))
  )
  array
)

; How many of an array's entries come after a place, counted from 1. Below 0, it has none there yet
(DEFUN entries-after (array at)
  (IF (OR (< at 1.0) (> (FIX at) (CAR array))) (fail "a subscript is outside its array"))
  (- (LENGTH (CADDR array)) (FIX at))
)

; One item of an array
(DEFUN item (array at)
  (SETQ at (entries-after array at))
  (CADR (IF (MINUSP at) array (NTH at (CADDR array))))
)

; An array with one item changed
(DEFUN with-item (array at new / after entries)
  (SETQ after (entries-after array at) entries (CADDR array) new (LIST (FIX at) new))
  (WHILE (< (1+ (LENGTH entries)) (FIX at))
    (SETQ entries (CONS (LIST (1+ (LENGTH entries)) (CADR array)) entries))
  )
  (LIST (CAR array) (CADR array) (IF (MINUSP after) (CONS new entries) (SUBST new (NTH after entries) entries)))
)

(vane)
