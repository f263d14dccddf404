; Spacer ring: stock, solid, tool and drilling process
; Converted from spacer.mac by Macroport.

(DEFUN spacer (/ solid-ref od thick holes ring i)
  ; Lengths are millimetres. Run this in a part with those units.
  (SETQ solid-ref 0.0)
  ; Left out, as a fitting part is taken to be open: check part_mill, "Open a mill part first"
  (SETQ od (answered (ask-number "Outside diameter" 90.0)))
  (SETQ thick (answered (ask-number "Thickness" 12.0)))
  (SETQ holes (answered (ask-number "Holes" 6.0)))
  (COND
    ((< od 40.0)
      (WRITE-LINE "The ring is too small for its holes")
      (finish)
    )
  )
  (COND
    ((> holes 24.0)
      (WRITE-LINE "24 holes at most")
      (finish)
    )
  )
  ; UNTRANSLATED spacer.mac line 10: set_part_data units, 0
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 10")
  ; UNTRANSLATED spacer.mac line 11: set_part_data stock_x1, -od/2-2
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 11")
  ; UNTRANSLATED spacer.mac line 12: set_part_data stock_y1, -od/2-2
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 12")
  ; UNTRANSLATED spacer.mac line 13: set_part_data stock_x2, od/2+2
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 13")
  ; UNTRANSLATED spacer.mac line 14: set_part_data stock_y2, od/2+2
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 14")
  ; UNTRANSLATED spacer.mac line 15: set_part_data stock_z1, -thick
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 15")
  ; the body is a disc less its bore
  (CAD-CIRCLE (LIST 0.0 0.0) (/ od 2.0))
  ; Left out, as all that uses the selection is still to be ported: select_geo CircleRef
  ; UNTRANSLATED spacer.mac line 20: extrude 0, -thick
  ;   (IGEMS ILISP has no statement for solids)
  (WRITE-LINE "Not translated: line 20")
  (SETQ ring solid-ref)
  ; Left out, as all that uses the selection is still to be ported: deselect_all_geo
  (CAD-CIRCLE (LIST 0.0 0.0) (/ od 4.0))
  ; Left out, as all that uses the selection is still to be ported: select_geo CircleRef
  ; UNTRANSLATED spacer.mac line 25: extrude 0, -thick
  ;   (IGEMS ILISP has no statement for solids)
  (WRITE-LINE "Not translated: line 25")
  ; UNTRANSLATED spacer.mac line 26: solid_subtract ring, SolidRef
  ;   (IGEMS ILISP has no statement for solids)
  (WRITE-LINE "Not translated: line 26")
  (SETQ i 1.0)
  (WHILE (<= i (MAX 1.0 holes))
    (CAD-POINT
      (LIST (* (/ (* 3.0 od) 8.0) (cosd (/ (* 360.0 i) holes)))
        (* (/ (* 3.0 od) 8.0) (sind (/ (* 360.0 i) holes)))))
    (SETQ i (+ i 1.0))
  )
  ; the drill breaks through by its point
  ; UNTRANSLATED spacer.mac line 36: create_mill_tool 1
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 36")
  ; UNTRANSLATED spacer.mac line 37: set_tool_data 1, mtool_radius, 3.3
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 37")
  ; UNTRANSLATED spacer.mac line 38: set_tool_data 1, mtool_tip_angle, 118
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 38")
  ; UNTRANSLATED spacer.mac line 39: set_tool_data 1, comment, "6.6 drill"
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 39")
  ; UNTRANSLATED spacer.mac line 40: get_tool_data 1, mtool_radius, drill
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 40")
  ; UNTRANSLATED spacer.mac line 41: create_proc 1
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 41")
  ; UNTRANSLATED spacer.mac line 42: set_proc_data 1, tool_num, 1
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 42")
  ; UNTRANSLATED spacer.mac line 43: set_proc_data 1, tip_z, -thick - drill/tan(59) - 1
  ;   (IGEMS ILISP has no statement for part, tool, process, operation and post data)
  (WRITE-LINE "Not translated: line 43")
  ; Left out, as it changes only the screen: set_view iso
  (CAD-REDRAW)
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

(spacer)
