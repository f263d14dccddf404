; HALF SECTION OF A JET, DIMENSIONED
; Converted from nozzle.grapl by Macroport.

(DEFUN nozzle (/ wall-due wall-x1 wall-y1 wall-x2 wall-y2 wall-font item-2 v-1 v-2 v-3 cancelled
    stat item-3 ri rt s item-4 ax ay adx ady bx by bdx bdy rend item-5 item-6 pu pv px py qu qv qx
    qy found m1x m1y t1x t1y t2x t2y given)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ wall-due (new-array 6 nil nil))
  (SETQ wall-x1 (new-array 6 0.0 nil))
  (SETQ wall-y1 (new-array 6 0.0 nil))
  (SETQ wall-x2 (new-array 6 0.0 nil))
  (SETQ wall-y2 (new-array 6 0.0 nil))
  (SETQ wall-font (new-array 6 0.0 nil))
  (SETQ item-2 1.0)
  (WHILE (<= item-2 6.0)
    (COND
      ((item wall-due item-2)
        (COND
          ((/= (item wall-font item-2) 0.0)
            (COND
              ((= (item wall-font item-2) 0.0)
                nil
              )
            )
            (COND
              ((= (item wall-font item-2) 3.0)
                ; Left out: line types
                nil
              )
            )
          )
        )
        (CAD-LINE (LIST (item wall-x1 item-2) (item wall-y1 item-2))
          (LIST (item wall-x2 item-2) (item wall-y2 item-2)))
        (COND
          ((/= (item wall-font item-2) 0.0)
            nil
          )
        )
      )
    )
    (SETQ wall-due (with-item wall-due item-2 nil))
    (SETQ item-2 (+ item-2 1.0))
  )
  (SETQ wall-x1 (new-array 6 0.0 nil))
  (SETQ wall-y1 (new-array 6 0.0 nil))
  (SETQ wall-x2 (new-array 6 0.0 nil))
  (SETQ wall-y2 (new-array 6 0.0 nil))
  (SETQ wall-font (new-array 6 0.0 nil))
  (SETQ v-1 30.0)
  (SETQ v-2 10.0)
  (SETQ v-3 60.0)
  (SETQ given (ask-number "NOZZLE: INLET" v-1) cancelled (NULL given))
  (IF given (SETQ v-1 given))
  (COND
    ((NOT cancelled)
      (SETQ given (ask-number "NOZZLE: THROAT" v-2) cancelled (NULL given))
      (IF given (SETQ v-2 given))
    )
  )
  (COND
    ((NOT cancelled)
      (SETQ given (ask-number "NOZZLE: OVERALL" v-3) cancelled (NULL given))
      (IF given (SETQ v-3 given))
    )
  )
  (IF cancelled
    (SETQ stat 0.0)
    (SETQ stat -1.0)
  )
  (COND
    ((= stat 0.0)
      (SETQ item-3 1.0)
      (WHILE (<= item-3 6.0)
        (COND
          ((item wall-due item-3)
            (COND
              ((/= (item wall-font item-3) 0.0)
                (COND
                  ((= (item wall-font item-3) 0.0)
                    nil
                  )
                )
                (COND
                  ((= (item wall-font item-3) 3.0)
                    ; Left out: line types
                    nil
                  )
                )
              )
            )
            (CAD-LINE (LIST (item wall-x1 item-3) (item wall-y1 item-3))
              (LIST (item wall-x2 item-3) (item wall-y2 item-3)))
            (COND
              ((/= (item wall-font item-3) 0.0)
                nil
              )
            )
          )
        )
        (SETQ wall-due (with-item wall-due item-3 nil))
        (SETQ item-3 (+ item-3 1.0))
      )
      (finish)
    )
  )
  (SETQ ri (/ v-1 2.0))
  (SETQ rt (/ v-2 2.0))
  (SETQ s v-3)
  (COND
    ((OR (<= rt 0.0) (<= ri rt) (< s (* 3.0 ri)))
      (WRITE-LINE "BAD SIZES")
      (SETQ item-4 1.0)
      (WHILE (<= item-4 6.0)
        (COND
          ((item wall-due item-4)
            (COND
              ((/= (item wall-font item-4) 0.0)
                (COND
                  ((= (item wall-font item-4) 0.0)
                    nil
                  )
                )
                (COND
                  ((= (item wall-font item-4) 3.0)
                    ; Left out: line types
                    nil
                  )
                )
              )
            )
            (CAD-LINE (LIST (item wall-x1 item-4) (item wall-y1 item-4))
              (LIST (item wall-x2 item-4) (item wall-y2 item-4)))
            (COND
              ((/= (item wall-font item-4) 0.0)
                nil
              )
            )
          )
        )
        (SETQ wall-due (with-item wall-due item-4 nil))
        (SETQ item-4 (+ item-4 1.0))
      )
      (finish)
    )
  )
  (COND
    ((item wall-due 1.0)
      (COND
        ((/= (item wall-font 1.0) 0.0)
          (COND
            ((= (item wall-font 1.0) 0.0)
              nil
            )
          )
          (COND
            ((= (item wall-font 1.0) 3.0)
              ; Left out: line types
              nil
            )
          )
        )
      )
      (CAD-LINE (LIST (item wall-x1 1.0) (item wall-y1 1.0))
        (LIST (item wall-x2 1.0) (item wall-y2 1.0)))
      (COND
        ((/= (item wall-font 1.0) 0.0)
          nil
        )
      )
    )
  )
  (SETQ wall-due (with-item wall-due 1.0 nil))
  (SETQ wall-x1 (with-item wall-x1 1.0 0.0))
  (SETQ wall-y1 (with-item wall-y1 1.0 ri))
  (SETQ wall-x2 (with-item wall-x2 1.0 (* 0.7 s)))
  (SETQ wall-y2 (with-item wall-y2 1.0 rt))
  (SETQ wall-font (with-item wall-font 1.0 0.0))
  (SETQ wall-due (with-item wall-due 1.0 T))
  (COND
    ((item wall-due 2.0)
      (COND
        ((/= (item wall-font 2.0) 0.0)
          (COND
            ((= (item wall-font 2.0) 0.0)
              nil
            )
          )
          (COND
            ((= (item wall-font 2.0) 3.0)
              ; Left out: line types
              nil
            )
          )
        )
      )
      (CAD-LINE (LIST (item wall-x1 2.0) (item wall-y1 2.0))
        (LIST (item wall-x2 2.0) (item wall-y2 2.0)))
      (COND
        ((/= (item wall-font 2.0) 0.0)
          nil
        )
      )
    )
  )
  (SETQ wall-due (with-item wall-due 2.0 nil))
  (SETQ wall-x1 (with-item wall-x1 2.0 (* 0.7 s)))
  (SETQ wall-y1 (with-item wall-y1 2.0 rt))
  (SETQ wall-x2 (with-item wall-x2 2.0 s))
  (SETQ wall-y2 (with-item wall-y2 2.0 rt))
  (SETQ wall-font (with-item wall-font 2.0 0.0))
  (SETQ wall-due (with-item wall-due 2.0 T))
  (COND
    ((item wall-due 3.0)
      (COND
        ((/= (item wall-font 3.0) 0.0)
          (COND
            ((= (item wall-font 3.0) 0.0)
              nil
            )
          )
          (COND
            ((= (item wall-font 3.0) 3.0)
              ; Left out: line types
              nil
            )
          )
        )
      )
      (CAD-LINE (LIST (item wall-x1 3.0) (item wall-y1 3.0))
        (LIST (item wall-x2 3.0) (item wall-y2 3.0)))
      (COND
        ((/= (item wall-font 3.0) 0.0)
          nil
        )
      )
    )
  )
  (SETQ wall-due (with-item wall-due 3.0 nil))
  (SETQ wall-x1 (with-item wall-x1 3.0 s))
  (SETQ wall-y1 (with-item wall-y1 3.0 rt))
  (SETQ wall-x2 (with-item wall-x2 3.0 s))
  (SETQ wall-y2 (with-item wall-y2 3.0 (+ ri 5.0)))
  (SETQ wall-font (with-item wall-font 3.0 0.0))
  (SETQ wall-due (with-item wall-due 3.0 T))
  (COND
    ((item wall-due 4.0)
      (COND
        ((/= (item wall-font 4.0) 0.0)
          (COND
            ((= (item wall-font 4.0) 0.0)
              nil
            )
          )
          (COND
            ((= (item wall-font 4.0) 3.0)
              ; Left out: line types
              nil
            )
          )
        )
      )
      (CAD-LINE (LIST (item wall-x1 4.0) (item wall-y1 4.0))
        (LIST (item wall-x2 4.0) (item wall-y2 4.0)))
      (COND
        ((/= (item wall-font 4.0) 0.0)
          nil
        )
      )
    )
  )
  (SETQ wall-due (with-item wall-due 4.0 nil))
  (SETQ wall-x1 (with-item wall-x1 4.0 s))
  (SETQ wall-y1 (with-item wall-y1 4.0 (+ ri 5.0)))
  (SETQ wall-x2 (with-item wall-x2 4.0 0.0))
  (SETQ wall-y2 (with-item wall-y2 4.0 (+ ri 5.0)))
  (SETQ wall-font (with-item wall-font 4.0 0.0))
  (SETQ wall-due (with-item wall-due 4.0 T))
  (COND
    ((item wall-due 5.0)
      (COND
        ((/= (item wall-font 5.0) 0.0)
          (COND
            ((= (item wall-font 5.0) 0.0)
              nil
            )
          )
          (COND
            ((= (item wall-font 5.0) 3.0)
              ; Left out: line types
              nil
            )
          )
        )
      )
      (CAD-LINE (LIST (item wall-x1 5.0) (item wall-y1 5.0))
        (LIST (item wall-x2 5.0) (item wall-y2 5.0)))
      (COND
        ((/= (item wall-font 5.0) 0.0)
          nil
        )
      )
    )
  )
  (SETQ wall-due (with-item wall-due 5.0 nil))
  (SETQ wall-x1 (with-item wall-x1 5.0 0.0))
  (SETQ wall-y1 (with-item wall-y1 5.0 (+ ri 5.0)))
  (SETQ wall-x2 (with-item wall-x2 5.0 0.0))
  (SETQ wall-y2 (with-item wall-y2 5.0 ri))
  (SETQ wall-font (with-item wall-font 5.0 0.0))
  (SETQ wall-due (with-item wall-due 5.0 T))
  ; From WALL(6)=CHAMFR/XSMALL,WALL(4),YSMALL,WALL(3),3,45,TRIM
  (SETQ ax (item wall-x1 4.0))
  (SETQ ay (item wall-y1 4.0))
  (SETQ adx (- (item wall-x2 4.0) (item wall-x1 4.0)))
  (SETQ ady (- (item wall-y2 4.0) (item wall-y1 4.0)))
  (SETQ bx (item wall-x1 3.0))
  (SETQ by (item wall-y1 3.0))
  (SETQ bdx (- (item wall-x2 3.0) (item wall-x1 3.0)))
  (SETQ bdy (- (item wall-y2 3.0) (item wall-y1 3.0)))
  (chamfer -1.0 0.0 0.0 -1.0 3.0 45.0 ax ay adx ady bx by bdx bdy)
  (SETQ adx (- (item wall-x2 4.0) (item wall-x1 4.0)))
  (SETQ rend 1.0)
  (IF (> (- adx) 0.0) (SETQ rend 0.0))
  (COND
    ((= rend 0.0)
      (SETQ wall-x1 (with-item wall-x1 4.0 t1x))
      (SETQ wall-y1 (with-item wall-y1 4.0 t1y))
    )
    (T
      (SETQ wall-x2 (with-item wall-x2 4.0 t1x))
      (SETQ wall-y2 (with-item wall-y2 4.0 t1y))
    )
  )
  (SETQ ady (- (item wall-y2 3.0) (item wall-y1 3.0)))
  (SETQ rend 1.0)
  (IF (> (- ady) 0.0) (SETQ rend 0.0))
  (COND
    ((= rend 0.0)
      (SETQ wall-x1 (with-item wall-x1 3.0 t2x))
      (SETQ wall-y1 (with-item wall-y1 3.0 t2y))
    )
    (T
      (SETQ wall-x2 (with-item wall-x2 3.0 t2x))
      (SETQ wall-y2 (with-item wall-y2 3.0 t2y))
    )
  )
  (COND
    ((item wall-due 6.0)
      (COND
        ((/= (item wall-font 6.0) 0.0)
          (COND
            ((= (item wall-font 6.0) 0.0)
              nil
            )
          )
          (COND
            ((= (item wall-font 6.0) 3.0)
              ; Left out: line types
              nil
            )
          )
        )
      )
      (CAD-LINE (LIST (item wall-x1 6.0) (item wall-y1 6.0))
        (LIST (item wall-x2 6.0) (item wall-y2 6.0)))
      (COND
        ((/= (item wall-font 6.0) 0.0)
          nil
        )
      )
    )
  )
  (SETQ wall-due (with-item wall-due 6.0 nil))
  (SETQ wall-x1 (with-item wall-x1 6.0 t1x))
  (SETQ wall-y1 (with-item wall-y1 6.0 t1y))
  (SETQ wall-x2 (with-item wall-x2 6.0 t2x))
  (SETQ wall-y2 (with-item wall-y2 6.0 t2y))
  (SETQ wall-font (with-item wall-font 6.0 0.0))
  (CAD-LINE (LIST (item wall-x1 6.0) (item wall-y1 6.0))
    (LIST (item wall-x2 6.0) (item wall-y2 6.0)))
  ; UNTRANSLATED nozzle.grapl line 18: SECTON/NUMBER,6,WALL(1)
  ;   (ILISP has no command for section lining)
  (WRITE-LINE "Not translated: line 18")
  (SETQ item-5 1.0)
  (WHILE (<= item-5 6.0)
    (SETQ ax (item wall-x1 item-5))
    (SETQ ay (item wall-y1 item-5))
    (SETQ adx (- (item wall-x2 item-5) (item wall-x1 item-5)))
    (SETQ ady (- (item wall-y2 item-5) (item wall-y1 item-5)))
    (COND
      ((/= (item wall-font item-5) 0.0)
        (COND
          ((= (item wall-font item-5) 0.0)
            nil
          )
        )
        (COND
          ((= (item wall-font item-5) 3.0)
            ; Left out: line types
            nil
          )
        )
      )
    )
    (CAD-LINE (LIST ax (- ay)) (LIST (+ ax adx) (- (- ay) ady)))
    (COND
      ((/= (item wall-font item-5) 0.0)
        nil
      )
    )
    (SETQ item-5 (+ item-5 1.0))
  )
  ; UNTRANSLATED nozzle.grapl line 21: LDIMEN/HORIZ,WALL(5),YLARGE,WALL(3),YLARGE,S/2-4,10
  ;   (ILISP has no command for a dimension)
  (WRITE-LINE "Not translated: line 21")
  ; Left out: line types
  (CAD-LINE (LIST -5.0 0.0) (LIST (+ s 5.0) 0.0))
  (SETQ item-6 1.0)
  (WHILE (<= item-6 6.0)
    (COND
      ((item wall-due item-6)
        (COND
          ((/= (item wall-font item-6) 3.0)
            (COND
              ((= (item wall-font item-6) 0.0)
                nil
              )
            )
            (COND
              ((= (item wall-font item-6) 3.0)
                ; Left out: line types
                nil
              )
            )
          )
        )
        (CAD-LINE (LIST (item wall-x1 item-6) (item wall-y1 item-6))
          (LIST (item wall-x2 item-6) (item wall-y2 item-6)))
        (COND
          ((/= (item wall-font item-6) 3.0)
            ; Left out: line types
            nil
          )
        )
      )
    )
    (SETQ wall-due (with-item wall-due item-6 nil))
    (SETQ item-6 (+ item-6 1.0))
  )
  (CAD-REDRAW)
)

; Added by Macroport: P and Q, which keep distances to the left of A and B
(DEFUN tracks (left-of-a left-of-b ax ay adx ady bx by bdx bdy)
  (SETQ pu (/ adx (SQRT (+ (EXPT adx 2.0) (EXPT ady 2.0)))))
  (SETQ pv (/ ady (SQRT (+ (EXPT adx 2.0) (EXPT ady 2.0)))))
  (SETQ px (- ax (* left-of-a pv)))
  (SETQ py (+ ay (* left-of-a pu)))
  (SETQ qu (/ bdx (SQRT (+ (EXPT bdx 2.0) (EXPT bdy 2.0)))))
  (SETQ qv (/ bdy (SQRT (+ (EXPT bdx 2.0) (EXPT bdy 2.0)))))
  (SETQ qx (- bx (* left-of-b qv)))
  (SETQ qy (+ by (* left-of-b qu)))
)

; Added by Macroport: where P and Q cross: found is 0, 1 or 2
(DEFUN meet (/ sine reach)
  (SETQ found 0.0)
  (SETQ m1x 0.0)
  (SETQ m1y 0.0)
  (SETQ sine (- (* pu qv) (* pv qu)))
  (COND
    ((> (ABS sine) 0.000000001)
      (SETQ reach (/ (- (* (- qx px) qv) (* (- qy py) qu)) sine))
      (SETQ found 1.0)
      (SETQ m1x (+ px (* reach pu)))
      (SETQ m1y (+ py (* reach pv)))
    )
  )
)

; Added by Macroport: where A and B cross
(DEFUN crossings (ax ay adx ady bx by bdx bdy)
  (tracks 0.0 0.0 ax ay adx ady bx by bdx bdy)
  (meet)
  (IF (= found 0.0) (fail "the curves do not cross"))
)

; Added by Macroport: the ends of a chamfer between the lines A and B
(DEFUN chamfer (end1x end1y end2x end2y set-back bevel ax ay adx ady bx by bdx bdy / sense1
    sense2 third other)
  (crossings ax ay adx ady bx by bdx bdy)
  (SETQ sense1 (with-sign 1.0 (+ (* pu end1x) (* pv end1y))))
  (SETQ sense2 (with-sign 1.0 (+ (* qu end2x) (* qv end2y))))
  (SETQ third
    (+ (* (sind bevel) sense1 sense2 (+ (* pu qu) (* pv qv)))
      (* (cosd bevel) (ABS (- (* pu qv) (* pv qu))))))
  (IF (OR (<= bevel 0.0) (>= bevel 180.0) (<= third 0.000000001))
    (fail "the chamfer never meets the second line")
  )
  (SETQ other (/ (* sense2 set-back (sind bevel)) third))
  (SETQ t1x (+ m1x (* sense1 set-back pu)))
  (SETQ t1y (+ m1y (* sense1 set-back pv)))
  (SETQ t2x (+ m1x (* other qu)))
  (SETQ t2y (+ m1y (* other qv)))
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

(nozzle)
