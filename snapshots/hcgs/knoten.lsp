; Knotenblech mit Lochreihe entlang der Schraege, als Paar verschachtelt
; Converted from knoten.mac by Macroport.

(DEFUN knoten (/ part-2 breite hoehe loecher kind va vb vc vd px py picked-x1 picked-y1
    picked-x2 picked-y2 measured quer lang i s x1 y1 x2 y2 dx dy drawn parts kinds xa ya xb yb rows
    end-x1 end-y1 end-x2 end-y2)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ parts (new-array 10001 0.0 nil))
  (SETQ kinds (new-array 10001 0.0 nil))
  (SETQ xa (new-array 10001 0.0 nil))
  (SETQ ya (new-array 10001 0.0 nil))
  (SETQ xb (new-array 10001 0.0 nil))
  (SETQ yb (new-array 10001 0.0 nil))
  (SETQ drawn (new-array 10001 nil nil))
  (SETQ part-2 0.0)
  (SETQ rows 0.0)
  ; Entities are kept in a table, so that they can be found again
  (SETQ breite (answered (ask-number "Schenkel waagerecht" 160.0)))
  (SETQ hoehe (answered (ask-number "Schenkel senkrecht" 100.0)))
  (SETQ loecher (answered (ask-integer "Loecher in der Schraege" 3.0)))
  ; Part KNOTEN1 starts here
  (SETQ part-2 (+ part-2 1.0))
  (SETQ kind 2.0)
  (SETQ va 0.0)
  (SETQ vb 0.0)
  (SETQ vc breite)
  (SETQ vd 0.0)
  (add-entity part-2 kind va vb vc vd)
  (SETQ kind 2.0)
  (SETQ va breite)
  (SETQ vb 0.0)
  (SETQ vc breite)
  (SETQ vd 20.0)
  (add-entity part-2 kind va vb vc vd)
  (SETQ kind 2.0)
  (SETQ va breite)
  (SETQ vb 20.0)
  (SETQ vc 20.0)
  (SETQ vd hoehe)
  (add-entity part-2 kind va vb vc vd)
  (SETQ kind 2.0)
  (SETQ va 20.0)
  (SETQ vb hoehe)
  (SETQ vc 0.0)
  (SETQ vd hoehe)
  (add-entity part-2 kind va vb vc vd)
  (SETQ kind 2.0)
  (SETQ va 0.0)
  (SETQ vb hoehe)
  (SETQ vc 0.0)
  (SETQ vd 0.0)
  (add-entity part-2 kind va vb vc vd)
  ; Winkel und Laenge der Schraege aus der Zeichnung abgreifen
  (SETQ px (/ (+ breite 20.0) 2.0))
  (SETQ py (/ (+ hoehe 20.0) 2.0))
  (pick-line px py)
  (SETQ picked-x1 end-x1)
  (SETQ picked-y1 end-y1)
  (SETQ picked-x2 end-x2)
  (SETQ picked-y2 end-y2)
  (IF (= (- picked-x2 picked-x1) 0.0)
    (SETQ measured (* 90.0 (sign (- picked-y2 picked-y1))))
    (SETQ measured (degrees (ATAN (/ (- picked-y2 picked-y1) (- picked-x2 picked-x1)))))
  )
  (IF (< (- picked-x2 picked-x1) 0.0) (SETQ measured (+ measured 180.0)))
  (IF (< measured 0.0) (SETQ measured (+ measured 360.0)))
  (SETQ measured (+ measured 90.0))
  (SETQ kind 2.0)
  (SETQ va breite)
  (SETQ vb 20.0)
  (SETQ vc (+ breite (* 4.0 (cosd measured))))
  (SETQ vd (+ 20.0 (* 4.0 (sind measured))))
  (add-entity part-2 kind va vb vc vd)
  (SETQ quer measured)
  (SETQ lang (SQRT (+ (EXPT (- picked-x2 breite) 2.0) (EXPT (- picked-y2 20.0) 2.0))))
  (SETQ i 1.0)
  (WHILE (<= i (MAX 1.0 loecher))
    (SETQ s (/ (* lang i) (+ loecher 1.0)))
    (SETQ kind 3.0)
    (SETQ va (+ breite (* s (sind quer)) (* 20.0 (cosd quer))))
    (SETQ vb (+ (- 20.0 (* s (cosd quer))) (* 20.0 (sind quer))))
    (SETQ vc 6.5)
    (SETQ vd 0.0)
    (add-entity part-2 kind va vb vc vd)
    (SETQ i (+ i 1.0))
  )
  ; Zweites Teil: alles kopieren und daneben legen
  ; Part KNOTEN2 starts here
  (SETQ part-2 (+ part-2 1.0))
  (SETQ x1 -1.0)
  (SETQ y1 -1.0)
  (SETQ x2 (+ breite 1.0))
  (SETQ y2 (+ hoehe 1.0))
  (copy-inside part-2 x1 y1 x2 y2)
  (SETQ dx (+ breite 10.0))
  (SETQ dy 0.0)
  (move-part part-2 dx dy)
  (CAD-REDRAW)
)

; Added by Macroport: draws one row of the entity table
(DEFUN draw-row (row / made made-2)
  (COND
    ((= (item kinds row) 2.0)
      (SETQ made (CAD-LINE (LIST (item xa row) (item ya row)) (LIST (item xb row) (item yb row))))
      (SETQ drawn (with-item drawn row made))
    )
  )
  (COND
    ((= (item kinds row) 3.0)
      (SETQ made-2 (CAD-CIRCLE (LIST (item xa row) (item ya row)) (item xb row)))
      (SETQ drawn (with-item drawn row made-2))
    )
  )
)

; Added by Macroport: adds an entity to the table and draws it
(DEFUN add-entity (part-2 kind va vb vc vd / row)
  (IF (>= rows 10000.0) (fail "the entity table is full"))
  (SETQ rows (+ rows 1.0))
  (SETQ parts (with-item parts rows part-2))
  (SETQ kinds (with-item kinds rows kind))
  (SETQ xa (with-item xa rows va))
  (SETQ ya (with-item ya rows vb))
  (SETQ xb (with-item xb rows vc))
  (SETQ yb (with-item yb rows vd))
  (SETQ row rows)
  (draw-row row)
)

; Added by Macroport: the ends of the line that passes nearest to a position
(DEFUN pick-line (px py / best least i dx-2 dy-2 along away)
  (SETQ best 0.0)
  (SETQ least 0.0)
  (SETQ i 1.0)
  (WHILE (<= i rows)
    (COND
      ((= (item kinds i) 2.0)
        (SETQ dx-2 (- (item xb i) (item xa i)))
        (SETQ dy-2 (- (item yb i) (item ya i)))
        (SETQ along
          (MAX 0.0
            (MIN 1.0
              (/ (+ (* (- px (item xa i)) dx-2) (* (- py (item ya i)) dy-2))
                (+ (* dx-2 dx-2) (* dy-2 dy-2))))))
        (SETQ away
          (+ (EXPT (- (+ (item xa i) (* along dx-2)) px) 2.0)
            (EXPT (- (+ (item ya i) (* along dy-2)) py) 2.0)))
        (COND
          ((OR (= best 0.0) (< away least))
            (SETQ best i)
            (SETQ least away)
          )
        )
      )
    )
    (SETQ i (+ i 1.0))
  )
  (IF (= best 0.0) (fail "there is no line to pick"))
  (SETQ end-x1 (item xa best))
  (SETQ end-y1 (item ya best))
  (SETQ end-x2 (item xb best))
  (SETQ end-y2 (item yb best))
)

; Added by Macroport: copies the lines and circles inside a rectangle into the current part
(DEFUN copy-inside (part-2 x1 y1 x2 y2 / last-2 i xlo ylo xhi yhi row)
  (SETQ last-2 rows)
  (SETQ i 1.0)
  (WHILE (<= i last-2)
    (COND
      ((OR (= (item kinds i) 2.0) (= (item kinds i) 3.0))
        (SETQ xlo (item xa i))
        (SETQ ylo (item ya i))
        (SETQ xhi (item xa i))
        (SETQ yhi (item ya i))
        (COND
          ((= (item kinds i) 2.0)
            (SETQ xlo (MIN (item xa i) (item xb i)))
            (SETQ ylo (MIN (item ya i) (item yb i)))
            (SETQ xhi (MAX (item xa i) (item xb i)))
            (SETQ yhi (MAX (item ya i) (item yb i)))
          )
        )
        (COND
          ((= (item kinds i) 3.0)
            (SETQ xlo (- (item xa i) (item xb i)))
            (SETQ ylo (- (item ya i) (item xb i)))
            (SETQ xhi (+ (item xa i) (item xb i)))
            (SETQ yhi (+ (item ya i) (item xb i)))
          )
        )
        (COND
          ((AND (<= (MIN x1 x2) xlo) (<= (MIN y1 y2) ylo) (<= xhi (MAX x1 x2)) (<= yhi (MAX y1 y2)))
            (IF (>= rows 10000.0) (fail "the entity table is full"))
            (SETQ rows (+ rows 1.0))
            (SETQ parts (with-item parts rows part-2))
            (SETQ kinds (with-item kinds rows (item kinds i)))
            (SETQ xa (with-item xa rows (item xa i)))
            (SETQ ya (with-item ya rows (item ya i)))
            (SETQ xb (with-item xb rows (item xb i)))
            (SETQ yb (with-item yb rows (item yb i)))
            (SETQ row rows)
            (draw-row row)
          )
        )
      )
    )
    (SETQ i (+ i 1.0))
  )
)

; Added by Macroport: moves the current part
(DEFUN move-part (part-2 dx dy / i row)
  (SETQ i 1.0)
  (WHILE (<= i rows)
    (COND
      ((= (item parts i) part-2)
        (SETQ xa (with-item xa i (+ (item xa i) dx)))
        (SETQ ya (with-item ya i (+ (item ya i) dy)))
        (COND
          ((= (ABS (item kinds i)) 2.0)
            (SETQ xb (with-item xb i (+ (item xb i) dx)))
            (SETQ yb (with-item yb i (+ (item yb i) dy)))
          )
        )
        (COND
          ((> (item kinds i) 0.0)
            (CAD-DELETE (item drawn i))
            (SETQ row i)
            (draw-row row)
          )
        )
      )
    )
    (SETQ i (+ i 1.0))
  )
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

(knoten)
