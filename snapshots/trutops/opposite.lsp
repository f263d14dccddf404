; Makes the left-hand bracket from the right-hand one
; Converted from opposite.txt by Macroport.

(DEFUN opposite (/ placed)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ placed nil)
  ; The old label would be wrong
  ; UNTRANSLATED opposite.txt line 4: Selection=Type text
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 4")
  ; UNTRANSLATED opposite.txt line 5: Action=Delete
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 5")
  ; Turn the blank over about x = 60, so that the film stays on the outside
  ; UNTRANSLATED opposite.txt line 8: Selection=All
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 8")
  ; UNTRANSLATED opposite.txt line 11: Action=Mirror
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 11")
  ; UNTRANSLATED opposite.txt line 12: Action=InvertBend
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 12")
  ; The long side goes with the grain
  ; UNTRANSLATED opposite.txt line 16: Action=Rotate
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 16")
  ; UNTRANSLATED opposite.txt line 18: Action=Translate
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 18")
  ; The new label, as large as there is room for
  ; UNTRANSLATED opposite.txt line 25: Action=PlaceText
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 25")
  (COND
    ((NOT placed)
      ; UNTRANSLATED opposite.txt line 27: Action=RetryPlaceText
      ;   (ILISP has no statement for editing a given drawing)
      (WRITE-LINE "Not translated: line 27")
    )
  )
  (COND
    ((NOT placed)
      ; UNTRANSLATED opposite.txt line 30: Action=RetryPlaceText
      ;   (ILISP has no statement for editing a given drawing)
      (WRITE-LINE "Not translated: line 30")
    )
  )
  (CAD-REDRAW)
)

(opposite)
