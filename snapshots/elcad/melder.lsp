; Draws each symbol of the file, side by side.
; Converted from melder.asc by Macroport.

(DEFUN draw-melder ()
  ; Lengths are millimetres. Run this in a part with those units.
  (melder 0.0 0.0 0.0 1.0 "-P" "" "KREUZ" "X1" "X2")
  (kreuz 20.0 0.0 0.0 1.0)
  (wecker 40.0 0.0 0.0 1.0 "-P")
  (leuchtdiode 70.0 0.0 0.0 1.0 "-P" "gruen")
  (CAD-REDRAW)
)

; KREUZ: Zeichen fuer Leuchten
; Symbol type 2
(DEFUN kreuz (x y angle-2 scale / c s)
  (SETQ c (* scale (cosd angle-2)))
  (SETQ s (* scale (sind angle-2)))
  (CAD-COLOR 1)
  (CAD-LINE
    (LIST (+ (- x (* 2.8284271247 c)) (* 2.8284271247 s))
      (- (- y (* 2.8284271247 s)) (* 2.8284271247 c)))
    (LIST (- (+ x (* 2.8284271247 c)) (* 2.8284271247 s))
      (+ y (* 2.8284271247 s) (* 2.8284271247 c))))
  (CAD-LINE
    (LIST (+ x (* 2.8284271247 c) (* 2.8284271247 s))
      (- (+ y (* 2.8284271247 s)) (* 2.8284271247 c)))
    (LIST (- (- x (* 2.8284271247 c)) (* 2.8284271247 s))
      (+ (- y (* 2.8284271247 s)) (* 2.8284271247 c))))
)

; MELDER: Meldegeraet, Zeichen waehlbar
; Symbol type 1
; Class MELDEN
(DEFUN melder (x y angle-2 scale betriebsmittel ort zeichen anschluss-oben anschluss-unten / c s
    label width)
  (SETQ c (* scale (cosd angle-2)))
  (SETQ s (* scale (sind angle-2)))
  (CAD-COLOR 1)
  (CAD-LINE (LIST x y) (LIST (+ x (* 4.0 s)) (- y (* 4.0 c))))
  (CAD-CIRCLE (LIST (+ x (* 8.0 s)) (- y (* 8.0 c))) (* 4.0 scale))
  (CAD-LINE (LIST (+ x (* 12.0 s)) (- y (* 12.0 c))) (LIST (+ x (* 16.0 s)) (- y (* 16.0 c))))
  (COND
    ((= zeichen "KREUZ")
      (kreuz (+ x (* 8.0 s)) (- y (* 8.0 c)) angle-2 scale)
    )
    ((/= zeichen "")
      (fail "the symbol that this dialog names was not converted")
    )
  )
  (CAD-COLOR 1)
  (COND
    ((OR (/= ort "") (/= betriebsmittel ""))
      (SETQ label (STRCAT ort betriebsmittel))
      (SETQ width (* 2.975 (FLOAT (STRLEN label))))
      (CAD-TEXT label
        (LIST (+ x (* (- (- width) 6.0) c) (* 9.75 s)) (- (+ y (* (- (- width) 6.0) s)) (* 9.75 c)))
        (* 3.5 scale) (radians angle-2))
    )
  )
  (IF (/= anschluss-oben "")
    (CAD-TEXT anschluss-oben (LIST (+ x c (* 1.8 s)) (- (+ y s) (* 1.8 c))) (* 1.8 scale)
      (radians angle-2))
  )
  (IF (/= anschluss-unten "")
    (CAD-TEXT anschluss-unten (LIST (+ x c (* 16.0 s)) (- (+ y s) (* 16.0 c))) (* 1.8 scale)
      (radians angle-2))
  )
  ; Connection at 0, 0: Anschluss oben
  ; Connection at 0, -16: Anschluss unten
)

; WECKER
(DEFUN wecker (x y angle-2 scale betriebsmittel / c s)
  (SETQ c (* scale (cosd angle-2)))
  (SETQ s (* scale (sind angle-2)))
  (CAD-COLOR 1)
  (draw-arc (LIST (+ x (* 8.0 s)) (- y (* 8.0 c))) (* 5.0 scale) (- angle-2 90.0) (+ angle-2 90.0))
  (CAD-LINE (LIST (+ x (* 13.0 s)) (- y (* 13.0 c))) (LIST (+ x (* 3.0 s)) (- y (* 3.0 c))))
  (CAD-LINE (LIST (- x (* 3.0 c)) (- y (* 3.0 s)))
    (LIST (+ (- x (* 3.0 c)) (* 6.0 s)) (- (- y (* 3.0 s)) (* 6.0 c))))
  (CAD-LINE (LIST (+ (- x (* 3.0 c)) (* 6.0 s)) (- (- y (* 3.0 s)) (* 6.0 c)))
    (LIST (+ x (* 6.0 s)) (- y (* 6.0 c))))
  (CAD-LINE (LIST (+ (- x (* 3.0 c)) (* 16.0 s)) (- (- y (* 3.0 s)) (* 16.0 c)))
    (LIST (+ (- x (* 3.0 c)) (* 10.0 s)) (- (- y (* 3.0 s)) (* 10.0 c))))
  (CAD-LINE (LIST (+ (- x (* 3.0 c)) (* 10.0 s)) (- (- y (* 3.0 s)) (* 10.0 c)))
    (LIST (+ x (* 10.0 s)) (- y (* 10.0 c))))
  (IF (/= betriebsmittel "")
    (CAD-TEXT betriebsmittel (LIST (+ x (* 7.0 c) (* 9.75 s)) (- (+ y (* 7.0 s)) (* 9.75 c)))
      (* 3.5 scale) (radians angle-2))
  )
)

; LEUCHTDIODE
(DEFUN leuchtdiode (x y angle-2 scale betriebsmittel farbe / c s row level left right)
  (SETQ c (* scale (cosd angle-2)))
  (SETQ s (* scale (sind angle-2)))
  (CAD-COLOR 1)
  (CAD-LINE (LIST x y) (LIST (+ x (* 16.0 s)) (- y (* 16.0 c))))
  (CAD-LINE (LIST (+ (- x (* 3.0 c)) (* 5.0 s)) (- (- y (* 3.0 s)) (* 5.0 c)))
    (LIST (+ x (* 3.0 c) (* 5.0 s)) (- (+ y (* 3.0 s)) (* 5.0 c))))
  (CAD-LINE (LIST (+ x (* 3.0 c) (* 5.0 s)) (- (+ y (* 3.0 s)) (* 5.0 c)))
    (LIST (+ x (* 11.0 s)) (- y (* 11.0 c))))
  (CAD-LINE (LIST (+ x (* 11.0 s)) (- y (* 11.0 c)))
    (LIST (+ (- x (* 3.0 c)) (* 5.0 s)) (- (- y (* 3.0 s)) (* 5.0 c))))
  ; Hatching
  (CAD-COLOR 2)
  (SETQ row 1.0)
  (WHILE (<= row 12.0)
    (SETQ level (- (* 0.5 row) 11.25))
    (SETQ left (* -0.5 (+ level 11.0)))
    (SETQ right (+ (* 0.5 (+ level 5.0)) 3.0))
    (CAD-LINE (LIST (- (+ x (* left c)) (* level s)) (+ y (* left s) (* level c)))
      (LIST (- (+ x (* right c)) (* level s)) (+ y (* right s) (* level c))))
    (SETQ row (+ row 1.0))
  )
  (CAD-COLOR 1)
  (CAD-LINE (LIST (+ (- x (* 3.0 c)) (* 11.0 s)) (- (- y (* 3.0 s)) (* 11.0 c)))
    (LIST (+ x (* 3.0 c) (* 11.0 s)) (- (+ y (* 3.0 s)) (* 11.0 c))))
  (CAD-COLOR 2)
  (CAD-LINE (LIST (+ x (* 4.0 c) (* 8.0 s)) (- (+ y (* 4.0 s)) (* 8.0 c)))
    (LIST (+ x (* 7.0 c) (* 5.0 s)) (- (+ y (* 7.0 s)) (* 5.0 c))))
  (CAD-LINE (LIST (+ x (* 7.0 c) (* 5.0 s)) (- (+ y (* 7.0 s)) (* 5.0 c)))
    (LIST (+ x (* 5.5 c) (* 5.5 s)) (- (+ y (* 5.5 s)) (* 5.5 c))))
  (CAD-LINE (LIST (+ x (* 4.0 c) (* 10.5 s)) (- (+ y (* 4.0 s)) (* 10.5 c)))
    (LIST (+ x (* 7.0 c) (* 7.5 s)) (- (+ y (* 7.0 s)) (* 7.5 c))))
  (CAD-LINE (LIST (+ x (* 7.0 c) (* 7.5 s)) (- (+ y (* 7.0 s)) (* 7.5 c)))
    (LIST (+ x (* 5.5 c) (* 8.0 s)) (- (+ y (* 5.5 s)) (* 8.0 c))))
  (CAD-COLOR 1)
  (IF (/= betriebsmittel "")
    (CAD-TEXT betriebsmittel (LIST (+ x (* 9.0 c) (* 7.0 s)) (- (+ y (* 9.0 s)) (* 7.0 c)))
      (* 3.5 scale) (radians angle-2))
  )
  (IF (/= farbe "")
    (CAD-TEXT farbe (LIST (+ x (* 9.0 c) (* 11.5 s)) (- (+ y (* 9.0 s)) (* 11.5 c))) (* 2.5 scale)
      (radians angle-2))
  )
)

; The functions from here on were added by Macroport.

; Ends the program with an error
(DEFUN fail (reason)
  (CAD-REDRAW)
  (QUIT (STRCAT "MACRO ERROR: " reason))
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

(draw-melder)
