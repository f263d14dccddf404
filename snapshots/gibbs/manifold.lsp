; Port face of a hydraulic manifold
; Converted from manifold.mac by Macroport.

(DEFUN manifold (/ portsize ports smallest web i along high txt)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ portsize (new-array 6 0.0 nil))
  (SETQ ports (answered (ask-number "Number of ports" 4.0)))
  (SETQ smallest (answered (ask-number "Smallest thread" 12.0)))
  (SETQ web (answered (ask-number "Web between ports" 8.0)))
  (COND
    ((< ports 1.0)
      (WRITE-LINE "One port at least")
      (finish)
    )
  )
  (COND
    ((> ports 6.0)
      (WRITE-LINE "Six ports at most")
      (finish)
    )
  )
  ; threads go up in steps of 2
  (SETQ i 1.0)
  (WHILE (<= i (MAX 1.0 ports))
    (SETQ portsize (with-item portsize i (+ smallest (* 2.0 (- i 1.0)))))
    (SETQ i (+ i 1.0))
  )
  (SETQ along web)
  (SETQ i 1.0)
  (WHILE (<= i (MAX 1.0 ports))
    (SETQ along (port along (item portsize i) web))
    (SETQ i (+ i 1.0))
  )
  (SETQ high (+ (* 2.0 (item portsize ports)) (* 2.0 web)))
  (CAD-LINE (LIST 0.0 (/ (- high) 2.0)) (LIST along (/ (- high) 2.0)))
  (CAD-LINE (LIST along (/ (- high) 2.0)) (LIST along (/ high 2.0)))
  (CAD-LINE (LIST along (/ high 2.0)) (LIST 0.0 (/ high 2.0)))
  (CAD-LINE (LIST 0.0 (/ high 2.0)) (LIST 0.0 (/ (- high) 2.0)))
  (SETQ txt (formatted (+ along 3.0) "##0.0"))
  (WRITE-LINE (STRCAT "Saw the block to " txt " long"))
  (CAD-REDRAW)
)

; One port with its spot face; moves edge on past it
(DEFUN port (edge thread gap / spot)
  (SETQ spot (* 0.8 thread))
  (CAD-CIRCLE (LIST (+ edge spot) 0.0) spot)
  ; tapping size
  (CAD-CIRCLE (LIST (+ edge spot) 0.0) (/ (- thread 1.5) 2.0))
  (SETQ edge (+ edge (* 2.0 spot) gap))
  edge
)

; Added by Macroport: a number after a pattern of 0, #, ~, . and +
(DEFUN formatted (amount pattern / wholes parts point mark-at mark shown unused shown-parts
    sign-2 spare filled fill-at)
  (SETQ wholes "")
  (SETQ parts "")
  (SETQ point "")
  (SETQ mark-at 1.0)
  (WHILE (<= mark-at (FLOAT (STRLEN pattern)))
    (SETQ mark (text-part pattern mark-at mark-at))
    (IF (= mark ".") (SETQ point "."))
    (COND
      ((> (text-position "0#~" mark) 0.0)
        (IF (= point "") (SETQ wholes (STRCAT wholes mark)))
        (IF (= point ".") (SETQ parts (STRCAT parts mark)))
      )
    )
    (SETQ mark-at (+ mark-at 1.0))
  )
  (SETQ shown (fixed (ABS amount) 0.0 (FLOAT (STRLEN parts))))
  (IF (= (text-part shown 1.0 1.0) "0") (SETQ shown (text-part shown 2.0 (FLOAT (STRLEN shown)))))
  (IF (= (FLOAT (STRLEN parts)) 0.0) (SETQ shown (STRCAT shown point)))
  (SETQ unused
    (- (+ (FLOAT (STRLEN wholes)) (FLOAT (STRLEN point)) (FLOAT (STRLEN parts)))
      (FLOAT (STRLEN shown))))
  (SETQ shown-parts (FLOAT (STRLEN parts)))
  (WHILE
    (AND (> shown-parts 0.0)
      (= (text-part shown (FLOAT (STRLEN shown)) (FLOAT (STRLEN shown))) "0"))
    (SETQ shown (text-part shown 1.0 (- (FLOAT (STRLEN shown)) 1.0)))
    (SETQ shown-parts (- shown-parts 1.0))
  )
  (SETQ sign-2 "")
  (IF (> (text-position pattern "+") 0.0) (SETQ sign-2 "+"))
  (IF (AND (< amount 0.0) (> (FLOAT (STRLEN shown)) (FLOAT (STRLEN point)))) (SETQ sign-2 "-"))
  (SETQ spare
    (STRCAT (text-part wholes 1.0 unused) "*"
      (text-part parts (+ shown-parts 1.0) (FLOAT (STRLEN parts)))))
  (SETQ filled "")
  (SETQ fill-at 1.0)
  (WHILE (<= fill-at (FLOAT (STRLEN spare)))
    (SETQ mark (text-part spare fill-at fill-at))
    (IF (= mark "0") (SETQ filled (STRCAT filled "0")))
    (IF (= mark "~") (SETQ filled (STRCAT filled " ")))
    (IF (= mark "*") (SETQ filled (STRCAT filled shown)))
    (SETQ fill-at (+ fill-at 1.0))
  )
  (IF (= filled point) (SETQ filled (STRCAT "0" point)))
  (SETQ shown (STRCAT sign-2 filled))
  shown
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

(manifold)
