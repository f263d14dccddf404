; Triangular screen panel, with openings that repeat at ever smaller sizes

; material, and the web that it needs between openings
(SETQ *webs* '(("STEEL" . 2.0) ("BRASS" . 3.0) ("PLYWOOD" . 5.0)))

(DEFUN between (p q share)
  (MAPCAR '(LAMBDA (a b) (+ a (* share (- b a)))) p q)
)

(DEFUN mean (values)
  (/ (APPLY '+ values) (FLOAT (LENGTH values)))
)

; each corner with the one after it
(DEFUN next-corners (corners)
  (APPEND (CDR corners) (LIST (CAR corners)))
)

(DEFUN outline (corners)
  (MAPCAR 'CAD-LINE corners (next-corners corners))
)

; pulls the sides in by the web
(DEFUN opening (corners web / middle reach)
  (SETQ middle (LIST (mean (MAPCAR 'CAR corners)) (mean (MAPCAR 'CADR corners))))
  (SETQ reach (DISTANCE middle (CAR corners)))
  (IF (> reach (* 3 web))
    (outline (MAPCAR '(LAMBDA (p) (between p middle (/ (* 2 web) reach))) corners))
  )
)

(DEFUN pierce (corners web levels / halves)
  (SETQ halves (MAPCAR '(LAMBDA (p q) (between p q 0.5)) corners (next-corners corners)))
  (opening halves web)
  (IF (> levels 1)
    (MAPCAR '(LAMBDA (corner left right) (pierce (LIST corner left right) web (1- levels)))
      (next-corners corners) halves (next-corners halves))
  )
)

(DEFUN screen (/ row side corners)
  (SETQ row (ASSOC (STRCASE (GETSTRING "Material" "steel")) *webs*))
  (IF (NULL row) (QUIT "No such material"))
  (SETQ side (GETREAL "Side" 400.0 100.0 1200.0))
  (SETQ corners (LIST '(0.0 0.0) (LIST side 0.0) (POLAR '(0.0 0.0) (/ PI 3) side)))
  (outline corners)
  (pierce corners (CDR row) (GETINT "Levels" 3 1 3))
  (CAD-REDRAW)
)

(screen)
