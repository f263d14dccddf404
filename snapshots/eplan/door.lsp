; What goes into the door of a pump control cabinet
; Converted from door.xml by Macroport.

(DEFUN door (/ part-2)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ part-2
    (answered (ask-choice "Part to draw (1 = MPX.MS63, 2 = MPX.PM96, 3 = MPX.SP2)" 1.0 1 3)))
  (IF (= part-2 1.0) (mpx-ms63))
  (IF (= part-2 2.0) (mpx-pm96))
  (IF (= part-2 3.0) (mpx-sp2))
  (CAD-REDRAW)
)

; MPX.MS63: Main switch
(DEFUN mpx-ms63 ()
  ; drilling pattern MPX.Switch 48, moved by 33, 33
  ; The shaft
  ; hole, diameter 13
  (CAD-CIRCLE (LIST 33.0 33.0) 6.5)
  ; hole, diameter 5
  (CAD-CIRCLE (LIST 9.0 9.0) 2.5)
  ; hole, diameter 5
  (CAD-CIRCLE (LIST 57.0 9.0) 2.5)
  ; hole, diameter 5
  (CAD-CIRCLE (LIST 57.0 57.0) 2.5)
  ; hole, diameter 5
  (CAD-CIRCLE (LIST 9.0 57.0) 2.5)
)

; MPX.PM96: Power meter
(DEFUN mpx-pm96 ()
  ; drilling pattern MPX.Instrument 92, moved by 48, 48
  ; rectangle, height 92, width 92
  (CAD-LINE (LIST 2.0 2.0) (LIST 94.0 2.0))
  (CAD-LINE (LIST 94.0 2.0) (LIST 94.0 94.0))
  (CAD-LINE (LIST 94.0 94.0) (LIST 2.0 94.0))
  (CAD-LINE (LIST 2.0 94.0) (LIST 2.0 2.0))
)

; MPX.SP2: Service port
(DEFUN mpx-sp2 ()
  ; drilling pattern MPX.Service port
  ; rounded rectangle, height 91, width 52, corner radius 3
  (CAD-LINE (LIST 9.0 14.5) (LIST 55.0 14.5))
  (draw-arc (LIST 55.0 17.5) 3.0 270.0 360.0)
  (CAD-LINE (LIST 58.0 17.5) (LIST 58.0 102.5))
  (draw-arc (LIST 55.0 102.5) 3.0 0.0 90.0)
  (CAD-LINE (LIST 55.0 105.5) (LIST 9.0 105.5))
  (draw-arc (LIST 9.0 102.5) 3.0 90.0 180.0)
  (CAD-LINE (LIST 6.0 102.5) (LIST 6.0 17.5))
  (draw-arc (LIST 9.0 17.5) 3.0 180.0 270.0)
  ; slot, height 3.5, width 8
  (CAD-LINE (LIST 29.75 5.25) (LIST 34.25 5.25))
  (draw-arc (LIST 34.25 7.0) 1.75 270.0 450.0)
  (CAD-LINE (LIST 34.25 8.75) (LIST 29.75 8.75))
  (draw-arc (LIST 29.75 7.0) 1.75 90.0 270.0)
  ; slot, height 3.5, width 8
  (CAD-LINE (LIST 29.75 111.25) (LIST 34.25 111.25))
  (draw-arc (LIST 34.25 113.0) 1.75 270.0 450.0)
  (CAD-LINE (LIST 34.25 114.75) (LIST 29.75 114.75))
  (draw-arc (LIST 29.75 113.0) 1.75 90.0 270.0)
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

; Asks for a whole number within limits. A cancel gives nil
(DEFUN ask-choice (prompt offer least most / answer)
  (SETQ answer (GETINT prompt (FIX offer) least most))
  (IF answer (FLOAT answer))
)

; Draws counter-clockwise between two angles in degrees. A whole turn is a circle
(DEFUN draw-arc (center radius from to)
  (IF (< (ABS (sind (/ (- to from) 2.0))) 0.00000000001)
    (CAD-CIRCLE center radius)
    (CAD-ARC center (POLAR center (radians from) radius) (POLAR center (radians to) radius) T)
  )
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

(door)
