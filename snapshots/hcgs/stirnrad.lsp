; Spur gear, 20 degree involute, flanks as short lines for the laser
; Converted from stirnrad.mac by Macroport.
; New name, old name:
;   PITCH-R  pitchR
;   BASE-R   baseR
;   TIP-R    tipR
;   ROOT-R   rootR
;   START-R  startR

(DEFUN stirnrad (/ teeth shaft module loop-done pitch-r base-r tip-r root-r start-r half n
    middle to-x to-y)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ to-x 0.0)
  (SETQ to-y 0.0)
  (SETQ teeth 18.0)
  (SETQ shaft 20.0)
  (SETQ module (answered (ask-number "Module" 4.0)))
  (SETQ loop-done nil)
  (WHILE (NOT loop-done)
    (SETQ teeth (answered (ask-integer "Number of teeth (12 or more)" teeth)))
    (IF (>= teeth 12.0)
      (SETQ loop-done T)
      (WRITE-LINE "Fewer than 12 teeth would be undercut")
    )
  )
  (SETQ shaft (answered (ask-number "Shaft diameter" shaft)))
  (SETQ pitch-r (/ (* module teeth) 2.0))
  (SETQ base-r (* pitch-r (cosd 20.0)))
  (SETQ tip-r (+ pitch-r module))
  (SETQ root-r (- pitch-r (* 1.25 module)))
  ; The involute starts at the base circle, or at the root if that is larger
  (SETQ start-r base-r)
  (IF (> root-r base-r) (SETQ start-r root-r))
  ; Half a tooth's angle at the base circle
  (SETQ half (- (+ (/ 90.0 teeth) (degrees (tand 20.0))) 20.0))
  (SETQ n 1.0)
  (WHILE (<= n (MAX 1.0 teeth))
    (SETQ middle (/ (* 360.0 n) teeth))
    (zahn teeth base-r tip-r root-r start-r half middle)
    (SETQ n (+ n 1.0))
  )
  (CAD-CIRCLE (LIST 0.0 0.0) (/ shaft 2.0))
  (CAD-REDRAW)
)

; One tooth of a spur gear, from gap to gap, round the angle "middle"
(DEFUN zahn (teeth base-r tip-r root-r start-r half middle / gap pen-x pen-y k side r roll w)
  (SETQ gap (/ 180.0 teeth))
  (SETQ pen-x (* root-r (cosd (- middle gap))))
  (SETQ pen-y (* root-r (sind (- middle gap))))
  (COND
    ((> start-r root-r)
      (SETQ to-x (* root-r (cosd (- middle half))))
      (SETQ to-y (* root-r (sind (- middle half))))
      (CAD-LINE (LIST pen-x pen-y) (LIST to-x to-y))
      (SETQ pen-x to-x)
      (SETQ pen-y to-y)
    )
  )
  ; Up one flank and down the other
  (SETQ k 0.0)
  (WHILE (<= k 9.0)
    (SETQ side (sign (- k 4.5)))
    (SETQ r (- tip-r (/ (* (- tip-r start-r) (- (ABS (- k 4.5)) 0.5)) 4.0)))
    (SETQ roll (SQRT (ABS (- (EXPT (/ r base-r) 2.0) 1.0))))
    (SETQ w (+ middle (* side (+ (- half (degrees roll)) (degrees (ATAN roll))))))
    (SETQ to-x (* r (cosd w)))
    (SETQ to-y (* r (sind w)))
    (CAD-LINE (LIST pen-x pen-y) (LIST to-x to-y))
    (SETQ pen-x to-x)
    (SETQ pen-y to-y)
    (SETQ k (+ k 1.0))
  )
  (COND
    ((> start-r root-r)
      (SETQ to-x (* root-r (cosd (+ middle half))))
      (SETQ to-y (* root-r (sind (+ middle half))))
      (CAD-LINE (LIST pen-x pen-y) (LIST to-x to-y))
    )
  )
  (CAD-LINE (LIST to-x to-y)
    (LIST (* root-r (cosd (+ middle gap))) (* root-r (sind (+ middle gap)))))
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

; Asks for a whole number. A cancel gives nil
(DEFUN ask-integer (prompt offer / answer)
  (SETQ answer (GETINT prompt (FIX (round offer))))
  (IF answer (FLOAT answer))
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

; The tangent of an angle in degrees
(DEFUN tand (turn)
  (/ (sind turn) (cosd turn))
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

; -1, 0 or 1
(DEFUN sign (number)
  (IF (ZEROP number) 0.0 (with-sign 1.0 number))
)

(stirnrad)
