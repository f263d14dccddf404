; WEDGE WITH A HOLE SQUARE TO ITS SLOPE
; Converted from wedge.gpl by Macroport.

(DEFUN wedge (/ v-1 v-2 v-3 v-4 side-x1-1 side-y1-1 side-x2-1 side-y2-1 side-x1-2 side-y1-2
    side-x2-2 side-y2-2 side-x1-3 side-y1-3 side-x2-3 side-y2-3 far-x1 far-y1 far-x2 far-y2 run)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ v-1 (answered (ask-number "WEDGE: BASE" 120.0)))
  (SETQ v-2 (answered (ask-number "WEDGE: RISE" 40.0)))
  (SETQ v-3 (answered (ask-number "WEDGE: BREADTH" 50.0)))
  (SETQ v-4 (answered (ask-number "WEDGE: HOLE" 12.0)))
  (SETQ side-x1-1 0.0)
  (SETQ side-y1-1 0.0)
  (SETQ side-x2-1 v-1)
  (SETQ side-y2-1 0.0)
  (CAD-LINE (LIST side-x1-1 side-y1-1) (LIST side-x2-1 side-y2-1))
  (SETQ side-x1-2 v-1)
  (SETQ side-y1-2 0.0)
  (SETQ side-x2-2 v-1)
  (SETQ side-y2-2 v-2)
  (CAD-LINE (LIST side-x1-2 side-y1-2) (LIST side-x2-2 side-y2-2))
  (SETQ side-x1-3 0.0)
  (SETQ side-y1-3 0.0)
  (SETQ side-x2-3 v-1)
  (SETQ side-y2-3 v-2)
  (CAD-LINE (LIST side-x1-3 side-y1-3) (LIST side-x2-3 side-y2-3))
  ; UNTRANSLATED wedge.gpl line 10: PROJEC/NUMBER,3,SIDE(1),V(3)
  ;   (ILISP has no command for projecting)
  (WRITE-LINE "Not translated: line 10")
  ; THE SLOPE IS MILLED, SO IT NEEDS A SURFACE
  (SETQ far-x1 0.0)
  (SETQ far-y1 0.0)
  (SETQ far-x2 v-1)
  (SETQ far-y2 v-2)
  ; UNTRANSLATED wedge.gpl line 13: RAMP=RULSRF/XSMALL,SIDE(3),XSMALL,FAR
  ;   (ILISP has no command for this surface, solid or space curve)
  (WRITE-LINE "Not translated: line 13")
  ; LOOK STRAIGHT AT THE SLOPE TO PLACE THE HOLE
  ; UNTRANSLATED wedge.gpl line 16: OBTAIN/CURVW,FRONT
  ;   (ILISP has no command for working in other views)
  (WRITE-LINE "Not translated: line 16")
  ; UNTRANSLATED wedge.gpl line 17: SLANTV=VIEW/AUX,ZTROT,ATANF(V(2)/V(1))
  ;   (ILISP has no command for working in other views)
  (WRITE-LINE "Not translated: line 17")
  ; UNTRANSLATED wedge.gpl line 18: CHANGE/SLANTV
  ;   (ILISP has no command for working in other views)
  (WRITE-LINE "Not translated: line 18")
  ; UNTRANSLATED wedge.gpl line 19: SLANTV=VIEW/AUX,XTROT,-90
  ;   (ILISP has no command for working in other views)
  (WRITE-LINE "Not translated: line 19")
  ; UNTRANSLATED wedge.gpl line 20: CHANGE/SLANTV
  ;   (ILISP has no command for working in other views)
  (WRITE-LINE "Not translated: line 20")
  (SETQ run (SQRT (+ (EXPT v-1 2.0) (EXPT v-2 2.0))))
  (CAD-CIRCLE (LIST (/ run 2.0) (/ (- v-3) 2.0)) (/ v-4 2.0))
  ; UNTRANSLATED wedge.gpl line 23: CHANGE/FRONT
  ;   (ILISP has no command for working in other views)
  (WRITE-LINE "Not translated: line 23")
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

(wedge)
