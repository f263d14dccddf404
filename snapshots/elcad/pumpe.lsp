; Waschanlage / Antriebe / 3
; Drawing type 0
; Converted from pumpe.asc by Macroport.

(DEFUN pumpe ()
  ; Lengths are millimetres. Run this in a part with those units.
  (a4-quer 0.0 0.0 "=WA" "+S1" "Pumpen" "3")
  (CAD-COLOR 1)
  (CAD-LINE (LIST 20.0 175.0) (LIST 160.0 175.0))
  (CAD-LINE (LIST 20.0 170.0) (LIST 160.0 170.0))
  (CAD-LINE (LIST 20.0 165.0) (LIST 160.0 165.0))
  (CAD-TEXT "L1" (LIST 13.75 173.75) 2.5 0.0)
  (CAD-TEXT "L2" (LIST 13.75 168.75) 2.5 0.0)
  (CAD-TEXT "L3" (LIST 13.75 163.75) 2.5 0.0)
  (sicherung3 60.0 150.0 "-F1" "10 A")
  (schuetz3 60.0 120.0 "-Q1")
  (motor 60.0 80.0 "-M1" "2,2 kW" "Vorlaufpumpe" "MO-22-4P")
  (CAD-COLOR 1)
  (CAD-LINE (LIST 60.0 175.0) (LIST 60.0 120.0))
  (CAD-CIRCLE (LIST 60.0 175.0) 0.5)
  (CAD-LINE (LIST 70.0 170.0) (LIST 70.0 120.0))
  (CAD-CIRCLE (LIST 70.0 170.0) 0.5)
  (CAD-LINE (LIST 80.0 165.0) (LIST 80.0 120.0))
  (CAD-CIRCLE (LIST 80.0 165.0) 0.5)
  (CAD-LINE (LIST 60.0 105.0) (LIST 60.0 80.0))
  (CAD-LINE (LIST 70.0 105.0) (LIST 70.0 80.0))
  (CAD-LINE (LIST 80.0 105.0) (LIST 80.0 80.0))
  (taster 215.0 150.0 "-S1" "13" "14")
  (spule 215.0 80.0 "-Q1" "230 V AC" nil)
  (CAD-COLOR 1)
  (CAD-TEXT "230 V AC" (LIST 217.0 71.0) 2.5 0.0)
  (CAD-LINE (LIST 190.0 175.0) (LIST 215.0 175.0))
  (CAD-LINE (LIST 215.0 175.0) (LIST 215.0 150.0))
  (CAD-LINE (LIST 215.0 135.0) (LIST 215.0 80.0))
  (CAD-LINE (LIST 215.0 75.0) (LIST 215.0 45.0))
  (CAD-LINE (LIST 215.0 45.0) (LIST 190.0 45.0))
  (CAD-TEXT "L" (LIST 185.875 173.75) 2.5 0.0)
  (CAD-TEXT "N" (LIST 185.875 43.75) 2.5 0.0)
  (CAD-REDRAW)
)

; FIRMENZEICHEN
; Symbol type 2
(DEFUN firmenzeichen (x y)
  (CAD-COLOR 1)
  (CAD-CIRCLE (LIST x y) 5.0)
  (CAD-LINE (LIST (+ x 1.0) (+ y 4.0)) (LIST (- x 2.0) y))
  (CAD-LINE (LIST (- x 2.0) y) (LIST (+ x 2.0) y))
  (CAD-LINE (LIST (+ x 2.0) y) (LIST (- x 1.0) (- y 4.0)))
)

; A4_QUER: Formblatt A4 quer
; Symbol type 9
(DEFUN a4-quer (x y anlage ort benennung blatt / width label)
  (CAD-COLOR 3)
  (CAD-LINE (LIST x y) (LIST (+ x 277.0) y))
  (CAD-LINE (LIST (+ x 277.0) y) (LIST (+ x 277.0) (+ y 190.0)))
  (CAD-LINE (LIST (+ x 277.0) (+ y 190.0)) (LIST x (+ y 190.0)))
  (CAD-LINE (LIST x (+ y 190.0)) (LIST x y))
  (CAD-LINE (LIST x (+ y 15.0)) (LIST (+ x 277.0) (+ y 15.0)))
  (CAD-COLOR 2)
  (CAD-LINE (LIST (+ x 40.0) y) (LIST (+ x 40.0) (+ y 15.0)))
  (CAD-LINE (LIST (+ x 200.0) y) (LIST (+ x 200.0) (+ y 15.0)))
  (CAD-LINE (LIST (+ x 240.0) y) (LIST (+ x 240.0) (+ y 15.0)))
  (firmenzeichen (+ x 8.0) (+ y 7.5))
  (CAD-COLOR 1)
  (CAD-TEXT "SK-BAU" (LIST (+ x 15.0) (+ y 5.75)) 3.5 0.0)
  (COND
    ((/= benennung "")
      (SETQ width (* 4.25 (FLOAT (STRLEN benennung))))
      (CAD-TEXT benennung (LIST (+ x (+ (* -0.5 width) 120.0)) (+ y 5.0)) 5.0 0.0)
    )
  )
  (IF (OR (/= anlage "") (/= ort ""))
    (CAD-TEXT (STRCAT anlage ort) (LIST (+ x 203.0) (+ y 5.75)) 3.5 0.0)
  )
  (SETQ label (STRCAT "Blatt " blatt))
  (SETQ width (* 2.975 (FLOAT (STRLEN label))))
  (CAD-TEXT label (LIST (+ x (+ (- width) 274.0)) (+ y 5.75)) 3.5 0.0)
)

; SICHERUNG3: Sicherungen, dreipolig
(DEFUN sicherung3 (x y betriebsmittel nennstrom / width)
  (CAD-COLOR 1)
  (CAD-LINE (LIST (- x 1.5) (- y 3.0)) (LIST (+ x 1.5) (- y 3.0)))
  (CAD-LINE (LIST (+ x 1.5) (- y 3.0)) (LIST (+ x 1.5) (- y 12.0)))
  (CAD-LINE (LIST (+ x 1.5) (- y 12.0)) (LIST (- x 1.5) (- y 12.0)))
  (CAD-LINE (LIST (- x 1.5) (- y 12.0)) (LIST (- x 1.5) (- y 3.0)))
  (CAD-LINE (LIST (+ x 8.5) (- y 3.0)) (LIST (+ x 11.5) (- y 3.0)))
  (CAD-LINE (LIST (+ x 11.5) (- y 3.0)) (LIST (+ x 11.5) (- y 12.0)))
  (CAD-LINE (LIST (+ x 11.5) (- y 12.0)) (LIST (+ x 8.5) (- y 12.0)))
  (CAD-LINE (LIST (+ x 8.5) (- y 12.0)) (LIST (+ x 8.5) (- y 3.0)))
  (CAD-LINE (LIST (+ x 18.5) (- y 3.0)) (LIST (+ x 21.5) (- y 3.0)))
  (CAD-LINE (LIST (+ x 21.5) (- y 3.0)) (LIST (+ x 21.5) (- y 12.0)))
  (CAD-LINE (LIST (+ x 21.5) (- y 12.0)) (LIST (+ x 18.5) (- y 12.0)))
  (CAD-LINE (LIST (+ x 18.5) (- y 12.0)) (LIST (+ x 18.5) (- y 3.0)))
  (COND
    ((/= betriebsmittel "")
      (SETQ width (* 2.975 (FLOAT (STRLEN betriebsmittel))))
      (CAD-TEXT betriebsmittel (LIST (+ x (- (- width) 6.0)) (- y 6.0)) 3.5 0.0)
    )
  )
  (COND
    ((/= nennstrom "")
      (SETQ width (* 2.125 (FLOAT (STRLEN nennstrom))))
      (CAD-TEXT nennstrom (LIST (+ x (- (- width) 6.0)) (- y 10.5)) 2.5 0.0)
    )
  )
)

; POL: Schaltglied ohne Texte
; Symbol type 2
(DEFUN pol (x y)
  (CAD-COLOR 1)
  (CAD-LINE (LIST x y) (LIST x (- y 5.0)))
  (CAD-LINE (LIST (- x 3.0) (- y 5.0)) (LIST x (- y 10.0)))
  (CAD-LINE (LIST x (- y 10.0)) (LIST x (- y 15.0)))
)

; SCHUETZ3: Hauptkontakte, dreipolig
; Symbol type 6
; Class SCHUETZ, KONTAKT
(DEFUN schuetz3 (x y betriebsmittel / width)
  (pol x y)
  (pol (+ x 10.0) y)
  (pol (+ x 20.0) y)
  (CAD-COLOR 2)
  ; Left out: line types
  (CAD-LINE (LIST (- x 1.5) (- y 7.5)) (LIST (+ x 18.5) (- y 7.5)))
  (CAD-COLOR 1)
  (COND
    ((/= betriebsmittel "")
      (SETQ width (* 2.975 (FLOAT (STRLEN betriebsmittel))))
      (CAD-TEXT betriebsmittel (LIST (+ x (- (- width) 6.0)) (- y 9.25)) 3.5 0.0)
    )
  )
  ; Mechanical connection at -1.5, -7.5
)

; MOTOR: Drehstrommotor
; Class MOTOR
(DEFUN motor (x y betriebsmittel leistung funktion artikel / width)
  (CAD-COLOR 1)
  (CAD-CIRCLE (LIST (+ x 10.0) (- y 15.0)) 10.0)
  (CAD-LINE (LIST x y) (LIST x (- y 5.0)))
  (CAD-LINE (LIST x (- y 5.0)) (LIST (+ x 2.925) (- y 7.925)))
  (CAD-LINE (LIST (+ x 10.0) y) (LIST (+ x 10.0) (- y 5.0)))
  (CAD-LINE (LIST (+ x 20.0) y) (LIST (+ x 20.0) (- y 5.0)))
  (CAD-LINE (LIST (+ x 20.0) (- y 5.0)) (LIST (+ x 17.075) (- y 7.925)))
  (CAD-TEXT "M" (LIST (+ x 7.875) (- y 14.0)) 5.0 0.0)
  (CAD-TEXT "3~" (LIST (+ x 7.025) (- y 19.5)) 3.5 0.0)
  (COND
    ((/= betriebsmittel "")
      (SETQ width (* 2.975 (FLOAT (STRLEN betriebsmittel))))
      (CAD-TEXT betriebsmittel (LIST (+ x (- (- width) 6.0)) (- y 14.0)) 3.5 0.0)
    )
  )
  (COND
    ((/= leistung "")
      (SETQ width (* 2.125 (FLOAT (STRLEN leistung))))
      (CAD-TEXT leistung (LIST (+ x (- (- width) 6.0)) (- y 18.5)) 2.5 0.0)
    )
  )
  (COND
    ((/= funktion "")
      (SETQ width (* 2.125 (FLOAT (STRLEN funktion))))
      (CAD-TEXT funktion (LIST (+ x (+ (* -0.5 width) 10.0)) (- y 32.5)) 2.5 0.0)
    )
  )
  ; Logical connection at 10, 0
)

; TASTER: Taster, Schliesser
(DEFUN taster (x y betriebsmittel anschluss-oben anschluss-unten / width)
  (pol x y)
  (CAD-COLOR 2)
  ; Left out: line types
  (CAD-LINE (LIST (- x 1.5) (- y 7.5)) (LIST (- x 7.0) (- y 7.5)))
  (CAD-COLOR 1)
  (CAD-LINE (LIST (- x 6.0) (- y 6.0)) (LIST (- x 7.0) (- y 6.0)))
  (CAD-LINE (LIST (- x 7.0) (- y 6.0)) (LIST (- x 7.0) (- y 9.0)))
  (CAD-LINE (LIST (- x 7.0) (- y 9.0)) (LIST (- x 6.0) (- y 9.0)))
  (COND
    ((/= betriebsmittel "")
      (SETQ width (* 2.975 (FLOAT (STRLEN betriebsmittel))))
      (CAD-TEXT betriebsmittel (LIST (+ x (- (- width) 9.0)) (- y 9.25)) 3.5 0.0)
    )
  )
  (IF (/= anschluss-oben "") (CAD-TEXT anschluss-oben (LIST (+ x 1.0) (- y 2.8)) 1.8 0.0))
  (IF (/= anschluss-unten "") (CAD-TEXT anschluss-unten (LIST (+ x 1.0) (- y 14.0)) 1.8 0.0))
  ; Connection at 0, 0: Anschluss oben
  ; Connection at 0, -15: Anschluss unten
)

; SPULE: Antrieb eines Schuetzes
; Symbol type 5
(DEFUN spule (x y betriebsmittel spannung show-spannung / width)
  (CAD-COLOR 1)
  (CAD-LINE (LIST (- x 5.0) y) (LIST (+ x 5.0) y))
  (CAD-LINE (LIST (+ x 5.0) y) (LIST (+ x 5.0) (- y 5.0)))
  (CAD-LINE (LIST (+ x 5.0) (- y 5.0)) (LIST (- x 5.0) (- y 5.0)))
  (CAD-LINE (LIST (- x 5.0) (- y 5.0)) (LIST (- x 5.0) y))
  (COND
    ((/= betriebsmittel "")
      (SETQ width (* 2.975 (FLOAT (STRLEN betriebsmittel))))
      (CAD-TEXT betriebsmittel (LIST (+ x (- (- width) 7.0)) (- y 4.25)) 3.5 0.0)
    )
  )
  (IF (AND show-spannung (/= spannung "")) (CAD-TEXT spannung (LIST (+ x 7.0) (- y 3.75)) 2.5 0.0))
  ; Logical connection at 0, 0
  ; Logical connection at 0, -5
)

(pumpe)
