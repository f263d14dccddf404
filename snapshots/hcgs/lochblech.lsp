; Lochblech, Rundlochung in versetzten Reihen (60 Grad)
; Converted from lochblech.mac by Macroport.
; New name, old name:
;   RAND-2  rand

(DEFUN lochblech (/ laenge breite loch teilung rand-2 y versatz x)
  ; Lengths are millimetres. Run this in a part with those units.
  (WRITE-LINE "Lochblech, alle Masse in mm")
  (SETQ laenge (answered (ask-number "Laenge" 200.0)))
  (SETQ breite (answered (ask-number "Breite" 100.0)))
  (SETQ loch (answered (ask-number "Lochweite" 10.0)))
  (SETQ teilung (answered (ask-number "Teilung" 15.0)))
  (COND
    ((OR (<= teilung loch) (<= loch 0.0))
      (WRITE-LINE "Die Teilung muss groesser sein als die Lochweite")
      (finish)
    )
  )
  ; Left out, as it changes only the screen: SAUS
  (CAD-LINE (LIST 0.0 0.0) (LIST laenge 0.0))
  (CAD-LINE (LIST laenge 0.0) (LIST laenge breite))
  (CAD-LINE (LIST laenge breite) (LIST 0.0 breite))
  (CAD-LINE (LIST 0.0 breite) (LIST 0.0 0.0))
  ; Ungelochter Rand: eine Lochweite
  (SETQ rand-2 (* 1.5 loch))
  (SETQ y rand-2)
  (SETQ versatz 0.0)
  (WHILE (<= y (- breite rand-2))
    (SETQ x (+ rand-2 versatz))
    (WHILE (<= x (- laenge rand-2))
      (CAD-CIRCLE (LIST x y) (/ loch 2.0))
      (SETQ x (+ x teilung))
    )
    ; Naechste Reihe um eine halbe Teilung versetzt
    (SETQ versatz (- (/ teilung 2.0) versatz))
    (SETQ y (+ y (* teilung (sind 60.0))))
  )
  ; Left out, as it changes only the screen: SEIN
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

(lochblech)
