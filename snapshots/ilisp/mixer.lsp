; Mixer disc: one window is drawn, and then copied round the hub

(DEFUN window-edge (inner outer half)
  (CAD-LINE (POLAR hub half inner) (POLAR hub (* half 1.5) outer))
)

; a turned copy of an object
(DEFUN repeat-at (object turn)
  (CAD-ROTATE (CAD-COPY object hub hub) turn hub)
)

(DEFUN mixer (/ hub radius n upper lower near far k)
  (SETQ hub (LIST 0.0 0.0))
  (SETQ radius (/ (GETREAL "Diameter" 180.0 80.0 500.0) 2.0))
  (SETQ n (GETINT "Number of windows" 5 3 8))
  (CAD-CIRCLE hub radius)
  (CAD-RECTANGLE '(-6.0 -6.0) '(6.0 6.0)) ; for the square shaft

  (SETQ upper (window-edge (* radius 0.35) (* radius 0.85) (/ PI n 2.5)))
  (SETQ lower (CAD-COPY upper hub hub))
  (CAD-MIRROR lower hub (LIST 1.0 0.0))
  ; the ends are read back, so that the window closes exactly
  (SETQ near (CAD-LINE (CAD-GET upper "START") (CAD-GET lower "START"))
        far (CAD-LINE (CAD-GET upper "END") (CAD-GET lower "END")))

  (SETQ k 1)
  (WHILE (< k n)
    (FOREACH edge (LIST upper lower near far)
      (repeat-at edge (/ (* 2.0 PI k) n))
    )
    (SETQ k (1+ k))
  )
  (CAD-REDRAW)
)

(mixer)
