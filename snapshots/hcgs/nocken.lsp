; Kurvenscheibe: Anstieg, Rast, Rueckgang, Rast
; Stand 1994, Spruenge wie im Original
; Converted from nocken.mac by Macroport.
; New name, old name:
;   T-2  t

(DEFUN nocken (/ t-2 s grund hub auf rast gesetz from-x from-y menu-state w skip-to-60
    skip-to-50 skip-to-40 r to-x to-y)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ t-2 0.0)
  (SETQ s 0.0)
  (SETQ grund (answered (ask-number "Grundkreisradius" 40.0)))
  (SETQ hub (answered (ask-number "Hub" 18.0)))
  (SETQ auf (answered (ask-integer "Winkel fuer Anstieg und Rueckgang" 120.0)))
  (SETQ rast (answered (ask-integer "Winkel der oberen Rast" 60.0)))
  (SETQ gesetz (answered (ask-integer "Sinoide (1) oder geneigte Sinuslinie (2)" 1.0)))
  (SETQ from-x 0.0)
  (SETQ from-y 0.0)
  (SETQ menu-state "first point")
  (SETQ w 0.0)
  (WHILE
    (PROGN
      (SETQ skip-to-60 nil)
      (SETQ skip-to-50 nil)
      (SETQ skip-to-40 nil)
      (COND
        ((>= w auf)
          (COND
            ((<= w (+ auf rast))
              (SETQ skip-to-40 T)
            )
            ((>= w (+ (* 2.0 auf) rast))
              (SETQ skip-to-50 T)
            )
            (T
              ; Rueckgang: der Anstieg rueckwaerts
              (SETQ t-2 (/ (- (+ (* 2.0 auf) rast) w) auf))
            )
          )
        )
        (T
          (SETQ t-2 (/ w auf))
        )
      )
      (COND
        ((AND (NOT skip-to-40) (NOT skip-to-50))
          (IF (= gesetz 2.0)
            (SETQ s (- t-2 (/ (sind (* 360.0 t-2)) (radians 360.0))))
            (SETQ s (/ (- 1.0 (cosd (* 180.0 t-2))) 2.0))
          )
          (SETQ skip-to-60 T)
        )
      )
      (COND
        ((AND (NOT skip-to-50) (NOT skip-to-60))
          (SETQ s 1.0)
          (SETQ skip-to-60 T)
        )
      )
      (IF (NOT skip-to-60) (SETQ s 0.0))
      (SETQ r (+ grund (* hub s)))
      (SETQ to-x (* r (cosd w)))
      (SETQ to-y (* r (sind w)))
      (IF (NOT (EQUAL menu-state "first point")) (CAD-LINE (LIST from-x from-y) (LIST to-x to-y)))
      (SETQ from-x to-x)
      (SETQ from-y to-y)
      (SETQ menu-state "next point")
      (SETQ w (+ w 6.0))
      (<= w 360.0)
    )
  )
  ; Wellenbohrung und Mitnehmerstift
  (CAD-CIRCLE (LIST 0.0 0.0) 10.0)
  (CAD-CIRCLE (LIST -20.0 0.0) 3.0)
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

; Asks for a whole number. A cancel gives nil
(DEFUN ask-integer (prompt offer / answer)
  (SETQ answer (GETINT prompt (FIX (round offer))))
  (IF answer (FLOAT answer))
)

; An angle in degrees as radians
(DEFUN radians (turn)
  (/ (* turn PI) 180.0)
)

; The sine of an angle in degrees. It is exact where it is 0, 0.5 or 1
(DEFUN sind (turn / sine)
  (SETQ sine (SIN (radians turn)))
  (IF (AND (ZEROP (REM (ABS turn) 30.0)) (NOT (< 0.6 (ABS sine) 0.9)))
    (/ (round (* 2.0 sine)) 2.0)
    sine
  )
)

; The cosine of an angle in degrees
(DEFUN cosd (turn)
  (sind (+ turn 90.0))
)

; Rounds down. Unlike FIX, it keeps a real a real
(DEFUN floor (number)
  (- (CEIL (- number)))
)

; Rounds to the nearest whole number, and halves away from zero
(DEFUN round (number)
  (with-sign (floor (+ (ABS number) 0.5)) number)
)

; The size of the first with the sign of the second
(DEFUN with-sign (size signed)
  (IF (MINUSP signed) (- (ABS size)) (ABS size))
)

(nocken)
