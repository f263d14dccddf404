$$ Drilling template: pick the holes one by one, then cancel
$$ The outline is laid round them with a margin
$$ Converted from schablone.mac by Macroport.
$$ New name, old name:
$$   DRILL2  drill
UNITS/MM
$$ Added by Macroport: draws one row of the entity table
DRAWROW=MACRO
  IF (KINDS(ROW) 'NE' 2) JUMPTO/PAST2
    DRAWN(ROW)=LINE/XA(ROW),YA(ROW),XB(ROW),YB(ROW)
  PAST2: CONTIN
  IF (KINDS(ROW) 'NE' 3) JUMPTO/PAST3
    DRAWN(ROW)=CIRCLE/XA(ROW),YA(ROW),XB(ROW)
  PAST3: CONTIN
TERMAC
$$ Added by Macroport: adds an entity to the table and draws it
ADDENTITY=MACRO
  ROWS=ROWS+1
  PARTS(ROWS)=PART2
  KINDS(ROWS)=KIND
  XA(ROWS)=VA
  YA(ROWS)=VB
  XB(ROWS)=VC
  YB(ROWS)=VD
  ROW=ROWS
  CALL/DRAWROW
TERMAC
$$ Added by Macroport: the box round all that has been drawn
EXTENTS=MACRO
  XMIN=0
  YMIN=0
  XMAX=0
  YMAX=0
  SEEN=0
  IF (ROWS 'LT' 1) JUMPTO/PAST4
  DO/NEXT2,I=1,ROWS
    IF (KINDS(I) 'GT' 0) THEN
      XLO=XA(I)
      YLO=YA(I)
      XHI=XA(I)
      YHI=YA(I)
      IF (KINDS(I) 'EQ' 2) THEN
        XLO=MIN1F(XA(I),XB(I))
        YLO=MIN1F(YA(I),YB(I))
        XHI=MAX1F(XA(I),XB(I))
        YHI=MAX1F(YA(I),YB(I))
      ENDIF
      IF (KINDS(I) 'EQ' 3) THEN
        XLO=XA(I)-XB(I)
        YLO=YA(I)-XB(I)
        XHI=XA(I)+XB(I)
        YHI=YA(I)+XB(I)
      ENDIF
      IF (SEEN 'EQ' 0) THEN
        XMIN=XLO
        YMIN=YLO
        XMAX=XHI
        YMAX=YHI
      ENDIF
      XMIN=MIN1F(XMIN,XLO)
      YMIN=MIN1F(YMIN,YLO)
      XMAX=MAX1F(XMAX,XHI)
      YMAX=MAX1F(YMAX,YHI)
      SEEN=1
    ENDIF
  NEXT2: CONTIN
  PAST4: CONTIN
TERMAC
P1SET=0
ROWS=0
CANCELLED=0
PART2=0
$$ Entities are kept in a table, so that they can be found again
PROMPT/DRILL2,8.5,"Drill diameter"
PROMPT/MARGIN,15,"Margin round the holes"
COUNT=0
PPRINT Pick each hole; cancel when done
LOOPST
10: CONTIN
  $$ UNTRANSLATED schablone.mac line 10: VAR P1 Centre of the hole
  $$   (the program ends only when this prompt is cancelled, and the target's
  $$ prompts cannot be)
  PROMPT/P1X,"Centre of the hole X"
  PROMPT/P1Y,"Centre of the hole Y"
  IF (CANCELLED 'EQ' 0) P1SET=1
  IF (CANCELLED 'EQ' 1) JUMPTO/20
  IF (P1SET 'EQ' 0) THEN
    PROMPT/P1X,"P1 X"
    PROMPT/P1Y,"P1 Y"
    P1SET=1
  ENDIF
  KIND=3
  VA=P1X
  VB=P1Y
  VC=DRILL2/2
  VD=0
  CALL/ADDENTITY
  COUNT=COUNT+1
JUMPTO/10
20: CONTIN
IF (COUNT 'EQ' 0) JUMPTO/99
$$ Fit all, which leaves the extents in ZW, ZX, ZY and ZZ
$$ Left out, as it changes only the screen: a redraw
CALL/EXTENTS
BOXLEFT=XMIN
BOXBOTTOM=YMIN
BOXRIGHT=XMAX
BOXTOP=YMAX
KIND=2
VA=BOXLEFT-MARGIN
VB=BOXBOTTOM-MARGIN
VC=BOXRIGHT+MARGIN
VD=BOXBOTTOM-MARGIN
CALL/ADDENTITY
KIND=2
VA=BOXRIGHT+MARGIN
VB=BOXBOTTOM-MARGIN
VC=BOXRIGHT+MARGIN
VD=BOXTOP+MARGIN
CALL/ADDENTITY
KIND=2
VA=BOXRIGHT+MARGIN
VB=BOXTOP+MARGIN
VC=BOXLEFT-MARGIN
VD=BOXTOP+MARGIN
CALL/ADDENTITY
KIND=2
VA=BOXLEFT-MARGIN
VB=BOXTOP+MARGIN
VC=BOXLEFT-MARGIN
VD=BOXBOTTOM-MARGIN
CALL/ADDENTITY
99: CONTIN
LOOPND
FINI
