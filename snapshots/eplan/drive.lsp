; MPX.VF-0750: Frequency converter, flange mounted
; The heat sink passes through the mounting panel
; Converted from drive.xml by Macroport.

(DEFUN mpx-vf-0750 ()
  ; Lengths are inches. Run this in a part with those units.
  ; drilling pattern MPX.Frame C flange
  ; chamfered rectangle, height 11, width 6.25, chamfer 0.25
  ; Its chamfer is taken to be measured along the edges
  (CAD-LINE (LIST 0.875 1.0) (LIST 6.625 1.0))
  (CAD-LINE (LIST 6.625 1.0) (LIST 6.875 1.25))
  (CAD-LINE (LIST 6.875 1.25) (LIST 6.875 11.75))
  (CAD-LINE (LIST 6.875 11.75) (LIST 6.625 12.0))
  (CAD-LINE (LIST 6.625 12.0) (LIST 0.875 12.0))
  (CAD-LINE (LIST 0.875 12.0) (LIST 0.625 11.75))
  (CAD-LINE (LIST 0.625 11.75) (LIST 0.625 1.25))
  (CAD-LINE (LIST 0.625 1.25) (LIST 0.875 1.0))
  ; Hang it on the upper screws first
  ; slot, height 0.25, width 0.5, turned by 90 degrees
  (CAD-LINE (LIST 1.125 12.375) (LIST 1.125 12.625))
  (draw-arc (LIST 1.0 12.625) 0.125 0.0 180.0)
  (CAD-LINE (LIST 0.875 12.625) (LIST 0.875 12.375))
  (draw-arc (LIST 1.0 12.375) 0.125 180.0 360.0)
  ; slot, height 0.25, width 0.5, turned by 90 degrees
  (CAD-LINE (LIST 6.625 12.375) (LIST 6.625 12.625))
  (draw-arc (LIST 6.5 12.625) 0.125 0.0 180.0)
  (CAD-LINE (LIST 6.375 12.625) (LIST 6.375 12.375))
  (draw-arc (LIST 6.5 12.375) 0.125 180.0 360.0)
  ; thread, diameter 0.25
  ; It is drawn at its full diameter on layer 1, and needs a smaller core hole
  (CAD-LAYER "1")
  (CAD-CIRCLE (LIST 1.0 0.5) 0.125)
  ; thread, diameter 0.25
  ; It is drawn at its full diameter on layer 1, and needs a smaller core hole
  (CAD-CIRCLE (LIST 6.5 0.5) 0.125)
  ; For the earthing stud's rivet nut
  ; hexagon, edge length 0.2
  ; At angle 0 it is taken to stand on an edge
  (CAD-LAYER "0")
  (CAD-LINE (LIST 3.65 0.326794919) (LIST 3.85 0.326794919))
  (CAD-LINE (LIST 3.85 0.326794919) (LIST 3.95 0.5))
  (CAD-LINE (LIST 3.95 0.5) (LIST 3.85 0.673205081))
  (CAD-LINE (LIST 3.85 0.673205081) (LIST 3.65 0.673205081))
  (CAD-LINE (LIST 3.65 0.673205081) (LIST 3.55 0.5))
  (CAD-LINE (LIST 3.55 0.5) (LIST 3.65 0.326794919))
  ; connection point pattern MPX.Frame C power
  ; connection X1:L1
  ; UNTRANSLATED drive.xml line 25: <terminalPosition devicetag="X1" name="L1" xpos="1.5"
  ; ypos="1.25" zpos="3" direction="2" mincrosssectionawg="14" maxcros ...>
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 25")
  ; connection X1:L2
  ; UNTRANSLATED drive.xml line 26: <terminalPosition devicetag="X1" name="L2" xpos="2" ypos="1.25"
  ; zpos="3" direction="2" mincrosssectionawg="14" maxcrosss ...>
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 26")
  ; connection X1:L3
  ; UNTRANSLATED drive.xml line 27: <terminalPosition devicetag="X1" name="L3" xpos="2.5"
  ; ypos="1.25" zpos="3" direction="2" mincrosssectionawg="14" maxcros ...>
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 27")
  ; connection X2:U
  ; UNTRANSLATED drive.xml line 28: <terminalPosition devicetag="X2" name="U" xpos="5" ypos="1.25"
  ; zpos="3" direction="2" mincrosssectionawg="14" maxcrossse ...>
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 28")
  ; connection X2:V
  ; UNTRANSLATED drive.xml line 29: <terminalPosition devicetag="X2" name="V" xpos="5.5" ypos="1.25"
  ; zpos="3" direction="2" mincrosssectionawg="14" maxcross ...>
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 29")
  ; connection X2:W
  ; UNTRANSLATED drive.xml line 30: <terminalPosition devicetag="X2" name="W" xpos="6" ypos="1.25"
  ; zpos="3" direction="2" mincrosssectionawg="14" maxcrossse ...>
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 30")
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

(mpx-vf-0750)
