; Routines that the shop's apps share

(DEFUN deg (degrees)
  (/ (* degrees PI) 180.0)
)

; n holes on a circle, the first at the angle "from"
(DEFUN hole-circle (centre radius n dia from / a)
  (SETQ a from)
  (REPEAT n
    (CAD-CIRCLE (POLAR centre a radius) (/ dia 2.0))
    (SETQ a (+ a (/ (* 2 PI) n)))
  )
)
