; Intake of customers' DXF files for the laser
; Run on every drawing before it is nested
; Converted from intake.txt by Macroport.

(DEFUN intake ()
  ; Lengths are millimetres. Run this in a part with those units.
  ; The stock is named in texts such as "Werkstoff: 1.4301"
  ; UNTRANSLATED intake.txt line 7: Action=ExtractMaterial
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 7")
  ; Centre lines and hidden edges are not cut, but bend lines must stay
  ; UNTRANSLATED intake.txt line 10: Selection=LineType dashdot
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 10")
  ; UNTRANSLATED intake.txt line 11: AddSelection=LineType dash
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 11")
  ; UNTRANSLATED intake.txt line 12: DeSelection=Type bend
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 12")
  ; UNTRANSLATED intake.txt line 13: AddSelection=Type marker
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 13")
  ; UNTRANSLATED intake.txt line 14: Action=Delete
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 14")
  ; Customers draw M8 at its nominal size; we cut the tapping hole
  ; UNTRANSLATED intake.txt line 17: Selection=Type circle
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 17")
  ; UNTRANSLATED intake.txt line 18: SubSelection=Diameter 8
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 18")
  ; UNTRANSLATED intake.txt line 19: SubSelection=Color blue
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 19")
  ; UNTRANSLATED intake.txt line 21: Action=SetDiameter
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 21")
  ; UNTRANSLATED intake.txt line 23: Action=SetProcessingType
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 23")
  ; Whatever is still open cannot be cut out, so it is engraved
  ; UNTRANSLATED intake.txt line 26: Selection=Contour open
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 26")
  ; UNTRANSLATED intake.txt line 28: Action=SetProcessingType
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 28")
  ; Exploded splines make the machine stutter
  ; UNTRANSLATED intake.txt line 32: CheckSmallCount=50
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 32")
  (CAD-REDRAW)
)

(intake)
