; Left and right hand gussets, nested in pairs along a strip
; Converted from nest.mac by Macroport.

(DEFUN nest (/ leg pairs count i ref kind xc yc start-x start-y end-x end-y chosen centre-x
    centre-y radius kind-2 features pen-x pen-y last-index last-found given)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ start-x (new-array 100000 0.0 nil))
  (SETQ start-y (new-array 100000 0.0 nil))
  (SETQ end-x (new-array 100000 0.0 nil))
  (SETQ end-y (new-array 100000 0.0 nil))
  (SETQ chosen (new-array 100000 0.0 nil))
  (SETQ centre-x (new-array 100000 0.0 nil))
  (SETQ centre-y (new-array 100000 0.0 nil))
  (SETQ radius (new-array 100000 0.0 nil))
  (SETQ kind-2 (new-array 100000 0.0 nil))
  (SETQ features 0.0)
  (SETQ last-index 0.0)
  (SETQ last-found 0.0)
  ; Features are kept in a table, and drawn when the program ends
  (SETQ leg (answered (ask-number "Leg length" 60.0)))
  (SETQ pairs (answered (ask-number "Pairs" 3.0)))
  (COND
    ((< leg 20.0)
      (WRITE-LINE "The legs are too short for the holes")
      (draw-features)
      (finish)
    )
  )
  (COND
    ((> pairs 8.0)
      (WRITE-LINE "The strip holds eight pairs")
      (draw-features)
      (finish)
    )
  )
  (SETQ pen-x 4.0)
  (SETQ pen-y 0.0)
  (line-to (+ 4.0 leg) 0.0)
  (line-to (+ 4.0 leg) 10.0)
  (line-to 14.0 leg)
  (line-to 4.0 leg)
  (line-to 4.0 0.0)
  (add-circle (+ 4.0 (/ leg 4.0)) (/ leg 4.0) 3.3)
  (select-all)
  (transform -1.0 0.0 0.0 1.0 1.0 0.0 0.0 0.0 1.0)
  (select-all)
  (IF (> pairs 1.0) (transform 1.0 0.0 0.0 1.0 1.0 (+ (* 2.0 leg) 16.0) 0.0 0.0 (- pairs 1.0)))
  ; spot every hole for drilling
  (select-all)
  (SETQ count (selected-count))
  (SETQ i 1.0)
  (WHILE (<= i (MAX 1.0 count))
    (SETQ ref (selected i))
    (SETQ kind (kind-of ref))
    (COND
      ((= kind 3.0)
        (SETQ given (round-data ref 1.0 3.0) xc (CAR given) yc (CADR given))
        (add-ends 1.0 xc yc xc yc)
      )
    )
    (SETQ i (+ i 1.0))
  )
  (deselect-all)
  (draw-features)
  (CAD-REDRAW)
)

; Added by Macroport: draws all that the table holds
(DEFUN draw-features (/ row)
  (SETQ row 1.0)
  (WHILE (<= row features)
    (IF (= (item kind-2 row) 1.0) (CAD-POINT (LIST (item start-x row) (item start-y row))))
    (IF (= (item kind-2 row) 2.0)
      (CAD-LINE (LIST (item start-x row) (item start-y row))
        (LIST (item end-x row) (item end-y row)))
    )
    (IF (= (item kind-2 row) 3.0)
      (CAD-CIRCLE (LIST (item centre-x row) (item centre-y row)) (item radius row))
    )
    (SETQ row (+ row 1.0))
  )
)

; Added by Macroport: adds a row to the table of features
(DEFUN new-feature (new-kind)
  (IF (= features 100000.0) (fail "the table of features is full"))
  (SETQ features (+ features 1.0))
  (SETQ chosen (with-item chosen features 0.0))
  (SETQ start-x (with-item start-x features 0.0))
  (SETQ start-y (with-item start-y features 0.0))
  (SETQ end-x (with-item end-x features 0.0))
  (SETQ end-y (with-item end-y features 0.0))
  (SETQ centre-x (with-item centre-x features 0.0))
  (SETQ centre-y (with-item centre-y features 0.0))
  (SETQ radius (with-item radius features 0.0))
  (SETQ kind-2 (with-item kind-2 features new-kind))
)

; Added by Macroport: adds a feature with these ends
(DEFUN add-ends (ends-kind x1 y1 x2 y2)
  (new-feature ends-kind)
  (SETQ start-x (with-item start-x features x1))
  (SETQ start-y (with-item start-y features y1))
  (SETQ end-x (with-item end-x features x2))
  (SETQ end-y (with-item end-y features y2))
)

; Added by Macroport: adds a line
(DEFUN add-line (from-x from-y to-x to-y)
  (IF (> (SQRT (+ (EXPT (- to-x from-x) 2.0) (EXPT (- to-y from-y) 2.0))) 0.000000001)
    (add-ends 2.0 from-x from-y to-x to-y)
  )
)

; Added by Macroport: moves on in a contour, and adds any feature after the newest to it
(DEFUN link (newest next-x next-y)
  (SETQ pen-x next-x)
  (SETQ pen-y next-y)
)

; Added by Macroport: adds a line to the contour
(DEFUN line-to (line-x line-y / before-line)
  (SETQ before-line features)
  (add-line pen-x pen-y line-x line-y)
  (link before-line line-x line-y)
)

; Added by Macroport: adds a circle
(DEFUN add-circle (mid-x mid-y size)
  (COND
    ((> size 0.000000001)
      (new-feature 3.0)
      (SETQ centre-x (with-item centre-x features mid-x))
      (SETQ centre-y (with-item centre-y features mid-y))
      (SETQ radius (with-item radius features size))
    )
  )
)

; Added by Macroport: selects (1), deselects (0) or erases (-1) a feature
(DEFUN mark (marked how)
  (IF (> (item kind-2 marked) 0.0) (SETQ chosen (with-item chosen marked (MAX how 0.0))))
  (IF (< how 0.0) (SETQ kind-2 (with-item kind-2 marked 0.0)))
  (SETQ last-index 0.0)
)

; Added by Macroport: selects all features
(DEFUN select-all (/ any)
  (SETQ any 1.0)
  (WHILE (<= any features)
    (mark any 1.0)
    (SETQ any (+ any 1.0))
  )
)

; Added by Macroport: copies the selected features, and selects the copies in their place
(DEFUN duplicate (/ originals source)
  (SETQ originals features)
  (SETQ source 1.0)
  (WHILE (<= source originals)
    (COND
      ((= (item chosen source) 1.0)
        (new-feature 0.0)
        (SETQ kind-2 (with-item kind-2 features (item kind-2 source)))
        (SETQ chosen (with-item chosen features (item chosen source)))
        (SETQ start-x (with-item start-x features (item start-x source)))
        (SETQ start-y (with-item start-y features (item start-y source)))
        (SETQ end-x (with-item end-x features (item end-x source)))
        (SETQ end-y (with-item end-y features (item end-y source)))
        (SETQ centre-x (with-item centre-x features (item centre-x source)))
        (SETQ centre-y (with-item centre-y features (item centre-y source)))
        (SETQ radius (with-item radius features (item radius source)))
        (mark source 0.0)
      )
    )
    (SETQ source (+ source 1.0))
  )
)

; Added by Macroport: moves the selection, or else makes each copy from the one before
(DEFUN transform (xx xy yx yy zz shift-x shift-y shift-z copies / older copy moved was-x was-y)
  (SETQ older 0.0)
  (SETQ copy 1.0)
  (WHILE (<= copy (MAX 1.0 copies))
    (COND
      ((>= copies 1.0)
        (SETQ older features)
        (duplicate)
      )
    )
    (SETQ moved (+ older 1.0))
    (WHILE (<= moved features)
      (COND
        ((= (item chosen moved) 1.0)
          (SETQ was-x (item start-x moved))
          (SETQ was-y (item start-y moved))
          (SETQ start-x (with-item start-x moved (+ (* xx was-x) (* xy was-y) shift-x)))
          (SETQ start-y (with-item start-y moved (+ (* yx was-x) (* yy was-y) shift-y)))
          (SETQ was-x (item end-x moved))
          (SETQ was-y (item end-y moved))
          (SETQ end-x (with-item end-x moved (+ (* xx was-x) (* xy was-y) shift-x)))
          (SETQ end-y (with-item end-y moved (+ (* yx was-x) (* yy was-y) shift-y)))
          (SETQ was-x (item centre-x moved))
          (SETQ was-y (item centre-y moved))
          (SETQ centre-x (with-item centre-x moved (+ (* xx was-x) (* xy was-y) shift-x)))
          (SETQ centre-y (with-item centre-y moved (+ (* yx was-x) (* yy was-y) shift-y)))
          (SETQ radius (with-item radius moved (* (item radius moved) (ABS zz))))
        )
      )
      (SETQ moved (+ moved 1.0))
    )
    (SETQ copy (+ copy 1.0))
  )
)

; Added by Macroport: how many features are selected
(DEFUN selected-count (/ selection counted)
  (SETQ selection 0.0)
  (SETQ counted 1.0)
  (WHILE (<= counted features)
    (SETQ selection (+ selection (item chosen counted)))
    (SETQ counted (+ counted 1.0))
  )
  selection
)

; Added by Macroport: one of the selected features, sought from the one that was asked for last
(DEFUN selected (index / found)
  (IF (< index 1.0) (fail "the selection has no such feature"))
  (COND
    ((OR (= last-index 0.0) (< index last-index))
      (SETQ last-index 0.0)
      (SETQ last-found 0.0)
    )
  )
  (WHILE (< last-index index)
    (IF (= last-found features) (fail "the selection has no such feature"))
    (SETQ last-found (+ last-found 1.0))
    (SETQ last-index (+ last-index (item chosen last-found)))
  )
  (SETQ found last-found)
  found
)

; Added by Macroport: the kind of a feature, which has to exist
(DEFUN kind-of (wanted / its-kind)
  (IF (OR (< wanted 1.0) (> wanted features) (/= wanted (trunc wanted)))
    (fail "there is no such feature")
  )
  (SETQ its-kind (item kind-2 wanted))
  (IF (= its-kind 0.0) (fail "there is no such feature"))
  its-kind
)

; Added by Macroport: the radius, sense and centre of a circle (3) or an arc (4)
(DEFUN round-data (asked world expected / actual at-x at-y)
  (SETQ actual (kind-of asked))
  (IF (/= actual expected) (fail "the feature is of another kind"))
  (SETQ at-x (item centre-x asked))
  (SETQ at-y (item centre-y asked))
  (LIST at-x at-y)
)

; Added by Macroport: empties the selection
(DEFUN deselect-all (/ none)
  (SETQ none 1.0)
  (WHILE (<= none features)
    (mark none 0.0)
    (SETQ none (+ none 1.0))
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

; Rounds down. Unlike FIX, it keeps a real a real
(DEFUN floor (number)
  (- (CEIL (- number)))
)

; Rounds towards zero
(DEFUN trunc (number)
  (with-sign (floor (ABS number)) number)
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

(nest)
