; Converted from indexer.pp by Macroport.

(DEFUN indexer (/ diam notch)
  ; Lengths are millimetres. Run this in a part with those units.
  (WRITE-LINE "INDEX PLATE, NOTCHES")
  ; One notch is cut, and then copied round the plate
  ; NCL took only answers from 100 to 250
  (SETQ diam (answered (ask-number "Plate diameter" 160.0)))
  ; NCL took only answers from 4 to 24
  (SETQ notch (answered (ask-number "Number of notches" 12.0)))
  (CAD-CIRCLE (LIST 0.0 0.0) (/ diam 2.0))
  (CAD-CIRCLE (LIST 0.0 0.0) 15.0)
  ; UNTRANSLATED indexer.pp line 8: CUTTER/8
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 8")
  ; UNTRANSLATED indexer.pp line 9: SPINDL/3200,CLW
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 9")
  ; UNTRANSLATED indexer.pp line 10: FROM/DIAM/2+10,0,20
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 10")
  ; UNTRANSLATED indexer.pp line 11: INDEX/1
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 11")
  ; UNTRANSLATED indexer.pp line 12: RAPID
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 12")
  ; UNTRANSLATED indexer.pp line 13: GOTO/DIAM/2+10,0,-6
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 13")
  ; In to a depth of 12, and out again
  ; UNTRANSLATED indexer.pp line 15: GOTO/DIAM/2-8,0,-6,120
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 15")
  ; UNTRANSLATED indexer.pp line 15: GOTO/DIAM/2-8,0,-6,120
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 15")
  ; UNTRANSLATED indexer.pp line 16: RAPID
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 16")
  ; UNTRANSLATED indexer.pp line 17: GODLTA/18,0,0
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 17")
  ; UNTRANSLATED indexer.pp line 18: RAPID
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 18")
  ; UNTRANSLATED indexer.pp line 19: GODLTA/26
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 19")
  ; UNTRANSLATED indexer.pp line 20: INDEX/1,NOMORE
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 20")
  ; UNTRANSLATED indexer.pp line 21: COPY/1,XYROT,360/INT(NOTCH),NOTCH-1
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 21")
  ; UNTRANSLATED indexer.pp line 22: SPINDL/OFF
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 22")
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

(indexer)
