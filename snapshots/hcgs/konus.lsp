; Flat pattern of a cone reducer, with roll lines
; Converted from konus.mac by Macroport.
; New name, old name:
;   OUTER-R  outerR
;   INNER-R  innerR

(DEFUN konus (/ to-x to-y pen-x pen-y large small height sheet rolls slant outer-r inner-r sweep
    from steps from-x from-y menu-state i w)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ to-x 0.0)
  (SETQ to-y 0.0)
  (SETQ pen-x 0.0)
  (SETQ pen-y 0.0)
  (SETQ large (answered (ask-number "Large diameter, outside" 300.0)))
  (SETQ small (answered (ask-number "Small diameter, outside" 180.0)))
  (SETQ height (answered (ask-number "Height" 200.0)))
  (SETQ sheet (answered (ask-number "Sheet thickness" 2.0)))
  (SETQ rolls (answered (ask-integer "Number of roll segments" 12.0)))
  (COND
    ((OR (>= small large) (< rolls 3.0))
      (WRITE-LINE "Needs a taper and at least three segments")
      (finish)
    )
  )
  ; Lengths are taken on the middle of the sheet
  (SETQ slant (SQRT (+ (EXPT height 2.0) (EXPT (/ (- large small) 2.0) 2.0))))
  (SETQ outer-r (/ (* slant (- large sheet)) (- large small)))
  (SETQ inner-r (- outer-r slant))
  (SETQ sweep (/ (* 180.0 (- large sheet)) outer-r))
  (SETQ from (- 90.0 (/ sweep 2.0)))
  ; Outline: each arc in four steps to a segment
  (SETQ steps (* 4.0 rolls))
  (SETQ from-x 0.0)
  (SETQ from-y 0.0)
  (SETQ menu-state "first point")
  (SETQ i 0.0)
  (WHILE (<= i (MAX 0.0 steps))
    (SETQ w (+ from (/ (* sweep i) steps)))
    (SETQ to-x (* outer-r (cosd w)))
    (SETQ to-y (* outer-r (sind w)))
    (IF (NOT (EQUAL menu-state "first point")) (CAD-LINE (LIST from-x from-y) (LIST to-x to-y)))
    (SETQ pen-x to-x)
    (SETQ pen-y to-y)
    (SETQ from-x to-x)
    (SETQ from-y to-y)
    (SETQ menu-state "next point")
    (SETQ i (+ i 1.0))
  )
  (SETQ i 0.0)
  (WHILE (<= i (MAX 0.0 steps))
    (SETQ w (- (+ from sweep) (/ (* sweep i) steps)))
    (SETQ to-x (* inner-r (cosd w)))
    (SETQ to-y (* inner-r (sind w)))
    (CAD-LINE (LIST pen-x pen-y) (LIST to-x to-y))
    (SETQ pen-x to-x)
    (SETQ pen-y to-y)
    (SETQ i (+ i 1.0))
  )
  (CAD-LINE (LIST to-x to-y) (LIST (+ to-x (* slant (cosd from))) (+ to-y (* slant (sind from)))))
  ; Roll lines go on layer 2, to be marked and not cut
  (CAD-LAYER "2")
  (CAD-COLOR 2)
  (SETQ i 1.0)
  (WHILE (<= i (MAX 1.0 (- rolls 1.0)))
    (SETQ w (+ from (/ (* sweep i) rolls)))
    (SETQ to-x (* inner-r (cosd w)))
    (SETQ to-y (* inner-r (sind w)))
    (CAD-LINE (LIST to-x to-y) (LIST (+ to-x (* slant (cosd w))) (+ to-y (* slant (sind w)))))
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

(konus)
