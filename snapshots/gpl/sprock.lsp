; PLATE WHEEL FOR ROLLER CHAIN
; Converted from sprock.gpl by Macroport.

(DEFUN sprock (/ pitch roller kind z loop-done rp rs rt i a)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ pitch (new-array 3 0.0 (LIST 9.525 12.7 15.875)))
  (SETQ roller (new-array 3 0.0 (LIST 6.35 8.51 10.16)))
  (SETQ kind (answered (ask-choice "CHAIN (1 = 06B, 2 = 08B, 3 = 10B)" 1.0 1 3)))
  (SETQ z 17.0)
  (SETQ loop-done nil)
  (WHILE (NOT loop-done)
    (SETQ z (answered (ask-number "WHEEL: TEETH" z)))
    (IF (AND (>= z 9.0) (<= z 40.0) (= z (trunc z)))
      (SETQ loop-done T)
      (WRITE-LINE (STRCAT "NINE TO FORTY WHOLE TEETH, NOT" " " (RTOS z 6)))
    )
  )
  (SETQ rp (/ (/ (item pitch kind) (sind (/ 180.0 z))) 2.0))
  ; SEATING RADIUS
  (SETQ rs (* 0.505 (item roller kind)))
  ; TIP RADIUS
  (SETQ rt (+ rp (* 0.3 (item roller kind))))
  (SETQ i 1.0)
  (WHILE (<= i z)
    (SETQ a (/ (* 360.0 i) z))
    ; THE SEAT COVERS 120 DEGREES, AND FACES OUTWARDS
    (draw-arc (LIST (* rp (cosd a)) (* rp (sind a))) rs (+ a 120.0) (+ a 240.0))
    (flank a rp rs rt z 1.0)
    (flank a rp rs rt z -1.0)
    (draw-arc (LIST 0.0 0.0) rt (+ a (/ 162.0 z)) (+ a (/ 198.0 z)))
    (SETQ i (+ i 1.0))
  )
  (CAD-CIRCLE (LIST 0.0 0.0) (round (/ rp 3.0)))
  ; Left out: line types
  (CAD-CIRCLE (LIST 0.0 0.0) rp)
  (CAD-REDRAW)
)

; FROM THE SEAT UP TO THE TIP, ON SIDE S
(DEFUN flank (a rp rs rt z s / x y b)
  (SETQ x (+ (* rp (cosd a)) (* rs (cosd (+ a (* s 120.0))))))
  (SETQ y (+ (* rp (sind a)) (* rs (sind (+ a (* s 120.0))))))
  (SETQ b (+ a (/ (* s 162.0) z)))
  (CAD-LINE (LIST x y) (LIST (* rt (cosd b)) (* rt (sind b))))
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

; Asks for a whole number within limits. A cancel gives nil
(DEFUN ask-choice (prompt offer least most / answer)
  (SETQ answer (GETINT prompt (FIX offer) least most))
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

(sprock)
