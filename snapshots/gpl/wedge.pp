$$ WEDGE WITH A HOLE SQUARE TO ITS SLOPE
$$ Converted from wedge.gpl by Macroport.
$$ New name, old name:
$$   SIDE2  SIDE
UNITS/MM
$$ Added by Macroport: the point so far from the start of A
POINTALONG=MACRO/HOWFAR
  RX=AX+HOWFAR*ADX
  RY=AY+HOWFAR*ADY
  RZ=AZ+HOWFAR*ADZ
TERMAC
ENTITIES=0
RESERV/SIDE2,3
RESERV/V,4
V(1)=120
V(2)=40
V(3)=50
V(4)=12
$$ Left out: what a cancel does here
PROMPT/V(1),V(1),"WEDGE: BASE"
PROMPT/V(2),V(2),"WEDGE: RISE"
PROMPT/V(3),V(3),"WEDGE: BREADTH"
PROMPT/V(4),V(4),"WEDGE: HOLE"
SIDE2(1)=LINE/0,0,V(1),0
SIDE2(2)=LINE/V(1),0,V(1),V(2)
SIDE2(3)=LINE/0,0,V(1),V(2)
$$ From PROJEC/NUMBER,3,SIDE(1),V(3)
CORNERS=0
LOOPST
DO/NEXT2,ITEM=1,3
  ENTITIES=ENTITIES+1
  GEO2(ENTITIES)=CLONE/SIDE2(ITEM),(MATRIX/TRANSL,0,0,V(3))
  OBTAIN/SIDE2(ITEM),AX,AY,AZ,ADX,ADY,ADZ
  DO/NEXT3,WHICHEND=0,1
    CALL/POINTALONG,HOWFAR=WHICHEND
    KNOWN=0
    IF (CORNERS 'LT' 1) JUMPTO/PAST2
    DO/NEXT4,CORNER=1,CORNERS
      IF ((RX-CORNERX(CORNER))**2+(RY-CORNERY(CORNER))**2+(RZ-CORNERZ(CORNER))$
          **2 'LE' 0.000000000001) KNOWN=1
    NEXT4: CONTIN
    PAST2: CONTIN
    IF (KNOWN 'NE' 0) JUMPTO/PAST3
      CORNERS=CORNERS+1
      CORNERX(CORNERS)=RX
      CORNERY(CORNERS)=RY
      CORNERZ(CORNERS)=RZ
      ENTITIES=ENTITIES+1
      GEO2(ENTITIES)=LINE/RX,RY,RZ,RX,RY,RZ+V(3)
    PAST3: CONTIN
  NEXT3: CONTIN
NEXT2: CONTIN
LOOPND
$$ THE SLOPE IS MILLED, SO IT NEEDS A SURFACE
FAR=LINE/0,0,V(3),V(1),V(2),V(3)
$$ UNTRANSLATED wedge.gpl line 13: RAMP=RULSRF/XSMALL,SIDE(3),XSMALL,FAR
$$   (NCL has no statement for this surface, solid or space curve)
REMOVE/FAR
$$ LOOK STRAIGHT AT THE SLOPE TO PLACE THE HOLE
$$ UNTRANSLATED wedge.gpl line 16: OBTAIN/CURVW,FRONT
$$   (NCL has no statement for working in other views)
$$ UNTRANSLATED wedge.gpl line 17: SLANTV=VIEW/AUX,ZTROT,ATANF(V(2)/V(1))
$$   (NCL has no statement for working in other views)
$$ UNTRANSLATED wedge.gpl line 18: CHANGE/SLANTV
$$   (NCL has no statement for working in other views)
$$ UNTRANSLATED wedge.gpl line 19: SLANTV=VIEW/AUX,XTROT,-90
$$   (NCL has no statement for working in other views)
$$ UNTRANSLATED wedge.gpl line 20: CHANGE/SLANTV
$$   (NCL has no statement for working in other views)
RUN=SQRT(V(1)**2+V(2)**2)
CIRCLE/RUN/2,-V(3)/2,V(4)/2
$$ UNTRANSLATED wedge.gpl line 23: CHANGE/FRONT
$$   (NCL has no statement for working in other views)
FINI
