; Converted from bracket.pp by Macroport.

(DEFUN bracket (/ cutdia leg filrad pr pu px py qr qv qx m1x m1y found m2x m2y rt nf ns)
  ; Lengths are inches. Run this in a part with those units.
  (WRITE-LINE "ANGLE BRACKET, INSIDE CORNER")
  ; The cutter follows the fillet if it fits there, and else runs into the corner
  ; NCL took only answers from 0.25 to 1.25
  (SETQ cutdia (answered (ask-number "Cutter diameter" 0.5)))
  ; NCL took only answers from 3 to 8
  (SETQ leg (answered (ask-number "Length of the legs" 4.0)))
  (SETQ filrad 0.4)
  (CAD-LINE (LIST leg 0.0) (LIST 0.0 0.0))
  (CAD-LINE (LIST 0.0 0.0) (LIST 0.0 leg))
  (SETQ pr (* filrad (with-sign 1.0 (- leg))))
  (SETQ pu (/ (- leg) (SQRT (EXPT (- leg) 2.0))))
  (SETQ px leg)
  (SETQ py (* pr pu))
  (SETQ qr (* filrad (with-sign 1.0 (- leg))))
  (SETQ qv (/ leg (SQRT (EXPT leg 2.0))))
  (SETQ qx (- (* qr qv)))
  (meet-on 0.0 0.0 pu px py qv qx)
  (short-arc 0.0 (* (- pr) pu) (* qr qv) 0.0)
  (draw-arc (LIST m1x m1y) filrad (+ nf (MIN ns 0.0)) (+ nf (MAX ns 0.0)))
  (CAD-LINE (LIST leg 0.0) (LIST leg 1.0))
  (CAD-LINE (LIST 0.0 leg) (LIST 1.0 leg))
  ; UNTRANSLATED bracket.pp line 11: CUTTER/CUTDIA,0,1.5
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 11")
  ; UNTRANSLATED bracket.pp line 12: FEDRAT/12
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 12")
  ; UNTRANSLATED bracket.pp line 13: FROM/LEG+1,1,1
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 13")
  ; UNTRANSLATED bracket.pp line 14: GO/TO,FOOT,TO,(PLANE/0,0,1,-.5),TO,TOE
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 14")
  ; UNTRANSLATED bracket.pp line 14: GO/TO,FOOT,TO,(PLANE/0,0,1,-.5),TO,TOE
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 14")
  ; UNTRANSLATED bracket.pp line 15: INDIRV/-1,0,0
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 15")
  ; UNTRANSLATED bracket.pp line 17: TLRGT,GOFWD/FOOT,TANTO,BLEND,ROUND1,TO,BACK,SHARP1
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 17")
  ; UNTRANSLATED bracket.pp line 17: TLRGT,GOFWD/FOOT,TANTO,BLEND,ROUND1,TO,BACK,SHARP1
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 17")
  ; Never reached: ROUND1:GOFWD/BLEND,TANTO,BACK
  ; Never reached: GOFWD/BACK,PAST,TIP
  ; Never reached: JUMPTO/LIFT
  ; UNTRANSLATED bracket.pp line 21: SHARP1:GORGT/BACK,PAST,TIP
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 21")
  (WRITE-LINE "THE FILLET STILL HAS TO BE PICKED OUT")
  ; UNTRANSLATED bracket.pp line 23: LIFT:  RAPID
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 23")
  ; UNTRANSLATED bracket.pp line 24: GODLTA/1.5
  ;   (IGEMS ILISP has no tool motion)
  (WRITE-LINE "Not translated: line 24")
  (CAD-REDRAW)
)

; Added by Macroport: where P and Q cross: found is 0, 1 or 2
(DEFUN meet (pu px py qv qx / reach)
  (SETQ found 0.0)
  (SETQ m1x 0.0)
  (SETQ m1y 0.0)
  (SETQ m2x 0.0)
  (SETQ m2y 0.0)
  (COND
    ((> (ABS (* pu qv)) 0.000000001)
      (SETQ reach (/ (* (- qx px) qv) (* pu qv)))
      (SETQ found 1.0)
      (SETQ m1x (+ px (* reach pu)))
      (SETQ m1y py)
      (SETQ m2x (+ px (* reach pu)))
      (SETQ m2y py)
    )
  )
)

; Added by Macroport: of the places where P and Q cross, the one on a side
(DEFUN meet-on (side-x side-y pu px py qv qx)
  (meet pu px py qv qx)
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

(bracket)
