$$ Lochblech, Rundlochung in versetzten Reihen (60 Grad)
$$ Converted from lochblech.mac by Macroport.
UNITS/MM
PPRINT Lochblech, alle Masse in mm
PROMPT/LAENGE,200,"Laenge"
PROMPT/BREITE,100,"Breite"
PROMPT/LOCH,10,"Lochweite"
PROMPT/TEILUNG,15,"Teilung"
LOOPST
IF (TEILUNG 'GT' LOCH 'AND' LOCH 'GT' 0) JUMPTO/100
PPRINT Die Teilung muss groesser sein als die Lochweite
JUMPTO/999
100: CONTIN
$$ Left out, as it changes only the screen: SAUS
LINE/0,0,LAENGE,0
LINE/LAENGE,0,LAENGE,BREITE
LINE/LAENGE,BREITE,0,BREITE
LINE/0,BREITE,0,0
$$ Ungelochter Rand: eine Lochweite
RAND=1.5*LOCH
Y=RAND
VERSATZ=0
200: CONTIN
  IF (Y 'GT' BREITE-RAND) JUMPTO/900
  X=RAND+VERSATZ
  300: CONTIN
    IF (X 'GT' LAENGE-RAND) JUMPTO/400
    CIRCLE/X,Y,LOCH/2
    X=X+TEILUNG
  JUMPTO/300
  400: CONTIN
  $$ Naechste Reihe um eine halbe Teilung versetzt
  VERSATZ=TEILUNG/2-VERSATZ
  Y=Y+TEILUNG*SIN(60)
JUMPTO/200
900: CONTIN
$$ Left out, as it changes only the screen: SEIN
999: CONTIN
LOOPND
FINI
