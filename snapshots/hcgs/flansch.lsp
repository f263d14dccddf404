; Flange with a bore and a bolt circle
; Converted from flansch.mac by Macroport.
; New name, old name:
;   ANGLE-2  angle

(DEFUN flansch (/ outer bore pitch holes hole i angle-2)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ outer (answered (ask-number "Outside diameter" 165.0)))
  (SETQ bore (answered (ask-number "Bore (0 for a blind flange)" 61.0)))
  (SETQ pitch (answered (ask-number "Bolt circle diameter" 125.0)))
  (SETQ holes (answered (ask-integer "Number of holes" 4.0)))
  (CAD-CIRCLE (LIST 0.0 0.0) (/ outer 2.0))
  (IF (/= bore 0.0) (CAD-CIRCLE (LIST 0.0 0.0) (/ bore 2.0)))
  ; Large flanges take M20, the others M16
  (SETQ hole 18.0)
  (IF (> pitch 200.0) (SETQ hole 22.0))
  ; The holes straddle the centre lines
  (SETQ i 1.0)
  (WHILE (<= i (MAX 1.0 holes))
    (SETQ angle-2 (/ (* (- i 0.5) 360.0) holes))
    (CAD-CIRCLE (LIST (* (/ pitch 2.0) (cosd angle-2)) (* (/ pitch 2.0) (sind angle-2)))
      (/ hole 2.0))
    (SETQ i (+ i 1.0))
  )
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

; Asks for a whole number. A cancel gives nil
(DEFUN ask-integer (prompt offer / answer)
  (SETQ answer (GETINT prompt (FIX (round offer))))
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

(flansch)
