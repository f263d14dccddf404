; Draws each symbol of the file, side by side.
; Converted from klemmen.asc by Macroport.

(DEFUN klemmen ()
  ; Lengths are millimetres. Run this in a part with those units.
  (klemme 0.0 0.0 0.0 1.0 "-X" "1")
  (erde 20.0 0.0 0.0 1.0)
  (pe-klemme 50.0 0.0 0.0 1.0 "-X")
  (kasten 80.0 0.0 0.0 1.0 "+K1" "2 x 1/2\042")
  (CAD-REDRAW)
)

; KLEMME: Durchgangsklemme
; Symbol type 7
(DEFUN klemme (x y angle-2 scale leiste nummer / c s label width)
  (SETQ c (* scale (cosd angle-2)))
  (SETQ s (* scale (sind angle-2)))
  (CAD-COLOR 1)
  (CAD-CIRCLE (LIST x y) (* 1.25 scale))
  (SETQ label (STRCAT leiste ":" nummer))
  (SETQ width (* 2.125 (FLOAT (STRLEN label))))
  (CAD-TEXT label
    (LIST (+ x (* (- (- width) 2.5) c) (* 1.25 s)) (- (+ y (* (- (- width) 2.5) s)) (* 1.25 c)))
    (* 2.5 scale) (radians angle-2))
  ; Internal connection at 0, 1.25: Nummer
  ; External connection at 0, -1.25: Nummer
)

; ERDE: Schutzleiter
; Symbol type 2
(DEFUN erde (x y angle-2 scale / c s)
  (SETQ c (* scale (cosd angle-2)))
  (SETQ s (* scale (sind angle-2)))
  (CAD-COLOR 1)
  (CAD-LINE (LIST x y) (LIST (+ x (* 4.0 s)) (- y (* 4.0 c))))
  (CAD-LINE (LIST (+ (- x (* 3.0 c)) (* 4.0 s)) (- (- y (* 3.0 s)) (* 4.0 c)))
    (LIST (+ x (* 3.0 c) (* 4.0 s)) (- (+ y (* 3.0 s)) (* 4.0 c))))
  (CAD-LINE (LIST (+ (- x (* 2.0 c)) (* 5.0 s)) (- (- y (* 2.0 s)) (* 5.0 c)))
    (LIST (+ x (* 2.0 c) (* 5.0 s)) (- (+ y (* 2.0 s)) (* 5.0 c))))
  (CAD-LINE (LIST (+ (- x c) (* 6.0 s)) (- (- y s) (* 6.0 c)))
    (LIST (+ x c (* 6.0 s)) (- (+ y s) (* 6.0 c))))
)

; PE_KLEMME: Schutzleiterklemme
; Symbol type 7
(DEFUN pe-klemme (x y angle-2 scale leiste / c s row level left right label width)
  (SETQ c (* scale (cosd angle-2)))
  (SETQ s (* scale (sind angle-2)))
  (CAD-COLOR 1)
  (CAD-CIRCLE (LIST x y) (* 1.25 scale))
  ; Hatching
  (SETQ row 1.0)
  (WHILE (<= row 7.0)
    (SETQ level (- (* 0.35 row) 1.425))
    (SETQ left (- (SQRT (ABS (+ (* (- level) level) 1.5625)))))
    (SETQ right (SQRT (ABS (+ (* (- level) level) 1.5625))))
    (CAD-LINE (LIST (- (+ x (* left c)) (* level s)) (+ y (* left s) (* level c)))
      (LIST (- (+ x (* right c)) (* level s)) (+ y (* right s) (* level c))))
    (SETQ row (+ row 1.0))
  )
  (erde (+ x (* 1.25 s)) (- y (* 1.25 c)) angle-2 (* 0.75 scale))
  (CAD-COLOR 1)
  (SETQ label (STRCAT leiste ":PE"))
  (SETQ width (* 2.125 (FLOAT (STRLEN label))))
  (CAD-TEXT label
    (LIST (+ x (* (- (- width) 2.5) c) (* 1.25 s)) (- (+ y (* (- (- width) 2.5) s)) (* 1.25 c)))
    (* 2.5 scale) (radians angle-2))
)

; KASTEN: Ortskasten
; Symbol type 11
(DEFUN kasten (x y angle-2 scale ort verschraubung / c s width)
  (SETQ c (* scale (cosd angle-2)))
  (SETQ s (* scale (sind angle-2)))
  ; Left out: how this stretches with its symbol
  (CAD-COLOR 2)
  ; Left out: line types
  (CAD-LINE (LIST (- x (* 5.0 s)) (+ y (* 5.0 c)))
    (LIST (- (+ x (* 40.0 c)) (* 5.0 s)) (+ y (* 40.0 s) (* 5.0 c))))
  (CAD-LINE (LIST (- (+ x (* 40.0 c)) (* 5.0 s)) (+ y (* 40.0 s) (* 5.0 c)))
    (LIST (+ x (* 40.0 c) (* 15.0 s)) (- (+ y (* 40.0 s)) (* 15.0 c))))
  (CAD-LINE (LIST (+ x (* 40.0 c) (* 15.0 s)) (- (+ y (* 40.0 s)) (* 15.0 c)))
    (LIST (+ x (* 15.0 s)) (- y (* 15.0 c))))
  (CAD-LINE (LIST (+ x (* 15.0 s)) (- y (* 15.0 c))) (LIST (- x (* 5.0 s)) (+ y (* 5.0 c))))
  ; Left out: how this stretches with its symbol
  (CAD-COLOR 1)
  (IF (/= ort "")
    (CAD-TEXT ort (LIST (- (+ x c) (* 1.5 s)) (+ y s (* 1.5 c))) (* 2.5 scale) (radians angle-2))
  )
  ; Left out: how this stretches with its symbol
  (COND
    ((/= verschraubung "")
      (SETQ width (* 1.53 (FLOAT (STRLEN verschraubung))))
      (CAD-TEXT verschraubung
        (LIST (+ x (* (+ (- width) 39.0) c) (* 14.0 s))
          (- (+ y (* (+ (- width) 39.0) s)) (* 14.0 c)))
        (* 1.8 scale) (radians angle-2))
    )
  )
)

; The functions from here on were added by Macroport.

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

(klemmen)
