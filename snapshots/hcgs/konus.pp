$$ Flat pattern of a cone reducer, with roll lines
$$ Converted from konus.mac by Macroport.
$$ New name, old name:
$$   LARGE2   large
$$   SMALL2   small
$$   HEIGHT2  height
$$   FROM2    from
UNITS/MM
$$ State variables hold these codes:
$$   1 = first point
$$   2 = next point
PROMPT/LARGE2,300,"Large diameter, outside"
PROMPT/SMALL2,180,"Small diameter, outside"
PROMPT/HEIGHT2,200,"Height"
PROMPT/SHEET,2,"Sheet thickness"
PROMPT/ROLLS,12,"Number of roll segments"
ROLLS=NINT(ROLLS)
LOOPST
IF (SMALL2 'GE' LARGE2 'OR' ROLLS 'LT' 3) THEN
PPRINT Needs a taper and at least three segments
  JUMPTO/99
ENDIF
$$ Lengths are taken on the middle of the sheet
SLANT=SQRT(HEIGHT2**2+((LARGE2-SMALL2)/2)**2)
OUTERR=SLANT*(LARGE2-SHEET)/(LARGE2-SMALL2)
INNERR=OUTERR-SLANT
SWEEP=180*(LARGE2-SHEET)/OUTERR
FROM2=90-SWEEP/2
$$ Outline: each arc in four steps to a segment
STEPS=4*ROLLS
FROMX=0
FROMY=0
MENUSTATE=1
DO/NEXT2,I=0,STEPS
  W=FROM2+SWEEP*I/STEPS
  TOX=OUTERR*COS(W)
  TOY=OUTERR*SIN(W)
  IF (MENUSTATE 'EQ' 1) JUMPTO/PAST2
    LINE/FROMX,FROMY,TOX,TOY
  PAST2: CONTIN
  PENX=TOX
  PENY=TOY
  FROMX=TOX
  FROMY=TOY
  MENUSTATE=2
NEXT2: CONTIN
DO/NEXT3,I=0,STEPS
  W=FROM2+SWEEP-SWEEP*I/STEPS
  TOX=INNERR*COS(W)
  TOY=INNERR*SIN(W)
  LINE/PENX,PENY,TOX,TOY
  PENX=TOX
  PENY=TOY
NEXT3: CONTIN
LINE/PENX,PENY,PENX+SLANT*COS(FROM2),PENY+SLANT*SIN(FROM2)
$$ Roll lines go on layer 2, to be marked and not cut
DRAFT/MODIFY,LAYER=2
DRAFT/MODIFY,COLOR=2
DO/NEXT4,I=1,ROLLS-1
  W=FROM2+SWEEP*I/ROLLS
  TOX=INNERR*COS(W)
  TOY=INNERR*SIN(W)
  LINE/TOX,TOY,TOX+SLANT*COS(W),TOY+SLANT*SIN(W)
NEXT4: CONTIN
99: CONTIN
LOOPND
FINI
