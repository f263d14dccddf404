; SHEET FRAME AND TITLE BLOCK
; Converted from title.gpl by Macroport.
; New name, old name:
;   PART-2  PART

(DEFUN title (/ new-part part-2 row sx sy kind cancelled stat sheets x qy txt figure txt-2 yes
    ians today given)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ new-part "")
  (SETQ part-2 "                        ")
  (SETQ row "                              ")
  (SETQ sx (new-array 3 0.0 (LIST 297.0 420.0 594.0)))
  (SETQ sy (new-array 3 0.0 (LIST 210.0 297.0 420.0)))
  (SETQ kind (answered (ask-choice "PAPER (1 = A4, 2 = A3, 3 = A2)" 1.0 1 3)))
  (SETQ given (GETSTRING "NAME OF THE PART" part-2) cancelled (NULL given))
  (IF given (SETQ new-part given))
  (IF cancelled
    (SETQ stat 0.0)
    (SETQ stat -1.0)
  )
  (SETQ part-2 (fitted new-part 24.0))
  (IF (= stat 0.0) (finish))
  (SETQ sheets (answered (ask-number "DRAWING: SHEETS" 1.0)))
  (CAD-LAYER "900")
  (SETQ x (- (item sx kind) 10.0))
  (CAD-LINE (LIST 10.0 10.0) (LIST x 10.0))
  (SETQ qy (+ -10.0 (item sy kind)))
  (CAD-LINE (LIST x 10.0) (LIST x qy))
  (CAD-LINE (LIST x qy) (LIST 10.0 qy))
  (CAD-LINE (LIST 10.0 qy) (LIST 10.0 10.0))
  ; THE BLOCK SITS IN THE LOWER RIGHT CORNER
  (CAD-LINE (LIST (- x 120.0) 10.0) (LIST (- x 120.0) 40.0))
  (CAD-LINE (LIST (- x 120.0) 40.0) (LIST x 40.0))
  (CAD-LINE (LIST (- x 120.0) 22.0) (LIST x 22.0))
  (CAD-LINE (LIST (- x 60.0) 10.0) (LIST (- x 60.0) 22.0))
  (CAD-TEXT part-2 (LIST (- x 116.0) 28.0) 6.0 0.0)
  (SETQ txt (overwritten row 1.0 "SHEET 1 OF "))
  (SETQ row txt)
  (SETQ figure (left-aligned (fixed sheets 10.0 0.0)))
  (SETQ txt (characters figure 1.0 3.0))
  (SETQ txt-2 (overwritten row 12.0 txt))
  (SETQ row txt-2)
  (SETQ txt (resized row 14.0))
  (SETQ row txt)
  (CAD-TEXT row (LIST (- x 116.0) 14.0) 3.5 0.0)
  (SETQ yes (answered (ask-choice "STAMP THE DATE (1 = yes, 0 = no)" 0.0 0 1)))
  (SETQ ians (- 2.0 yes))
  (COND
    ((= ians 1.0)
      (SETQ today (clock-text (DATE) "-"))
      (CAD-TEXT today (LIST (- x 56.0) 14.0) 3.5 0.0)
    )
  )
  (CAD-REDRAW)
)

; Added by Macroport: a text, which must not be too long for its variable
(DEFUN fitted (content capacity / fits)
  (IF (> (FLOAT (STRLEN content)) capacity) (fail "the text does not fit its variable"))
  (SETQ fits content)
  fits
)

; Added by Macroport: one text written over another, from a position on
(DEFUN overwritten (under write-at over / before merged)
  (IF (< write-at 1.0) (fail "a text has no such position"))
  (SETQ before (resized under (- write-at 1.0)))
  (SETQ merged
    (STRCAT before over (text-part under (+ (trunc write-at) (FLOAT (STRLEN over))) 255.0)))
  merged
)

; Added by Macroport: a text with its leading blanks moved to its end
(DEFUN left-aligned (padded / aligned pass)
  (SETQ aligned padded)
  (SETQ pass 1.0)
  (WHILE (<= pass (FLOAT (STRLEN padded)))
    (IF (= (text-part aligned 1.0 1.0) " ")
      (SETQ aligned (STRCAT (text-part aligned 2.0 255.0) " "))
    )
    (SETQ pass (+ pass 1.0))
  )
  aligned
)

; Added by Macroport: so many characters of a text, from a position on
(DEFUN characters (whole start-at char-count / last-at part-2)
  (SETQ last-at (- (+ (trunc start-at) (trunc char-count)) 1.0))
  (IF (OR (< char-count 1.0) (< start-at 1.0) (> last-at (FLOAT (STRLEN whole))))
    (fail "the text has no such characters")
  )
  (SETQ part-2 (text-part whole (trunc start-at) last-at))
  part-2
)

; Added by Macroport: a text cut, or filled up with blanks, to a length
(DEFUN resized (unsized new-length / sized)
  (IF (OR (<= new-length -1.0) (> new-length 255.0)) (fail "a text cannot have this length"))
  (SETQ sized (text-part unsized 1.0 (trunc new-length)))
  (WHILE (< (FLOAT (STRLEN sized)) (trunc new-length))
    (SETQ sized (STRCAT sized " "))
  )
  sized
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

; The characters between two positions, as far as the text has them
(DEFUN text-part (text from to)
  (SETQ from (FIX (MAX from 1.0)) to (FIX (MIN to (STRLEN text))))
  (IF (< to from) "" (STRSUB text from to))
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

; A date or a time as three fields of two digits
(DEFUN clock-text (fields between / field text)
  (SETQ text "")
  (FOREACH field fields
    (SETQ text (STRCAT text between (STRSUB (ITOA (+ 100 field)) -2)))
  )
  (STRSUB text 2)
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

(title)
