$$ Kurvenscheibe: Anstieg, Rast, Rueckgang, Rast
$$ Stand 1994, Spruenge wie im Original
$$ Converted from nocken.mac by Macroport.
UNITS/MM
$$ State variables hold these codes:
$$   1 = first point
$$   2 = next point
PROMPT/GRUND,40,"Grundkreisradius"
PROMPT/HUB,18,"Hub"
PROMPT/AUF,120,"Winkel fuer Anstieg und Rueckgang"
AUF=NINT(AUF)
PROMPT/RAST,60,"Winkel der oberen Rast"
RAST=NINT(RAST)
PROMPT/GESETZ,1,"Sinoide (1) oder geneigte Sinuslinie (2)"
GESETZ=NINT(GESETZ)
FROMX=0
FROMY=0
MENUSTATE=1
W=0
LOOPST
10: CONTIN
  IF (W 'LT' AUF) JUMPTO/20
  IF (W 'LE' AUF+RAST) JUMPTO/40
  IF (W 'GE' 2*AUF+RAST) JUMPTO/50
  $$ Rueckgang: der Anstieg rueckwaerts
  T=(2*AUF+RAST-W)/AUF
  JUMPTO/30
  20: CONTIN
  T=W/AUF
  30: CONTIN
  IF (GESETZ 'EQ' 2) JUMPTO/35
  S=(1-COS(180*T))/2
  JUMPTO/60
  35: CONTIN
  S=T-SIN(360*T)/(360*3.141592653589793/180)
  JUMPTO/60
  40: CONTIN
  S=1
  JUMPTO/60
  50: CONTIN
  S=0
  60: CONTIN
  R=GRUND+HUB*S
  TOX=R*COS(W)
  TOY=R*SIN(W)
  IF (MENUSTATE 'EQ' 1) JUMPTO/PAST2
    LINE/FROMX,FROMY,TOX,TOY
  PAST2: CONTIN
  FROMX=TOX
  FROMY=TOY
  MENUSTATE=2
  W=W+6
IF (W 'LE' 360) JUMPTO/10
LOOPND
$$ Wellenbohrung und Mitnehmerstift
CIRCLE/0,0,10
CIRCLE/-20,0,3
FINI
