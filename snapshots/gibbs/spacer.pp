$$ Spacer ring: stock, solid, tool and drilling process
$$ Converted from spacer.mac by Macroport.
UNITS/MM
SOLIDREF=0
$$ Left out, as a fitting part is taken to be open: check part_mill, "Open a
$$ mill part first"
PROMPT/OD,90,"Outside diameter"
PROMPT/THICK2,12,"Thickness"
PROMPT/HOLES,6,"Holes"
LOOPST
IF (OD 'LT' 40) THEN
PPRINT The ring is too small for its holes
  JUMPTO/THEEND
ENDIF
IF (HOLES 'GT' 24) THEN
PPRINT 24 holes at most
  JUMPTO/THEEND
ENDIF
$$ UNTRANSLATED spacer.mac line 10: set_part_data units, 0
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 11: set_part_data stock_x1, -od/2-2
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 12: set_part_data stock_y1, -od/2-2
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 13: set_part_data stock_x2, od/2+2
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 14: set_part_data stock_y2, od/2+2
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 15: set_part_data stock_z1, -thick
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ the body is a disc less its bore
CIRCLE/0,0,OD/2
$$ Left out, as all that uses the selection is still to be ported: select_geo
$$ CircleRef
$$ UNTRANSLATED spacer.mac line 20: extrude 0, -thick
$$   (NCL has no statement for solids)
RING=SOLIDREF
$$ Left out, as all that uses the selection is still to be ported:
$$ deselect_all_geo
CIRCLE/0,0,OD/4
$$ Left out, as all that uses the selection is still to be ported: select_geo
$$ CircleRef
$$ UNTRANSLATED spacer.mac line 25: extrude 0, -thick
$$   (NCL has no statement for solids)
$$ UNTRANSLATED spacer.mac line 26: solid_subtract ring, SolidRef
$$   (NCL has no statement for solids)
DO/NEXT2,I=1,INT(HOLES)
  POINT/3*OD/8*COS(360*I/HOLES),3*OD/8*SIN(360*I/HOLES)
NEXT2: CONTIN
$$ the drill breaks through by its point
$$ UNTRANSLATED spacer.mac line 36: create_mill_tool 1
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 37: set_tool_data 1, mtool_radius, 3.3
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 38: set_tool_data 1, mtool_tip_angle, 118
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 39: set_tool_data 1, comment, "6.6 drill"
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 40: get_tool_data 1, mtool_radius, drill
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 41: create_proc 1
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 42: set_proc_data 1, tool_num, 1
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ UNTRANSLATED spacer.mac line 43: set_proc_data 1, tip_z, -thick -
$$ drill/tan(59) - 1
$$   (NCL has no statement for part, tool, process, operation and post data)
$$ Left out, as it changes only the screen: set_view iso
THEEND: CONTIN
LOOPND
FINI
