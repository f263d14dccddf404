; DISC CAM, CYCLOIDAL RISE AND FALL
; Converted from cam.gpl by Macroport.
; New name, old name:
;   PI-2  PI

(DEFUN cam (/ n xy v-1 v-2 v-3 pi-2 i u r k j heel-x heel-y bore-x bore-y bore-radius)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ n 12.0)
  (SETQ xy (new-array 24 0.0 nil))
  (SETQ v-1 (answered (ask-number "DISC CAM: BASE RAD" 40.0)))
  (SETQ v-2 (answered (ask-number "DISC CAM: LIFT" 18.0)))
  (SETQ v-3 (answered (ask-number "DISC CAM: ACTION" 240.0)))
  (COND
    ((OR (< v-3 90.0) (> v-3 330.0))
      (WRITE-LINE "BAD ACTION")
      (finish)
    )
  )
  (SETQ pi-2 (* 4.0 (ATAN 1.0)))
  (SETQ i 1.0)
  (WHILE (<= i n)
    ; U RUNS FROM 0 TO 1 AND BACK
    (SETQ u (- 1.0 (ABS (- 1.0 (/ (* 2.0 i) n)))))
    (SETQ r (+ v-1 (* v-2 (- u (/ (SIN (* 2.0 pi-2 u)) (* 2.0 pi-2))))))
    (SETQ k (* 2.0 i))
    (SETQ j (- k 1.0))
    (SETQ xy (with-item xy j (* r (cosd (/ (* v-3 i) n)))))
    (SETQ xy (with-item xy k (* r (sind (/ (* v-3 i) n)))))
    (SETQ i (+ i 1.0))
  )
  (SETQ heel-x v-1)
  (SETQ heel-y 0.0)
  ; UNTRANSLATED cam.gpl line 20: SPLINE/HEEL,NUMBER,N,XY(1)
  ;   (ILISP has no command for a spline that is fitted this way)
  (WRITE-LINE "Not translated: line 20")
  (draw-arc (LIST 0.0 0.0) v-1 v-3 360.0)
  (SETQ bore-x 0.0)
  (SETQ bore-y 0.0)
  (SETQ bore-radius (/ v-1 4.0))
  (CAD-CIRCLE (LIST bore-x bore-y) bore-radius)
  ; UNTRANSLATED cam.gpl line 24: CLINE/BORE
  ;   (ILISP has no command for a centre line)
  (WRITE-LINE "Not translated: line 24")
  (CAD-REDRAW)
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

; An array with one item changed
(DEFUN with-item (array at new / after entries)
  (SETQ after (entries-after array at) entries (CADDR array) new (LIST (FIX at) new))
  (WHILE (< (1+ (LENGTH entries)) (FIX at))
    (SETQ entries (CONS (LIST (1+ (LENGTH entries)) (CADR array)) entries))
  )
  (LIST (CAR array) (CADR array) (IF (MINUSP after) (CONS new entries) (SUBST new (NTH after entries) entries)))
)

(cam)
