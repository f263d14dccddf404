; Hub bore with the keyway that the shop table gives for it
; Converted from keyway.mac by Macroport.

(DEFUN keyway (/ row upto wide deep bore exists file-1 file-error skip found shoulder radius
    from-angle to-angle rest given)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ row "")
  (SETQ upto 0.0)
  (SETQ wide 0.0)
  (SETQ deep 0.0)
  (SETQ bore (answered (ask-number "Bore" 28.0)))
  ; each row: largest bore, key width, depth in the hub
  (SETQ exists (FILE-EXISTS "keys.txt"))
  (SETQ file-1 (OPEN "keys.txt" "r"))
  (SETQ file-error 0.0)
  (IF (NOT exists) (SETQ file-error 1.0))
  (COND
    ((/= file-error 0.0)
      (WRITE-LINE "The table of keys is missing")
      (finish)
    )
  )
  (SETQ skip nil)
  (WHILE
    (PROGN
      (SETQ rest "")
      (SETQ row (IF file-1 (READ-LINE file-1)) found (NOT (NULL row)))
      (IF found (SETQ rest (STRTRIM row "" " ")))
      (SETQ file-error 0.0)
      (IF (NOT found) (SETQ file-error 2.0))
      (SETQ upto (next-number upto))
      (SETQ wide (next-number wide))
      (SETQ deep (next-number deep))
      (IF (/= file-error 0.0) (SETQ skip T))
      (AND (NOT skip) (> bore upto))
    )
  )
  (COND
    ((NOT skip)
      (IF file-1 (SETQ file-1 (CLOSE file-1)))
      (COND
        ((< bore (+ wide 2.0))
          (WRITE-LINE "The bore is too small for a key")
          (finish)
        )
      )
      (SETQ shoulder (SQRT (- (EXPT (/ bore 2.0) 2.0) (EXPT (/ wide 2.0) 2.0))))
      (CAD-LINE (LIST (/ wide 2.0) shoulder) (LIST (/ wide 2.0) (+ (/ bore 2.0) deep)))
      (CAD-LINE (LIST (/ wide 2.0) (+ (/ bore 2.0) deep))
        (LIST (/ (- wide) 2.0) (+ (/ bore 2.0) deep)))
      (CAD-LINE (LIST (/ (- wide) 2.0) (+ (/ bore 2.0) deep)) (LIST (/ (- wide) 2.0) shoulder))
      (SETQ given (arc-angles (/ (- wide) 2.0) shoulder (/ wide 2.0) shoulder 0.0)
        radius (CAR given)
        from-angle (CADR given)
        to-angle (CADDR given))
      (draw-arc (LIST 0.0 0.0) radius from-angle to-angle)
      (CAD-CIRCLE (LIST 0.0 0.0) (* 0.9 bore))
      (WRITE-LINE "Finished")
      (finish)
    )
  )
  (IF file-1 (SETQ file-1 (CLOSE file-1)))
  (WRITE-LINE "The table has no key for this bore")
  (CAD-REDRAW)
)

; Added by Macroport: takes the next field off the line, or gives what it is given if there is none
(DEFUN next-field (held-text / field txt blank-at)
  (SETQ field held-text)
  (SETQ txt (trim-start rest))
  (SETQ rest txt)
  (COND
    ((> (FLOAT (STRLEN rest)) 0.0)
      (SETQ blank-at (text-position rest " "))
      (IF (= (text-position rest " ") 0.0) (SETQ blank-at (+ (FLOAT (STRLEN rest)) 1.0)))
      (SETQ field (text-part rest 1.0 (- blank-at 1.0)))
      (SETQ rest (text-part rest blank-at (FLOAT (STRLEN rest))))
    )
  )
  field
)

; Added by Macroport: takes the next number off the line, or gives what it is given if there is none
(DEFUN next-number (held / number digits)
  (SETQ number held)
  (SETQ digits (next-field ""))
  (IF (> (FLOAT (STRLEN digits)) 0.0) (SETQ number (text-number digits)))
  number
)

; Added by Macroport: an arc by its ends, as seen from its centre
(DEFUN arc-angles (start-dx start-dy end-dx end-dy clockwise / arc-radius arc-from arc-to)
  (SETQ arc-radius (SQRT (+ (EXPT end-dx 2.0) (EXPT end-dy 2.0))))
  (IF (> (ABS (- (SQRT (+ (EXPT start-dx 2.0) (EXPT start-dy 2.0))) arc-radius)) 0.001)
    (fail "the ends of an arc are not equally far from its centre")
  )
  (SETQ arc-from (atan2d start-dy start-dx))
  (SETQ arc-to (atan2d end-dy end-dx))
  (COND
    ((= clockwise 1.0)
      (SETQ arc-from (atan2d end-dy end-dx))
      (SETQ arc-to (atan2d start-dy start-dx))
    )
  )
  (IF (< arc-from 0.0) (SETQ arc-from (+ arc-from 360.0)))
  (WHILE (<= arc-to (+ arc-from 0.000000001))
    (SETQ arc-to (+ arc-to 360.0))
  )
  (LIST arc-radius arc-from arc-to)
)

; Added by Macroport: a text without the blanks at its start
(DEFUN trim-start (leading / bare)
  (SETQ bare leading)
  (WHILE (= (text-part bare 1.0 1.0) " ")
    (SETQ bare (text-part bare 2.0 (FLOAT (STRLEN bare))))
  )
  bare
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

; The direction of a step, from -180 to 180 degrees
(DEFUN atan2d (rise run)
  (IF (ZEROP rise)
    (IF (MINUSP run) 180.0 0.0)
    (degrees (ATAN rise run))
  )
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

; The characters between two positions, as far as the text has them
(DEFUN text-part (text from to)
  (SETQ from (FIX (MAX from 1.0)) to (FIX (MIN to (STRLEN text))))
  (IF (< to from) "" (STRSUB text from to))
)

; Where one text first stands in another, or 0
(DEFUN text-position (text sought / at found)
  (SETQ at (FLOAT (STRLEN text)) found 0.0)
  (WHILE (AND (> at 0.0) (/= sought ""))
    (IF (= (SUBSTR text (FIX at) (STRLEN sought)) sought) (SETQ found at))
    (SETQ at (1- at))
  )
  found
)

; The number that a text spells
(DEFUN text-number (text / number)
  (SETQ number (DISTOF (STRTRIM text)))
  (IF number (FLOAT number) (fail "the text is not a number"))
)

(keyway)
