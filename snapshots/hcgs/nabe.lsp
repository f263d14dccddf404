; Hub with a keyway, sized from the table NUTEN.DAT
; Three lines a size: largest shaft, key width, depth of the groove in the hub
; Converted from nabe.mac by Macroport.
; New name, old name:
;   UP-TO  upTo

(DEFUN nabe (/ row figure up-to up-to-set width width-set depth depth-set shaft file skip-to-90
    vorhd foot given)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ row "")
  (SETQ figure 0.0)
  (SETQ up-to 0.0)
  (SETQ up-to-set nil)
  (SETQ width 0.0)
  (SETQ width-set nil)
  (SETQ depth 0.0)
  (SETQ depth-set nil)
  (SETQ shaft (answered (ask-number "Shaft diameter" 30.0)))
  (SETQ file (OPEN "C:NUTEN.DAT" "r"))
  (SETQ skip-to-90 nil)
  (WHILE
    (PROGN
      (SETQ row (IF file (READ-LINE file)) vorhd (NOT (NULL row)))
      (IF vorhd
        (SETQ given (take-number row) figure (CAR given) vorhd (CADR given) row (CADDR given))
      )
      (IF vorhd (SETQ up-to figure))
      (IF vorhd (SETQ up-to-set T))
      (COND
        ((NOT vorhd)
          (SETQ skip-to-90 T)
        )
        (T
          (SETQ row (IF file (READ-LINE file)) vorhd (NOT (NULL row)))
          (IF vorhd
            (SETQ given (take-number row) figure (CAR given) vorhd (CADR given) row (CADDR given))
          )
          (IF vorhd (SETQ width figure))
          (IF vorhd (SETQ width-set T))
          (SETQ row (IF file (READ-LINE file)) vorhd (NOT (NULL row)))
          (IF vorhd
            (SETQ given (take-number row) figure (CAR given) vorhd (CADR given) row (CADDR given))
          )
          (IF vorhd (SETQ depth figure))
          (IF vorhd (SETQ depth-set T))
          (COND
            ((NOT up-to-set)
              (SETQ up-to (answered (ask-number "upTo" 0.0)))
              (SETQ up-to-set T)
            )
          )
        )
      )
      (AND (NOT skip-to-90) (> shaft up-to))
    )
  )
  (COND
    ((NOT skip-to-90)
      (IF file (SETQ file (CLOSE file)))
      (IF (NOT width-set) (SETQ width (answered (ask-number "width" 0.0))))
      (COND
        ((> shaft width)
          (CAD-CIRCLE (LIST 0.0 0.0) (/ shaft 2.0))
          (CAD-CIRCLE (LIST 0.0 0.0) (* 0.9 shaft))
          ; The groove starts where its sides meet the bore
          (SETQ foot (SQRT (- (EXPT (/ shaft 2.0) 2.0) (EXPT (/ width 2.0) 2.0))))
          (IF (NOT depth-set) (SETQ depth (answered (ask-number "depth" 0.0))))
          (CAD-LINE (LIST (/ (- width) 2.0) foot) (LIST (/ (- width) 2.0) (+ (/ shaft 2.0) depth)))
          (CAD-LINE (LIST (/ (- width) 2.0) (+ (/ shaft 2.0) depth))
            (LIST (/ width 2.0) (+ (/ shaft 2.0) depth)))
          (CAD-LINE (LIST (/ width 2.0) (+ (/ shaft 2.0) depth)) (LIST (/ width 2.0) foot))
          (finish)
        )
      )
    )
  )
  (WRITE-LINE "No key in the table for this shaft")
  (CAD-REDRAW)
)

; Added by Macroport: the number that a line starts with, and the rest of the line
(DEFUN take-number (row / txt blank-at word is-figure figure)
  (SETQ txt (left-aligned row))
  (SETQ row (STRCAT txt " "))
  (SETQ blank-at (text-position row " "))
  (SETQ word (text-part row 1.0 (- blank-at 1.0)))
  (SETQ row (text-part row blank-at (FLOAT (STRLEN row))))
  (SETQ is-figure (NUMBERP (DISTOF (STRTRIM word))))
  (SETQ figure 0.0)
  (COND
    (is-figure
      (SETQ figure (text-number word))
    )
    ((OR (NUMBERP (DISTOF (STRTRIM (text-part word 1.0 1.0))))
      (NUMBERP (DISTOF (STRTRIM (text-part word 1.0 2.0)))))
      (fail "write the numbers of the data file as plain decimals, with a point")
    )
  )
  (LIST figure is-figure row)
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

(nabe)
