; Converted from cover.pp by Macroport.

(DEFUN cover (/ wide tall thk pr pv px qr qu qy m1x m1y found m2x m2y rt nf ns)
  ; Lengths are millimetres. Run this in a part with those units.
  (WRITE-LINE "GEARBOX COVER, OUTSIDE PROFILE")
  ; A rough pass and a finish pass round a plate with one rounded corner
  ; NCL took only answers from 100 to 400
  (SETQ wide (answered (ask-number "Width" 180.0)))
  ; NCL took only answers from 80 to 300
  (SETQ tall (answered (ask-number "Height" 110.0)))
  ; NCL took only answers from 2 to 20
  (SETQ thk (answered (ask-number "Thickness" 8.0)))
  (CAD-LINE (LIST 0.0 0.0) (LIST wide 0.0))
  (CAD-LINE (LIST wide 0.0) (LIST wide tall))
  (CAD-LINE (LIST wide tall) (LIST 0.0 tall))
  (CAD-LINE (LIST 0.0 tall) (LIST 0.0 0.0))
  (SETQ pr (* 30.0 (with-sign 1.0 (- (* tall -1.0)))))
  (SETQ pv (/ tall (SQRT (EXPT tall 2.0))))
  (SETQ px (- wide (* pr pv)))
  (SETQ qr (* 30.0 (with-sign 1.0 (- (* wide -1.0)))))
  (SETQ qu (/ (- wide) (SQRT (EXPT (- wide) 2.0))))
  (SETQ qy (+ tall (* qr qu)))
  (meet-on 0.0 0.0 pv px qu qy)
  (short-arc (* pr pv) 0.0 0.0 (* (- qr) qu))
  (draw-arc (LIST m1x m1y) 30.0 (+ nf (MIN ns 0.0)) (+ nf (MAX ns 0.0)))
  ; UNTRANSLATED cover.pp line 12: FLOOR=PLANE/0,0,1,-THK-.5
  ;   (ILISP has no command for constructing this plane)
  (WRITE-LINE "Not translated: line 12")
  ; UNTRANSLATED cover.pp line 13: PARK=POINT/-30,-30,25
  ;   (IGEMS draws only at z = 0)
  (WRITE-LINE "Not translated: line 13")
  ; UNTRANSLATED cover.pp line 26: LOADTL/3,LENGTH,92.5
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 26")
  ; UNTRANSLATED cover.pp line 27: CUTTER/16
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 27")
  ; UNTRANSLATED cover.pp line 28: SPINDL/2400,CLW
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 28")
  ; UNTRANSLATED cover.pp line 29: COOLNT/FLOOD
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 29")
  ; UNTRANSLATED cover.pp line 30: FROM/PARK
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 30")
  (profile 3.0 600.0)
  (WRITE-LINE (STRCAT "FINISH PASS, PLATE " (fixed thk 0.0 4.0) " THICK"))
  (profile 0.0 350.0)
  ; UNTRANSLATED cover.pp line 34: COOLNT/OFF
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 34")
  ; UNTRANSLATED cover.pp line 35: SPINDL/OFF
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 35")
  ; UNTRANSLATED cover.pp line 36: END
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 36")
  (CAD-REDRAW)
)

(DEFUN profile (leave feed)
  ; UNTRANSLATED cover.pp line 15: THICK/0,LEAVE
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 15")
  ; UNTRANSLATED cover.pp line 16: GO/TO,BOTTOM,TO,FLOOR,TO,LSIDE,FEED
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 16")
  ; UNTRANSLATED cover.pp line 16: GO/TO,BOTTOM,TO,FLOOR,TO,LSIDE,FEED
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 16")
  ; UNTRANSLATED cover.pp line 16: GO/TO,BOTTOM,TO,FLOOR,TO,LSIDE,FEED
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 16")
  ; UNTRANSLATED cover.pp line 17: INDIRV/1,0,0
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 17")
  ; UNTRANSLATED cover.pp line 18: TLRGT,GOFWD/BOTTOM,PAST,RSIDE
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 18")
  ; UNTRANSLATED cover.pp line 18: TLRGT,GOFWD/BOTTOM,PAST,RSIDE
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 18")
  ; UNTRANSLATED cover.pp line 19: GOLFT/RSIDE,TANTO,CORNER
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 19")
  ; UNTRANSLATED cover.pp line 20: GOFWD/CORNER,TANTO,TOP
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 20")
  ; UNTRANSLATED cover.pp line 21: GOFWD/TOP,PAST,LSIDE
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 21")
  ; UNTRANSLATED cover.pp line 22: GOLFT/LSIDE,PAST,BOTTOM
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 22")
  ; UNTRANSLATED cover.pp line 23: RAPID
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 23")
  ; UNTRANSLATED cover.pp line 24: GOTO/PARK
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 24")
)

; Added by Macroport: where P and Q cross: found is 0, 1 or 2
(DEFUN meet (pv px qu qy / reach)
  (SETQ found 0.0)
  (SETQ m1x 0.0)
  (SETQ m1y 0.0)
  (SETQ m2x 0.0)
  (SETQ m2y 0.0)
  (COND
    ((> (ABS (- (* pv qu))) 0.000000001)
      (SETQ reach (/ (- (* qy qu)) (- (* pv qu))))
      (SETQ found 1.0)
      (SETQ m1x px)
      (SETQ m1y (* reach pv))
      (SETQ m2x px)
      (SETQ m2y (* reach pv))
    )
  )
)

; Added by Macroport: of the places where P and Q cross, the one on a side
(DEFUN meet-on (side-x side-y pv px qu qy)
  (meet pv px qu qy)
  (IF (= found 0.0) (fail "the construction has no solution"))
  (COND
    ((> (+ (* (- m2x m1x) side-x) (* (- m2y m1y) side-y)) 0.0)
      (SETQ m1x m2x)
      (SETQ m1y m2y)
    )
  )
)

; Added by Macroport: an angle from -180 up to 180
(DEFUN turn-of (any-turn)
  (SETQ rt (- any-turn (* 360.0 (floor (+ (/ any-turn 360.0) 0.5)))))
  (IF (< rt -179.9999999) (SETQ rt 180.0))
)

; Added by Macroport: the short way between two directions
(DEFUN short-arc (from-x from-y to-x to-y)
  (SETQ nf (atan2d from-y from-x))
  (turn-of (- (atan2d to-y to-x) (atan2d from-y from-x)))
  (SETQ ns rt)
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

; An angle in radians as degrees
(DEFUN degrees (turn)
  (/ (* turn 180.0) PI)
)

; The sine of an angle in degrees. It is exact where it is 0, 0.5 or 1
(DEFUN sind (turn / sine)
  (SETQ sine (SIN (radians turn)))
  (IF (AND (ZEROP (REM (ABS turn) 30.0)) (NOT (< 0.6 (ABS sine) 0.9)))
    (/ (round (* 2.0 sine)) 2.0)
    sine
  )
)

; The direction of a step, from -180 to 180 degrees
(DEFUN atan2d (rise run)
  (IF (ZEROP rise)
    (IF (MINUSP run) 180.0 0.0)
    (degrees (ATAN rise run))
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

; A number with so many decimals, right-aligned in a width (0 for none). Asterisks show that it does not fit
(DEFUN fixed (number room decimals / scale text filler)
  (SETQ scale (EXPT 10.0 decimals) filler " ")
  (SETQ text (RTOS (/ (round (* number scale)) scale) (FIX decimals) T))
  (IF (< 0.0 room (STRLEN text)) (SETQ text "" filler "*"))
  (WHILE (< (STRLEN text) room)
    (SETQ text (STRCAT filler text))
  )
  text
)

(cover)
