; MPX.K09-24: Power contactor
; Its drilling pattern is in a file of its own, as in an unpacked archive
; Converted from relay.xml by Macroport.

(DEFUN mpx-k09-24 ()
  ; Lengths are millimetres. Run this in a part with those units.
  ; drilling pattern MPX.Size 00 feet, moved by 5, 4
  ; Two screws, across the corners
  ; thread, diameter 4
  ; It is drawn at its full diameter on layer 1, and needs a smaller core hole
  (CAD-LAYER "1")
  (CAD-CIRCLE (LIST 5.0 4.0) 2.0)
  ; thread, diameter 4
  ; It is drawn at its full diameter on layer 1, and needs a smaller core hole
  (CAD-CIRCLE (LIST 40.0 64.0) 2.0)
  ; connection point pattern MPX.Size 00 screws
  ; Line side
  ; connection 1
  (CAD-LAYER "0")
  ; UNTRANSLATED relay.xml line 22: <terminalPosition name="1" xpos="6" ypos="58" zpos="41" ydir="1"
  ; direction="1" maxwirecount="2" pos="1">
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 22")
  ; connection 3
  ; UNTRANSLATED relay.xml line 23: <terminalPosition name="3" xpos="17" ypos="58" zpos="41"
  ; ydir="1" direction="1" maxwirecount="2" pos="2">
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 23")
  ; connection 5
  ; UNTRANSLATED relay.xml line 24: <terminalPosition name="5" xpos="28" ypos="58" zpos="41"
  ; ydir="1" direction="1" maxwirecount="2" pos="3">
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 24")
  ; connection A1
  ; UNTRANSLATED relay.xml line 25: <terminalPosition name="A1" xpos="39" ypos="58" zpos="27"
  ; ydir="1" direction="1" maxwirecount="2" pos="4">
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 25")
  ; Load side
  ; connection 2
  ; UNTRANSLATED relay.xml line 27: <terminalPosition name="2" xpos="6" ypos="10" zpos="41"
  ; ydir="-1" direction="2" maxwirecount="2" pos="5">
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 27")
  ; connection 4
  ; UNTRANSLATED relay.xml line 28: <terminalPosition name="4" xpos="17" ypos="10" zpos="41"
  ; ydir="-1" direction="2" maxwirecount="2" pos="6">
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 28")
  ; connection 6
  ; UNTRANSLATED relay.xml line 29: <terminalPosition name="6" xpos="28" ypos="10" zpos="41"
  ; ydir="-1" direction="2" maxwirecount="2" pos="7">
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 29")
  ; connection A2
  ; UNTRANSLATED relay.xml line 30: <terminalPosition name="A2" xpos="39" ypos="10" zpos="27"
  ; ydir="-1" direction="2" maxwirecount="2" pos="8">
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 30")
  (CAD-REDRAW)
)

(mpx-k09-24)
