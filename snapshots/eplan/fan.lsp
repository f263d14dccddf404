; MPX.7105: Filter fan
; Filter fan for a side wall, seen from outside
; Converted from fan.xml by Macroport.

(DEFUN mpx-7105 ()
  ; Lengths are millimetres. Run this in a part with those units.
  ; drilling pattern MPX.Fan 177, moved by 13.5, 13.5
  ; rounded rectangle, height 177, width 177, corner radius 2
  (CAD-LINE (LIST 15.5 13.5) (LIST 188.5 13.5))
  (draw-arc (LIST 188.5 15.5) 2.0 270.0 360.0)
  (CAD-LINE (LIST 190.5 15.5) (LIST 190.5 188.5))
  (draw-arc (LIST 188.5 188.5) 2.0 0.0 90.0)
  (CAD-LINE (LIST 188.5 190.5) (LIST 15.5 190.5))
  (draw-arc (LIST 15.5 188.5) 2.0 90.0 180.0)
  (CAD-LINE (LIST 13.5 188.5) (LIST 13.5 15.5))
  (draw-arc (LIST 15.5 15.5) 2.0 180.0 270.0)
  ; The screws are needed only in walls over 2 mm
  ; hole, diameter 4.5
  (CAD-CIRCLE (LIST 8.5 8.5) 2.25)
  ; hole, diameter 4.5
  (CAD-CIRCLE (LIST 195.5 8.5) 2.25)
  ; hole, diameter 4.5
  (CAD-CIRCLE (LIST 195.5 195.5) 2.25)
  ; hole, diameter 4.5
  (CAD-CIRCLE (LIST 8.5 195.5) 2.25)
  ; connection point pattern MPX.Fan supply, moved by 160, 30
  ; connection L
  ; UNTRANSLATED fan.xml line 29: <terminalPosition name="L" xpos="0" ypos="0" zpos="62" xdir="0"
  ; ydir="-1" zdir="0" direction="2" mincrosssection="0.5" m ...>
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 29")
  ; connection N
  ; UNTRANSLATED fan.xml line 30: <terminalPosition name="N" xpos="5" ypos="0" zpos="62" xdir="0"
  ; ydir="-1" zdir="0" direction="2" mincrosssection="0.5" m ...>
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 30")
  ; connection PE
  ; UNTRANSLATED fan.xml line 31: <terminalPosition name="PE" xpos="10" ypos="0" zpos="62" xdir="0"
  ; ydir="-1" zdir="0" direction="2" mincrosssection="0.5" ...>
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 31")
  (CAD-REDRAW)
)

; The functions from here on were added by Macroport.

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

(mpx-7105)
