; Name plate, set up in a dialog

(SETQ *fixings* '("None" "Two holes" "Four holes"))

; keeps the dialog open until both sizes are numbers that the machine can cut
(DEFUN on-ok (control)
  (SETQ wide (DISTOF (GP-GETQ e:wide VALUE) 60 1000)
        high (DISTOF (GP-GETQ e:high VALUE) 30 500))
  (IF (AND wide high)
    (GP-CLOSE dlg T)
    (GP-MESSAGE "Name plate" "The width is 60 to 1000, and the height 30 to 500")
  )
)

(DEFUN field (caption default / row)
  (SETQ row (GP-ROW dlg))
  (GP-LABEL row caption)
  (GP-EDIT row VALUE default)
)

(DEFUN holes-at (y)
  (FOREACH x (LIST 8.0 (- wide 8.0))
    (CAD-CIRCLE (LIST x y) 2.25)
  )
)

(DEFUN name-plate (/ dlg e:text e:wide e:high c:fixing t:frame wide high fixing)
  (SETQ dlg (GP-DIALOG "Name plate"))
  (SETQ e:text (field "Text:" "Pump 3")
        e:wide (field "Width:" "120")
        e:high (field "Height:" "40"))
  (GP-LABEL dlg "Fixing:")
  (SETQ c:fixing (GP-CHOICE dlg *fixings* VALUE 1)
        t:frame (GP-TOGGLE dlg "Marked frame" VALUE T))
  (GP-BUTTON dlg "OK" DEFAULT T ACTION on-ok)
  (GP-BUTTON dlg "Cancel")
  (IF (NOT (GP-SHOWMODAL dlg)) (QUIT "*Cancel*"))

  (CAD-RECTANGLE '(0 0) (LIST wide high))
  (SETQ fixing (GP-GETQ c:fixing VALUE))
  (COND
    ((= fixing 1) (holes-at (/ high 2.0)))
    ((= fixing 2) (holes-at 8.0) (holes-at (- high 8.0)))
  )
  ; what is on this layer is marked, and not cut
  (CAD-LAYER "MARK")
  (IF (GP-GETQ t:frame VALUE)
    (CAD-RECTANGLE '(3 3) (LIST (- wide 3) (- high 3)))
  )
  (CAD-TEXT (STRCASE (GP-GETQ e:text VALUE)) (LIST 16.0 (* high 0.375)) (/ high 4.0) 0.0)
  (CAD-REDRAW)
)

(name-plate)
