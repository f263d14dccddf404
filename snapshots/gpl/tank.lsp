; AIR RECEIVER WITH ELLIPTICAL ENDS
; DIMENSIONED TO ANSI 1982
; Converted from tank.gpl by Macroport.

(DEFUN tank (/ v-1 v-2 r s roof-x1 roof-y1 roof-x2 roof-y2 floor-x1 floor-y1 floor-x2 floor-y2
    pl-x pl-y pr-x pr-y nozzle-x nozzle-y nozzle-radius)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ v-1 (answered (ask-number "RECEIVER: DIAMETER" 120.0)))
  (SETQ v-2 (answered (ask-number "RECEIVER: BARREL" 260.0)))
  (SETQ r (/ v-1 2.0))
  (SETQ s v-2)
  (COND
    ((OR (< r 20.0) (< s r))
      (WRITE-LINE "TOO SMALL")
      (finish)
    )
  )
  (SETQ roof-x1 0.0)
  (SETQ roof-y1 r)
  (SETQ roof-x2 s)
  (SETQ roof-y2 r)
  (CAD-LINE (LIST roof-x1 roof-y1) (LIST roof-x2 roof-y2))
  (SETQ floor-x1 roof-x1)
  (SETQ floor-y1 (- roof-y1))
  (SETQ floor-x2 roof-x2)
  (SETQ floor-y2 (- roof-y2))
  (CAD-LINE (LIST floor-x1 floor-y1) (LIST floor-x2 floor-y2))
  (SETQ pl-x 0.0)
  (SETQ pl-y 0.0)
  (SETQ pr-x s)
  (SETQ pr-y 0.0)
  ; THE ENDS ARE TWICE AS WIDE AS THEY ARE DEEP
  ; UNTRANSLATED tank.gpl line 16: ELLIPS/CENTER,PL,R,R/2,90,GOANG,0,ENDANG,180
  ;   (ILISP has no command for a conic with these ends)
  (WRITE-LINE "Not translated: line 16")
  ; UNTRANSLATED tank.gpl line 17: DOME=ELLIPS/CENTER,PR,R,R/2,90,GOANG,180,ENDANG,360
  ;   (ILISP has no command for a conic with these ends)
  (WRITE-LINE "Not translated: line 17")
  ; UNTRANSLATED tank.gpl line 18: CLINE/PL,PR
  ;   (ILISP has no command for a centre line)
  (WRITE-LINE "Not translated: line 18")
  (SETQ nozzle-x (/ s 4.0))
  (SETQ nozzle-y (/ r 2.0))
  (SETQ nozzle-radius (/ r 5.0))
  (CAD-CIRCLE (LIST nozzle-x nozzle-y) nozzle-radius)
  ; UNTRANSLATED tank.gpl line 23: OVER=LDIMEN/HORIZ,FLOOR,S/2,-R-20
  ;   (ILISP has no command for a dimension)
  (WRITE-LINE "Not translated: line 23")
  ; UNTRANSLATED tank.gpl line 24: MODDFT/TOLER,OVER,'2','2'
  ;   (ILISP has no command for a dimension)
  (WRITE-LINE "Not translated: line 24")
  ; UNTRANSLATED tank.gpl line 26: LDIMEN/PARNOR,ROOF,FLOOR,.6*S,-R/2
  ;   (ILISP has no command for a dimension)
  (WRITE-LINE "Not translated: line 26")
  ; UNTRANSLATED tank.gpl line 27: LABEL/START,S/4+30,R+20,NOZZLE,'SAFETY VALVE'
  ;   (ILISP has no command for a label)
  (WRITE-LINE "Not translated: line 27")
  ; UNTRANSLATED tank.gpl line 28: BALOON/ROOF,.9,S,R+25,DETAIL,'1'
  ;   (ILISP has no command for a drafting symbol)
  (WRITE-LINE "Not translated: line 28")
  ; UNTRANSLATED tank.gpl line 29: GEOTOL/LEADR,FLOOR,.1,RIGHT,DIRECT,ARRW,-40,-R-30,GCHAR,1,TOLREF,
  ; '1.5'
  ;   (ILISP has no command for a drafting symbol)
  (WRITE-LINE "Not translated: line 29")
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

(tank)
