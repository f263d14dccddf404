; Figures for the quotation of a punched and lasered cover
; Converted from quote.txt by Macroport.

(DEFUN quote-2 ()
  ; Lengths are millimetres. Run this in a part with those units.
  ; Keyholes and threads have tools of their own
  ; UNTRANSLATED quote.txt line 6: Action=ReplaceTemplates
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 6")
  ; UNTRANSLATED quote.txt line 6: Action=ReplaceTemplates
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 6")
  ; Relief slits of up to 1 mm need only one pass
  ; UNTRANSLATED quote.txt line 11: Action=ReplaceSlits
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 11")
  ; One row for the part
  ; UNTRANSLATED quote.txt line 20: Action=ExtractData
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 20")
  ; One row for each kind of hole
  ; UNTRANSLATED quote.txt line 27: Action=ExtractData,1,standard_count
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 27")
  ; One row for each bend
  ; UNTRANSLATED quote.txt line 33: Action=ExtractData,1,bendedge_count
  ;   (ILISP has no statement for editing a given drawing)
  (WRITE-LINE "Not translated: line 33")
  (CAD-REDRAW)
)

(quote-2)
