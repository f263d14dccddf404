; Side of a box with finger joints along its top and bottom

; x and y are the pen, and belong to the caller
(DEFUN draw-by (dx dy)
  (CAD-LINE (LIST x y) (LIST (+ x dx) (+ y dy)))
  (SETQ x (+ x dx) y (+ y dy))
)

; One edge. "way" is 1 to the right and -1 to the left, and the gaps go inwards.
(DEFUN finger-edge (way / step)
  (SETQ step (/ (* way wide) (1+ (* 2 gaps))))
  (REPEAT gaps
    (draw-by step 0.0)
    (draw-by 0.0 (* way thick))
    (draw-by step 0.0)
    (draw-by 0.0 (- (* way thick)))
  )
  (draw-by step 0.0)
)

; starts from the caller's pen, and leaves that where it was
(DEFUN grip (/ x y)
  (SETQ x (+ x (* wide 0.35)) y (+ y (* high 0.6)))
  (draw-by (* wide 0.3) 0.0)
  (draw-by 0.0 (* high 0.15))
  (draw-by (* wide -0.3) 0.0)
  (draw-by 0.0 (* high -0.15))
)

(DEFUN side (/ x y wide high thick gaps)
  (SETQ wide (GETREAL "Width" 240.0 60.0 600.0)
        high (GETREAL "Height" 120.0 60.0 600.0)
        thick (GETREAL "Thickness" 6.0 1.0 12.0))
  ; fingers are about 30 wide
  (SETQ gaps (MAX 1 (FIX (/ wide 60.0))))
  (SETQ x 0.0 y 0.0)
  (IF (GP-YESNO "Cut a grip" T) (grip))
  (finger-edge 1)
  (draw-by 0.0 high)
  (finger-edge -1)
  (draw-by 0.0 (- high))
  (CAD-REDRAW)
)

(side)
