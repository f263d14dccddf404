$$ Flange with a bore and a bolt circle
$$ Converted from flansch.mac by Macroport.
$$ New name, old name:
$$   BORE2   bore
$$   PITCH2  pitch
UNITS/MM
PROMPT/OUTER,165,"Outside diameter"
PROMPT/BORE2,61,"Bore (0 for a blind flange)"
PROMPT/PITCH2,125,"Bolt circle diameter"
PROMPT/HOLES,4,"Number of holes"
HOLES=NINT(HOLES)
CIRCLE/0,0,OUTER/2
LOOPST
IF (BORE2 'EQ' 0) JUMPTO/10
CIRCLE/0,0,BORE2/2
10: CONTIN
LOOPND
$$ Large flanges take M20, the others M16
HOLE=18
IF (PITCH2 'GT' 200) HOLE=22
$$ The holes straddle the centre lines
DO/NEXT2,I=1,HOLES
  ANGLE=(I-0.5)*360/HOLES
  CIRCLE/PITCH2/2*COS(ANGLE),PITCH2/2*SIN(ANGLE),HOLE/2
NEXT2: CONTIN
FINI
