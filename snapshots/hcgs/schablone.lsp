; Drilling template: pick the holes one by one, then cancel
; The outline is laid round them with a margin
; Converted from schablone.mac by Macroport.

(DEFUN schablone (/ p1x p1y p1set part-2 drill margin count loop-done pesc kind va vb vc vd
    box-left box-bottom box-right box-top drawn parts kinds xa ya xb yb rows xmin ymin xmax ymax
    given)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ parts (new-array 10001 0.0 nil))
  (SETQ kinds (new-array 10001 0.0 nil))
  (SETQ xa (new-array 10001 0.0 nil))
  (SETQ ya (new-array 10001 0.0 nil))
  (SETQ xb (new-array 10001 0.0 nil))
  (SETQ yb (new-array 10001 0.0 nil))
  (SETQ drawn (new-array 10001 nil nil))
  (SETQ p1x 0.0)
  (SETQ p1y 0.0)
  (SETQ p1set nil)
  (SETQ rows 0.0)
  (SETQ part-2 0.0)
  ; Entities are kept in a table, so that they can be found again
  (SETQ drill (answered (ask-number "Drill diameter" 8.5)))
  (SETQ margin (answered (ask-number "Margin round the holes" 15.0)))
  (SETQ count 0.0)
  (WRITE-LINE "Pick each hole; cancel when done")
  (SETQ loop-done nil)
  (WHILE (NOT loop-done)
    (SETQ given (CAD-GETPOINT "Centre of the hole") pesc (NULL given))
    (IF given (SETQ p1x (FLOAT (CAR given)) p1y (FLOAT (CADR given))))
    (IF (NOT pesc) (SETQ p1set T))
    (COND
      (pesc
        (SETQ loop-done T)
      )
      (T
        (COND
          ((NOT p1set)
            (SETQ given (answered (CAD-GETPOINT "P1"))
              p1x (FLOAT (CAR given))
              p1y (FLOAT (CADR given)))
            (SETQ p1set T)
          )
        )
        (SETQ kind 3.0)
        (SETQ va p1x)
        (SETQ vb p1y)
        (SETQ vc (/ drill 2.0))
        (SETQ vd 0.0)
        (add-entity part-2 kind va vb vc vd)
        (SETQ count (+ count 1.0))
      )
    )
  )
  (IF (= count 0.0) (finish))
  ; Fit all, which leaves the extents in ZW, ZX, ZY and ZZ
  ; Left out, as it changes only the screen: a redraw
  (extents)
  (SETQ box-left xmin)
  (SETQ box-bottom ymin)
  (SETQ box-right xmax)
  (SETQ box-top ymax)
  (SETQ kind 2.0)
  (SETQ va (- box-left margin))
  (SETQ vb (- box-bottom margin))
  (SETQ vc (+ box-right margin))
  (SETQ vd (- box-bottom margin))
  (add-entity part-2 kind va vb vc vd)
  (SETQ kind 2.0)
  (SETQ va (+ box-right margin))
  (SETQ vb (- box-bottom margin))
  (SETQ vc (+ box-right margin))
  (SETQ vd (+ box-top margin))
  (add-entity part-2 kind va vb vc vd)
  (SETQ kind 2.0)
  (SETQ va (+ box-right margin))
  (SETQ vb (+ box-top margin))
  (SETQ vc (- box-left margin))
  (SETQ vd (+ box-top margin))
  (add-entity part-2 kind va vb vc vd)
  (SETQ kind 2.0)
  (SETQ va (- box-left margin))
  (SETQ vb (+ box-top margin))
  (SETQ vc (- box-left margin))
  (SETQ vd (- box-bottom margin))
  (add-entity part-2 kind va vb vc vd)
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

; Added by Macroport: the box round all that has been drawn
(DEFUN extents (/ seen i xlo ylo xhi yhi)
  (SETQ xmin 0.0)
  (SETQ ymin 0.0)
  (SETQ xmax 0.0)
  (SETQ ymax 0.0)
  (SETQ seen 0.0)
  (SETQ i 1.0)
  (WHILE (<= i rows)
    (COND
      ((> (item kinds i) 0.0)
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
          ((= seen 0.0)
            (SETQ xmin xlo)
            (SETQ ymin ylo)
            (SETQ xmax xhi)
            (SETQ ymax yhi)
          )
        )
        (SETQ xmin (MIN xmin xlo))
        (SETQ ymin (MIN ymin ylo))
        (SETQ xmax (MAX xmax xhi))
        (SETQ ymax (MAX ymax yhi))
        (SETQ seen 1.0)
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

(schablone)
