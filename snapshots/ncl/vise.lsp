; Converted from vise.pp by Macroport.

(DEFUN vise (/ holes jaws)
  ; Lengths are inches. Run this in a part with those units.
  (WRITE-LINE "VISE JAW, TAPPED HOLES")
  ; two rows of holes, on each of the jaws that are in the fixture
  ; NCL took only answers from 3 to 8
  (SETQ holes (answered (ask-number "Holes in a row" 5.0)))
  ; NCL took only answers from 1 to 2
  (SETQ jaws (answered (ask-number "Jaws in the fixture" 2.0)))
  ; tool number, diameter, speed, feed, depth
  ; Put in place where it is used: tools(1)=data/2,.25,4000,6,.06
  ; Put in place where it is used: tools(2)=data/5,.201,2800,9,.9
  ; UNTRANSLATED vise.pp line 8: row=pn/linear,(pt/.5,.375),(ve/.75,0,0),holes
  ;   (this definition is not worked out for IGEMS ILISP)
  (WRITE-LINE "Not translated: line 8")
  ; UNTRANSLATED vise.pp line 9: grid1=pn/parlel,row,(ve/0,.75,0),2
  ;   (this definition is not worked out for IGEMS ILISP)
  (WRITE-LINE "Not translated: line 9")
  ; UNTRANSLATED vise.pp line 26: from/0,0,2
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 26")
  (sink 1.0 jaws)
  (sink 2.0 jaws)
  (CAD-REDRAW)
)

(DEFUN sink (job jaws / tno dia revs feed deep1)
  (COND
    ((= job 1.0)
      (SETQ tno 2.0)
      (SETQ dia 0.25)
      (SETQ revs 4000.0)
      (SETQ feed 6.0)
      (SETQ deep1 0.06)
    )
    (T
      (IF (/= job 2.0) (fail "TOOLS has no DATA statement with this subscript"))
      (SETQ tno 5.0)
      (SETQ dia 0.201)
      (SETQ revs 2800.0)
      (SETQ feed 9.0)
      (SETQ deep1 0.9)
    )
  )
  ; UNTRANSLATED vise.pp line 14: lt/tno; cu/dia; sp/revs,clw
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 14")
  ; UNTRANSLATED vise.pp line 14: lt/tno; cu/dia; sp/revs,clw
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 14")
  ; UNTRANSLATED vise.pp line 14: lt/tno; cu/dia; sp/revs,clw
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 14")
  ; UNTRANSLATED vise.pp line 15: cycle/drill,fedto,deep1,ipm,feed,rapto,.1
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 15")
  ; UNTRANSLATED vise.pp line 16: gt/grid1
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 16")
  (COND
    ((> jaws 1.5)
      ; the second jaw is taken backwards, to save a traverse
      ; UNTRANSLATED vise.pp line 19: tracut/second
      ;   (IGEMS ILISP has no tool motion)
      (WRITE-LINE "Not translated: line 19")
      ; UNTRANSLATED vise.pp line 20: gt/grid1,invers
      ;   (IGEMS ILISP has no tool motion)
      (WRITE-LINE "Not translated: line 20")
      ; UNTRANSLATED vise.pp line 21: tracut/nomore
      ;   (IGEMS ILISP has no tool motion)
      (WRITE-LINE "Not translated: line 21")
    )
  )
  ; UNTRANSLATED vise.pp line 23: cycle/off
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 23")
  ; UNTRANSLATED vise.pp line 24: rp,gd/2
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 24")
  ; UNTRANSLATED vise.pp line 24: rp,gd/2
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 24")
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

(vise)
