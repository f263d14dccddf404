; Post-processor for an ISO controller on a waterjet with one head

(SETQ *last-feed* nil)

(DEFUN block (words)
  (WRITE (STRCAT (NTXT) words))
)

(DEFUN xy ()
  (STRCAT " X" (RTS $x) " Y" (RTS $y))
)

; the feed is modal, so it is written only where it changes
(DEFUN feed ()
  (IF (EQUAL $f *last-feed*)
    ""
    (STRCAT " F" (RTF (SETQ *last-feed* $f)))
  )
)

(DEFUN kerf ()
  (IF $chkerf (STRCAT " G4" (ITOA $kerf)) "")
)

(DEFUN header ()
  (WRITE (STRCAT "%" $name))
  (block (STRCAT "(" $group " " (RTS $thickness) ")"))
  (block (IF $metric "G21" "G20"))
  (block (IF $abs "G90" "G91"))
)

(DEFUN rapid ()
  (block (STRCAT "G0" (xy)))
)

(DEFUN line ()
  (block (STRCAT "G1" (kerf) (xy) (feed)))
)

; R is ambiguous from half a turn on
(DEFUN arc (/ centre)
  (SETQ centre (IF $short (STRCAT " R" (RTS $r)) (STRCAT " I" (RTS $i) " J" (RTS $j))))
  (block (STRCAT (IF $ccw "G3" "G2") (kerf) (xy) centre (feed)))
)

(DEFUN piercing ()
  (block "M21 (WATER ON)")
  (IF $useabr (block "M23 (ABRASIVE ON)"))
  (COND
    ($marking nil) ; a mark needs no hole
    ($circ (CIRC-PIERCING))
    (T (DELAY $time))
  )
)

(DEFUN cutoff ()
  (IF $useabr
    (PROGN
      (block "M24 (ABRASIVE OFF)")
      ; lets the water flush the tube
      (DELAY $delay)
    )
  )
  (block (STRCAT "M22" (kerf)))
)

(DEFUN stop ()
  (block (STRCAT "M0 (" $msg ")"))
)

(DEFUN footer ()
  (block (STRCAT "(TIME " $runtime ")"))
  (block "M30")
  (WRITE "%")
)
