; ----------------------------------------------------------
; 19 inch front panel
; Cut-outs are placed from left to right until 0 is chosen,
; or until the panel is full:
; 1 D-sub connector   2 round hole   3 fan   4 vent slots
; Sub-macros: langloch (a slot), dsub (a D-sub cut-out)
; ----------------------------------------------------------
; Converted from frontplatte.mac by Macroport.
; New name, old name:
;   SLOT-LENGTH  slotLength
;   SLOT-WIDTH   slotWidth
;   SLOT-ANGLE   slotAngle
;   SLOT-X       slotX
;   SLOT-Y       slotY
;   DSUB-X       dsubX
;   END-X        endX
;   END-Y        endY

(DEFUN frontplatte (/ needed handles units width height middle slot-length slot-width slot-angle
    inset side slot-x slot-y left grip right placed skip-to-800 skip-to-700 loop-done kind pins
    shell dsub-x screws corner slots to-x to-y)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ to-x 0.0)
  (SETQ needed 0.0)
  (SETQ to-y 0.0)
  (SETQ handles 1.0)
  (SETQ units (answered (ask-integer "Height in rack units (1 to 6)" 2.0)))
  (COND
    ((OR (< units 1.0) (> units 6.0))
      (WRITE-LINE "Rack units run from 1 to 6")
      (finish)
    )
  )
  (SETQ handles (answered (ask-integer "Holes for handles (1 yes, 0 no)" handles)))
  (SETQ width 482.6)
  ; Panels are 0.8 short, so that neighbours do not bind
  (SETQ height (- (* 44.45 units) 0.8))
  (SETQ middle (/ height 2.0))
  ; Part PANEL starts here
  ; ---- Outline, with 2 mm chamfers ----
  (CAD-LINE (LIST 2.0 0.0) (LIST (- width 2.0) 0.0))
  (CAD-LINE (LIST (- width 2.0) 0.0) (LIST width 2.0))
  (CAD-LINE (LIST width 2.0) (LIST width (- height 2.0)))
  (CAD-LINE (LIST width (- height 2.0)) (LIST (- width 2.0) height))
  (CAD-LINE (LIST (- width 2.0) height) (LIST 2.0 height))
  (CAD-LINE (LIST 2.0 height) (LIST 0.0 (- height 2.0)))
  (CAD-LINE (LIST 0.0 (- height 2.0)) (LIST 0.0 2.0))
  (CAD-LINE (LIST 0.0 2.0) (LIST 2.0 0.0))
  ; ---- Mounting slots ----
  (SETQ slot-length 10.3)
  (SETQ slot-width 6.8)
  (SETQ slot-angle 0.0)
  (SETQ inset 5.95)
  (IF (> units 2.0) (SETQ inset 37.7))
  (SETQ side 0.0)
  (WHILE (<= side 1.0)
    (SETQ slot-x (+ 8.75 (* side 465.1)))
    (SETQ slot-y inset)
    (langloch slot-length slot-width slot-angle slot-x slot-y)
    (SETQ slot-y (- height inset))
    (langloch slot-length slot-width slot-angle slot-x slot-y)
    (SETQ side (+ side 1.0))
  )
  ; ---- Handles ----
  (SETQ left 30.0)
  (COND
    ((= handles 1.0)
      (SETQ grip 25.0)
      (IF (= units 2.0) (SETQ grip 55.0))
      (IF (> units 2.0) (SETQ grip 88.0))
      (SETQ side 0.0)
      (WHILE (<= side 1.0)
        (SETQ to-x (+ 28.0 (* side (- width 56.0))))
        (CAD-CIRCLE (LIST to-x (- middle (/ grip 2.0))) 2.25)
        (CAD-CIRCLE (LIST to-x (+ middle (/ grip 2.0))) 2.25)
        (SETQ side (+ side 1.0))
      )
      (SETQ left 45.0)
    )
  )
  ; ---- Cut-outs ----
  (SETQ right (- width left))
  (SETQ placed 0.0)
  (SETQ skip-to-800 nil)
  (SETQ skip-to-700 nil)
  (SETQ loop-done nil)
  (WHILE (AND (NOT skip-to-700) (NOT loop-done))
    (SETQ kind (answered (ask-integer "1 D-sub, 2 hole, 3 fan, 4 vent, 0 done" 0.0)))
    (COND
      ((= kind 1.0)
        ; D-sub: the shell's size follows from the number of pins
        (SETQ pins (answered (ask-integer "Pins (9, 15 or 25)" 9.0)))
        (SETQ shell 19.8)
        (IF (> pins 9.0) (SETQ shell 28.2))
        (IF (> pins 15.0) (SETQ shell 41.9))
        (SETQ needed (+ shell 12.0))
        (COND
          ((> (+ left needed) right)
            (SETQ skip-to-700 T)
          )
          (T
            (SETQ dsub-x (+ left (/ needed 2.0)))
            (dsub middle shell dsub-x)
          )
        )
      )
      ((= kind 2.0)
        ; Round hole for a switch or a lamp
        (SETQ needed (answered (ask-number "Hole diameter" 12.0)))
        (IF (OR (> (+ left needed) right) (> needed (- height 10.0)))
          (SETQ skip-to-700 T)
          (CAD-CIRCLE (LIST (+ left (/ needed 2.0)) middle) (/ needed 2.0))
        )
      )
      ((= kind 3.0)
        ; The largest fan that the height allows
        (SETQ needed 40.0)
        (SETQ screws 32.0)
        (COND
          ((>= units 2.0)
            (SETQ needed 80.0)
            (SETQ screws 71.5)
          )
        )
        (COND
          ((>= units 3.0)
            (SETQ needed 120.0)
            (SETQ screws 105.0)
          )
        )
        (COND
          ((> (+ left needed) right)
            (SETQ skip-to-700 T)
          )
          (T
            (CAD-CIRCLE (LIST (+ left (/ needed 2.0)) middle) (- (/ needed 2.0) 2.0))
            (SETQ corner 0.0)
            (WHILE (<= corner 3.0)
              (CAD-CIRCLE
                (LIST
                  (+ left (/ needed 2.0) (* (/ screws (SQRT 2.0)) (cosd (+ 45.0 (* 90.0 corner)))))
                  (+ middle (* (/ screws (SQRT 2.0)) (sind (+ 45.0 (* 90.0 corner))))))
                2.15)
              (SETQ corner (+ corner 1.0))
            )
          )
        )
      )
      ((/= kind 4.0)
        (SETQ loop-done T)
      )
      (T
        ; Upright vent slots at a pitch of 8
        (SETQ slots (answered (ask-integer "Number of slots" 6.0)))
        (SETQ needed (* 8.0 slots))
        (COND
          ((OR (> (+ left needed) right) (< slots 1.0))
            (SETQ skip-to-700 T)
          )
          (T
            (SETQ slot-length (- height 20.0))
            (SETQ slot-width 4.0)
            (SETQ slot-angle 90.0)
            (SETQ slot-y middle)
            (SETQ slot-x (+ left 4.0))
            (WHILE (< slot-x (+ left needed))
              (langloch slot-length slot-width slot-angle slot-x slot-y)
              (SETQ slot-x (+ slot-x 8.0))
            )
          )
        )
      )
    )
    (COND
      ((AND (NOT skip-to-700) (NOT loop-done))
        ; Leave a web of 12 before the next one
        (SETQ left (+ left needed 12.0))
        (SETQ placed (+ placed 1.0))
      )
    )
  )
  (IF (NOT skip-to-700) (SETQ skip-to-800 T))
  (IF (NOT skip-to-800) (WRITE-LINE "That does not fit on the panel"))
  ; ---- A blank panel is marked as such ----
  (IF (> placed 0.0) (finish))
  (CAD-TEXT "BLANK" (LIST (- (/ width 2.0) 20.0) (- middle 4.0)) 8.0 0.0)
  (CAD-REDRAW)
)

; A slot round slotX, slotY: slotLength overall, slotWidth wide, turned by slotAngle
(DEFUN langloch (slot-length slot-width slot-angle slot-x slot-y / reach from-x from-y
    menu-state end towards end-x end-y step turn)
  (SETQ reach (/ (- slot-length slot-width) 2.0))
  (SETQ from-x 0.0)
  (SETQ from-y 0.0)
  (SETQ menu-state "first point")
  (SETQ end 0.0)
  (WHILE (<= end 1.0)
    (SETQ towards (+ slot-angle (* 180.0 end)))
    (SETQ end-x (+ slot-x (* reach (cosd towards))))
    (SETQ end-y (+ slot-y (* reach (sind towards))))
    ; Half a circle in steps of 45 degrees
    (SETQ step -2.0)
    (WHILE (<= step 2.0)
      (SETQ turn (+ towards (* 45.0 step)))
      (SETQ to-x (+ end-x (* (/ slot-width 2.0) (cosd turn))))
      (SETQ to-y (+ end-y (* (/ slot-width 2.0) (sind turn))))
      (IF (NOT (EQUAL menu-state "first point")) (CAD-LINE (LIST from-x from-y) (LIST to-x to-y)))
      (SETQ from-x to-x)
      (SETQ from-y to-y)
      (SETQ menu-state "next point")
      (SETQ step (+ step 1.0))
    )
    (SETQ end (+ end 1.0))
  )
  (CAD-LINE (LIST to-x to-y)
    (LIST (+ to-x (* 2.0 reach (cosd slot-angle))) (+ to-y (* 2.0 reach (sind slot-angle)))))
)

; A D-sub cut-out round dsubX, middle, for a shell of the width "shell"
(DEFUN dsub (middle shell dsub-x / taper pen-x)
  (SETQ taper (* 11.4 (tand 10.0)))
  (CAD-LINE (LIST (- dsub-x (/ shell 2.0)) (+ middle 5.7))
    (LIST (+ dsub-x (/ shell 2.0)) (+ middle 5.7)))
  (CAD-LINE (LIST (+ dsub-x (/ shell 2.0)) (+ middle 5.7))
    (LIST (- (+ dsub-x (/ shell 2.0)) taper) (- middle 5.7)))
  (SETQ pen-x (- (+ dsub-x (/ shell 2.0)) taper))
  (CAD-LINE (LIST pen-x (- middle 5.7)) (LIST (- (+ pen-x (* 2.0 taper)) shell) (- middle 5.7)))
  (SETQ pen-x (- (+ pen-x (* 2.0 taper)) shell))
  (CAD-LINE (LIST pen-x (- middle 5.7)) (LIST (- pen-x taper) (+ middle 5.7)))
  (SETQ to-x (- (- dsub-x (/ shell 2.0)) 2.6))
  (CAD-CIRCLE (LIST to-x middle) 1.55)
  (CAD-CIRCLE (LIST (+ to-x shell 5.2) middle) 1.55)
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

; The tangent of an angle in degrees
(DEFUN tand (turn)
  (/ (sind turn) (cosd turn))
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

(frontplatte)
