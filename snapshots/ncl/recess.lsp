; Converted from recess.pp by Macroport.

(DEFUN recess (/ bored deep1 cutdia steps rings k j)
  ; Lengths are inches. Run this in a part with those units.
  (WRITE-LINE "BEARING RECESS")
  ; Opens a drilled hole into a recess, a ring at a time and a step down at a time
  ; NCL took only answers from 1.25 to 4
  (SETQ bored (answered (ask-number "Recess diameter" 2.5)))
  ; NCL took only answers from 0.1 to 0.75
  (SETQ deep1 (answered (ask-number "Recess depth" 0.4)))
  (SETQ cutdia 0.5)
  (CAD-CIRCLE (LIST 0.0 0.0) (/ bored 2.0))
  (CAD-LINE (LIST 0.0 0.0) (LIST 1.0 0.0))
  ; UNTRANSLATED recess.pp line 8: CUTTER/CUTDIA
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 8")
  ; UNTRANSLATED recess.pp line 9: FEDRAT/14,IPM
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 9")
  ; UNTRANSLATED recess.pp line 10: FROM/0,0,1
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 10")
  (SETQ steps (+ (trunc (/ deep1 0.25)) 1.0))
  (SETQ rings (+ (trunc (/ (/ (- bored cutdia) 2.0) 0.35)) 1.0))
  (SETQ k 1.0)
  (WHILE (<= k (MAX 1.0 steps))
    ; UNTRANSLATED recess.pp line 14: GOTO/0,0,-DEEP1*K/STEPS
    ;   (IGEMS ILISP has no tool motion)
    (WRITE-LINE "Not translated: line 14")
    ; UNTRANSLATED recess.pp line 15: AUTOPS
    ;   (IGEMS ILISP has no tool motion)
    (WRITE-LINE "Not translated: line 15")
    (SETQ j 1.0)
    (WHILE (<= j (MAX 1.0 rings))
      ; The stock that is still to come off the wall
      ; UNTRANSLATED recess.pp line 18: THICK/0,(BORED-CUTDIA)/2*(RINGS-J)/RINGS,0
      ;   (IGEMS ILISP has no tool motion)
      (WRITE-LINE "Not translated: line 18")
      ; UNTRANSLATED recess.pp line 19: GODLTA/.01,0,0
      ;   (IGEMS ILISP has no tool motion)
      (WRITE-LINE "Not translated: line 19")
      ; UNTRANSLATED recess.pp line 20: INDIRV/1,0,0
      ;   (IGEMS ILISP has no tool motion)
      (WRITE-LINE "Not translated: line 20")
      ; UNTRANSLATED recess.pp line 21: GO/TO,WALL
      ;   (IGEMS ILISP has no tool motion)
      (WRITE-LINE "Not translated: line 21")
      ; UNTRANSLATED recess.pp line 22: TLLFT,GOLFT/WALL,ON,2,INTOF,ACROSS
      ;   (IGEMS ILISP has no tool motion)
      (WRITE-LINE "Not translated: line 22")
      ; UNTRANSLATED recess.pp line 22: TLLFT,GOLFT/WALL,ON,2,INTOF,ACROSS
      ;   (IGEMS ILISP has no tool motion)
      (WRITE-LINE "Not translated: line 22")
      (SETQ j (+ j 1.0))
    )
    (SETQ k (+ k 1.0))
  )
  ; UNTRANSLATED recess.pp line 25: RAPID
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 25")
  ; UNTRANSLATED recess.pp line 26: GODLTA/-.05,0,1+DEEP1
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 26")
  (CAD-REDRAW)
)

; The functions from here on were added by Macroport.

; Ends the program normally
(DEFUN finish ()
  (CAD-REDRAW)
  (QUIT "Finished")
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

(recess)
