; Full-face gasket for a pipe flange, cut from rubber sheet with pure water

; (LOAD "shoplib")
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

(SETQ *land* 12.0) ; least rubber between a hole and an edge

; larger bores take more and thicker bolts
(DEFUN bolt-count (bore)
  (COND
    ((<= bore 65) 4)
    ((<= bore 200) 8)
    (T 12)
  )
)

(DEFUN gasket (/ centre bore n bolt pitch outside)
  (SETQ centre (CAD-GETPOINT "Centre")
        bore (GETREAL "Bore" 89.0 10.0 400.0))
  (SETQ n (bolt-count bore)
        bolt (IF (> n 4) 18.0 14.0)
        pitch (+ bore bolt (* 2 *land*))
        outside (+ pitch bolt (* 2 *land*)))
  (CAD-CIRCLE centre (/ bore 2.0))
  (CAD-CIRCLE centre (/ outside 2.0))
  ; the holes straddle the centre lines
  (hole-circle centre (/ pitch 2.0) n bolt (deg (/ 180.0 n)))
  (CAD-TEXT (STRCAT "DN " (ITOA bore)) (POLAR centre (deg 270) (+ (/ outside 2.0) 10)) 5.0 0.0)
  (CAD-REDRAW)
)

(gasket)
