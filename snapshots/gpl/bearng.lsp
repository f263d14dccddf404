; BALL BEARING IN SECTION, FROM A TABLE
; Converted from bearng.gpl by Macroport.

(DEFUN bearng (/ stat d od b bore h s face1-x1 face1-y1 face1-x2 face1-y2 face2-x1 face2-y1
    face2-x2 face2-y2)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ stat 0.0)
  (SETQ d 0.0)
  (SETQ od 0.0)
  (SETQ b 0.0)
  (SETQ bore (answered (ask-number "BALL BEARING: BORE" 20.0)))
  ; UNTRANSLATED bearng.gpl line 6: OPEN/'BEARTAB',INPUT,STAT
  ;   (ILISP has no command for reading or writing a file)
  (WRITE-LINE "Not translated: line 6")
  (COND
    ((/= stat 0.0)
      (WRITE-LINE "NO TABLE")
      (finish)
    )
  )
  (WHILE
    (PROGN
      ; UNTRANSLATED bearng.gpl line 8: 10 READ/'BEARTAB',STAT,3,D,OD,B
      ;   (ILISP has no command for reading or writing a file)
      (WRITE-LINE "Not translated: line 8")
      (COND
        ((/= stat 0.0)
          (WRITE-LINE "NOT LISTED")
          (finish)
        )
      )
      (/= d bore)
    )
  )
  ; UNTRANSLATED bearng.gpl line 11: CLOSE/'BEARTAB',STAT
  ;   (ILISP has no command for reading or writing a file)
  (WRITE-LINE "Not translated: line 11")
  (SETQ h (/ (- od d) 2.0))
  (SETQ s -1.0)
  (WHILE (<= s 1.0)
    ; INNER RING, OUTER RING AND BALL
    (race b (/ (* s d) 2.0) (/ (* s h) 4.0) 45.0)
    (race b (/ (* s od) 2.0) (/ (* (- s) h) 4.0) 135.0)
    (CAD-CIRCLE (LIST (/ b 2.0) (/ (* s (+ d h)) 2.0)) (/ h 4.0))
    (SETQ s (+ s 2.0))
  )
  (SETQ face1-x1 0.0)
  (SETQ face1-y1 (/ (- od) 2.0))
  (SETQ face1-x2 0.0)
  (SETQ face1-y2 (/ od 2.0))
  (CAD-LINE (LIST face1-x1 face1-y1) (LIST face1-x2 face1-y2))
  (SETQ face2-x1 b)
  (SETQ face2-y1 (/ (- od) 2.0))
  (SETQ face2-x2 b)
  (SETQ face2-y2 (/ od 2.0))
  (CAD-LINE (LIST face2-x1 face2-y1) (LIST face2-x2 face2-y2))
  ; UNTRANSLATED bearng.gpl line 24: LDIMEN/VERTCL,FACE2,8,OD/2
  ;   (ILISP has no command for a dimension)
  (WRITE-LINE "Not translated: line 24")
  ; UNTRANSLATED bearng.gpl line 25: LDIMEN/HORIZ,FACE1,YLARGE,FACE2,YLARGE,B/2-1,6
  ;   (ILISP has no command for a dimension)
  (WRITE-LINE "Not translated: line 25")
  ; Left out: line types
  (CAD-LINE (LIST -3.0 0.0) (LIST (+ b 3.0) 0.0))
  (CAD-REDRAW)
)

; ONE RING, CUT AND LINED
(DEFUN race (b y t-2 lean)
  ; From CUT=STRING/0,Y,DELTAX,B,DELTAY,T,DELTAX,-B,0,Y
  (CAD-LINE (LIST 0.0 y) (LIST b y))
  (CAD-LINE (LIST b y) (LIST b (+ y t-2)))
  (CAD-LINE (LIST b (+ y t-2)) (LIST 0.0 (+ y t-2)))
  (CAD-LINE (LIST 0.0 (+ y t-2)) (LIST 0.0 y))
  ; UNTRANSLATED bearng.gpl line 32: SECTON/CUT,SECDIS,1,ANGLE,LEAN
  ;   (ILISP has no command for section lining)
  (WRITE-LINE "Not translated: line 32")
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

(bearng)
