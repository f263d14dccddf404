; Graduated dial for a rotary table
; Converted from dial.pp by Macroport.

(DEFUN dial (/ diam marks rad i ang tick nx ny at-x at-y mark-x mark-y)
  ; Lengths are millimetres. Run this in a part with those units.
  ; Room for 1000 elements of FIGURE, MARK
  ; NCL took only answers from 60 to 250
  (SETQ diam (answered (ask-number "Dial diameter" 120.0)))
  ; NCL took only answers from 12 to 72
  (SETQ marks (answered (ask-number "Number of marks" 36.0)))
  (SETQ rad (/ diam 2.0))
  (CAD-CIRCLE (LIST 0.0 0.0) rad)
  (CAD-CIRCLE (LIST 0.0 0.0) 12.0)
  (SETQ i 1.0)
  (WHILE (<= i (MAX 1.0 marks))
    (SETQ ang (/ (* 360.0 (- i 1.0)) marks))
    ; Every third mark is long, and is numbered
    (SETQ tick 3.0)
    (COND
      ((= (/ (- i 1.0) 3.0) (trunc (/ (- i 1.0) 3.0)))
        (SETQ tick 6.0)
        (SETQ nx (- (* (- rad 12.0) (cosd ang)) 2.0))
        (SETQ ny (- (* (- rad 12.0) (sind ang)) 1.5))
        (SETQ at-x nx)
        (SETQ at-y ny)
        (CAD-TEXT (fixed ang 0.0 0.0) (LIST nx ny) 3.0 0.0)
      )
    )
    (SETQ mark-x (* rad (cosd ang)))
    (SETQ mark-y (* rad (sind ang)))
    (CAD-LINE (LIST mark-x mark-y)
      (LIST (- (+ mark-x (* (- rad tick) (cosd ang))) (* rad (cosd ang)))
        (- (+ mark-y (* (- rad tick) (sind ang))) (* rad (sind ang)))))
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

(dial)
