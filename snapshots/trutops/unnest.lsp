; Takes a supplier's nested sheet apart, so that we can nest its parts anew
; Converted from unnest.txt by Macroport.

(DEFUN unnest ()
  ; Lengths are millimetres. Run this in a part with those units.
  ; Rapid moves are dotted, and lead-ins are open lines in magenta
  ; UNTRANSLATED unnest.txt line 4: Selection=Contour open
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 4")
  ; UNTRANSLATED unnest.txt line 5: SubSelection=Color magenta
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 5")
  ; UNTRANSLATED unnest.txt line 6: AddSelection=LineType dot
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 6")
  ; UNTRANSLATED unnest.txt line 7: Action=Delete
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 7")
  ; Their engravings are cyan, and ours yellow
  ; UNTRANSLATED unnest.txt line 10: Selection=Color cyan
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 10")
  ; UNTRANSLATED unnest.txt line 12: Action=SetColor
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 12")
  ; UNTRANSLATED unnest.txt line 14: Action=SetLineType
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 14")
  ; UNTRANSLATED unnest.txt line 21: Action=ExtractSheet
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 21")
  (CAD-REDRAW)
)

(unnest)
