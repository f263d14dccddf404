; RACK PANEL WITH A ROW OF METERS
; Converted from panel.grapl by Macroport.

(DEFUN panel (/ cutout kind n s i x)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ cutout (new-array 3 0.0 (LIST 45.0 68.0 92.0)))
  (SETQ kind (answered (ask-choice "METER (1 = 48 SQUARE, 2 = 72 SQUARE, 3 = 96 SQUARE)" 1.0 1 3)))
  (SETQ n (answered (ask-number "PANEL: METERS" 3.0)))
  (SETQ s (item cutout kind))
  (COND
    ((<= (* n (+ s 10.0)) 420.0)
      (plate)
      (SETQ i 1.0)
      (WHILE (<= i n)
        (SETQ x (- (+ 241.3 (* (- i (/ (+ n 1.0) 2.0)) (+ s 10.0))) (/ s 2.0)))
        (CAD-LINE (LIST x (- 66.3 (/ s 2.0))) (LIST (+ x s) (- 66.3 (/ s 2.0))))
        (CAD-LINE (LIST (+ x s) (- 66.3 (/ s 2.0))) (LIST (+ x s) (+ 66.3 (/ s 2.0))))
        (CAD-LINE (LIST (+ x s) (+ 66.3 (/ s 2.0))) (LIST x (+ 66.3 (/ s 2.0))))
        (CAD-LINE (LIST x (+ 66.3 (/ s 2.0))) (LIST x (- 66.3 (/ s 2.0))))
        (SETQ i (+ i 1.0))
      )
      (finish)
    )
  )
  (WRITE-LINE "THEY DO NOT FIT")
  (CAD-REDRAW)
)

; NINETEEN INCHES BY THREE UNITS
(DEFUN plate (/ middl-x1 middl-y1 middl-x2 middl-y2 hole-1-x hole-1-y hole-1-radius hole-2-x
    hole-2-y hole-2-radius share)
  (CAD-LINE (LIST 0.0 0.0) (LIST 482.6 0.0))
  (CAD-LINE (LIST 482.6 0.0) (LIST 482.6 132.6))
  (CAD-LINE (LIST 482.6 132.6) (LIST 0.0 132.6))
  (CAD-LINE (LIST 0.0 132.6) (LIST 0.0 0.0))
  (SETQ middl-x1 241.3)
  (SETQ middl-y1 0.0)
  (SETQ middl-x2 241.3)
  (SETQ middl-y2 132.6)
  (SETQ hole-1-x 8.75)
  (SETQ hole-1-y 37.7)
  (SETQ hole-1-radius 3.4)
  (CAD-CIRCLE (LIST hole-1-x hole-1-y) hole-1-radius)
  (SETQ hole-2-x 8.75)
  (SETQ hole-2-y 94.9)
  (SETQ hole-2-radius 3.4)
  (CAD-CIRCLE (LIST hole-2-x hole-2-y) hole-2-radius)
  (SETQ share
    (/
      (* 2.0
        (- (* (- hole-1-y middl-y1) (- middl-x2 middl-x1))
          (* (- hole-1-x middl-x1) (- middl-y2 middl-y1))))
      (+ (EXPT (- middl-x2 middl-x1) 2.0) (EXPT (- middl-y2 middl-y1) 2.0))))
  (CAD-CIRCLE
    (LIST (+ hole-1-x (* share (- middl-y2 middl-y1))) (- hole-1-y (* share (- middl-x2 middl-x1))))
    hole-1-radius)
  (SETQ share
    (/
      (* 2.0
        (- (* (- hole-2-y middl-y1) (- middl-x2 middl-x1))
          (* (- hole-2-x middl-x1) (- middl-y2 middl-y1))))
      (+ (EXPT (- middl-x2 middl-x1) 2.0) (EXPT (- middl-y2 middl-y1) 2.0))))
  (CAD-CIRCLE
    (LIST (+ hole-2-x (* share (- middl-y2 middl-y1))) (- hole-2-y (* share (- middl-x2 middl-x1))))
    hole-2-radius)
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

(panel)
