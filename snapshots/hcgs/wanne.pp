$$ HICAD-Next VN:1201
$$ ==================================================
$$ Abwicklung einer gekanteten Wanne
$$ Vier Seiten, Ecken ausgeklinkt, auf Wunsch mit
$$ Befestigungsloechern und Ablauf
$$ Alle Masse sind Aussenmasse in mm
$$ ==================================================
$$ Converted from wanne.mac by Macroport.
$$ New name, old name:
$$   RADIUS2  radius
UNITS/MM
$$ Added by Macroport: a number as text, to a count of decimals and
$$ right-aligned in a width (0 for none)
TOFIXED=MACRO
  SCALED=NINT(ABS(AMOUNT)*10**DECIMALS)
  REST=SCALED
  DIGITS=0
  FIGURES=""
  AGAIN: CONTIN
    IF (REST 'LE' 0 'AND' DIGITS 'GT' DECIMALS) JUMPTO/DONE
    IF (DIGITS 'EQ' DECIMALS 'AND' DIGITS 'GT' 0) FIGURES="." & FIGURES
    DIGIT=REST-10*INT(REST/10)+1
    FIGURES="0123456789"[MAX1F(1,DIGIT):DIGIT] & FIGURES
    REST=INT(REST/10)
    DIGITS=DIGITS+1
  JUMPTO/AGAIN
  DONE: CONTIN
  IF (AMOUNT 'LT' 0 'AND' SCALED 'GT' 0) FIGURES="-" & FIGURES
  IF (WIDTH 'LE' 0 'OR' LNTH(FIGURES) 'LE' WIDTH) JUMPTO/PAST2
    FIGURES=""
    IF (WIDTH 'LT' 1) JUMPTO/PAST3
    DO/NEXT2,DIGITS=1,WIDTH
      FIGURES=FIGURES & "*"
    NEXT2: CONTIN
    PAST3: CONTIN
  PAST2: CONTIN
  AGAIN2: CONTIN
    IF (LNTH(FIGURES) 'GE' WIDTH) JUMPTO/DONE2
    FIGURES=" " & FIGURES
  JUMPTO/AGAIN2
  DONE2: CONTIN
TERMAC
$$ Left out, as it changes only the screen: HNEXT
PPRINT Wanne, Aussenmasse
PROMPT/LAENGE,300,"Laenge"
PROMPT/BREITE,180,"Breite"
PROMPT/HOEHE,40,"Hoehe"
PROMPT/DICKE,2,"Blechdicke"
PROMPT/RADIUS2,2,"Innerer Biegeradius"
PROMPT/ABLAUF,20,"Ablaufdurchmesser (0 = keiner)"
$$ ---- Eingaben pruefen ----
LOOPST
IF (DICKE 'LE' 0 'OR' RADIUS2 'LT' 0) JUMPTO/900
$$ Kuerzester Schenkel, den das Werkzeug noch fasst
IF (HOEHE 'LT' RADIUS2+4*DICKE) JUMPTO/910
IF (LAENGE 'LT' 2*HOEHE 'OR' BREITE 'LT' 2*HOEHE) JUMPTO/920
$$ ---- Biegeverkuerzung ----
$$ Korrekturfaktor fuer die Lage der neutralen Faser
K=1
IF (RADIUS2/DICKE 'GT' 5) JUMPTO/100
K=0.5
IF (RADIUS2/DICKE 'LT' 0.5) JUMPTO/100
K=0.65+0.5*LOG10F(RADIUS2/DICKE)
100: CONTIN
BOGEN=90*3.141592653589793/180*(RADIUS2+K*DICKE/2)
ABZUG=2*(RADIUS2+DICKE)-BOGEN
$$ Abstand der Biegelinie vom Rand, und Boden zwischen den Biegelinien
RAND=HOEHE-ABZUG/2
BODENX=LAENGE-ABZUG
BODENY=BREITE-ABZUG
GESAMTX=BODENX+2*RAND
GESAMTY=BODENY+2*RAND
$$ Die Ausklinkung reicht bis hinter die Biegezone
KLINK=RAND+BOGEN/2
$$ Left out, as it changes only the screen: SAUS
$$ HiCAD   2 = 2-D ZTL
$$ ZEICHENTEILE   3 = ZTL bearbeit.
$$ BAUTEILE   8 = Hauptteil neu
$$ NEUES TEIL   1 = Teil anlegen
$$ Part WANNE starts here
$$ BAUTEILE   1 = Linien
$$ ---- Aussenkontur ----
$$ LINIEN   2 = Streckenzug
LINE/KLINK,0,GESAMTX-KLINK,0
LINE/GESAMTX-KLINK,0,GESAMTX-KLINK,KLINK
LINE/GESAMTX-KLINK,KLINK,GESAMTX,KLINK
LINE/GESAMTX,KLINK,GESAMTX,GESAMTY-KLINK
LINE/GESAMTX,GESAMTY-KLINK,GESAMTX-KLINK,GESAMTY-KLINK
LINE/GESAMTX-KLINK,GESAMTY-KLINK,GESAMTX-KLINK,GESAMTY
LINE/GESAMTX-KLINK,GESAMTY,KLINK,GESAMTY
LINE/KLINK,GESAMTY,KLINK,GESAMTY-KLINK
LINE/KLINK,GESAMTY-KLINK,0,GESAMTY-KLINK
LINE/0,GESAMTY-KLINK,0,KLINK
LINE/0,KLINK,KLINK,KLINK
LINE/KLINK,KLINK,KLINK,0
$$ ---- Befestigungsloecher in den Laengsseiten ----
$$ Nur wenn sie ausserhalb der Biegezone bleiben
IF (RAND-BOGEN/2 'LT' 18) JUMPTO/200
$$ Hoechstens 120 mm Abstand
FELDER=INT((BODENX-40)/120)+1
DO/NEXT3,I=0,FELDER
  X=RAND+20+I*(BODENX-40)/FELDER
  $$ LINIEN   5 = Kreis/-bogen
  $$ KREISBOGEN   5 = MP- Radius
  CIRCLE/X,10,3.3
  CIRCLE/X,GESAMTY-10,3.3
NEXT3: CONTIN
200: CONTIN
$$ ---- Ablauf ----
IF (ABLAUF 'LE' 0) JUMPTO/300
IF (ABLAUF 'GT' BODENY/2) THEN
PPRINT Ablauf zu gross, auf halbe Bodenbreite begrenzt
  ABLAUF=BODENY/2
ENDIF
$$ LINIEN   5 = Kreis/-bogen
$$ KREISBOGEN   5 = MP- Radius
CIRCLE/RAND+BODENX-ABLAUF/2-20,GESAMTY/2,ABLAUF/2
300: CONTIN
$$ ---- Biegelinien, Schicht 5 ----
$$ LINIEN   9 = Par. Vorgabe
$$ LINIEN-PARAM.   3 = Schichtnummer
DRAFT/MODIFY,LAYER=5
$$ LINIEN-PARAM.   4 = Farbe
DRAFT/MODIFY,COLOR=3
DO/NEXT4,SEITE=0,1
  $$ LINIEN   2 = Streckenzug
  LINE/KLINK,RAND+SEITE*BODENY,-KLINK+GESAMTX,RAND+SEITE*BODENY
  $$ LINIEN   2 = Streckenzug
  LINE/RAND+SEITE*BODENX,KLINK,RAND+SEITE*BODENX,-KLINK+GESAMTY
NEXT4: CONTIN
$$ LINIEN   9 = Par. Vorgabe
$$ LINIEN-PARAM.   6 = Defaultparam.
DRAFT/MODIFY,COLOR=0
DRAFT/MODIFY,LAYER=0
$$ ---- Beschriftung ----
$$ BAUTEILE   S6= Texte
$$ TEXT   3 = Textparameter
$$ PARAMETER   3 = Schrifthoehe
$$ TEXT   1 = Texte einfueg.
DRAFT/ANOTE,SIZE=6,1,ATANGL=0,START=2
ANOTE/"4 x 90 GRAD NACH OBEN",AT,(POINT/KLINK+10,GESAMTY/2+4)
AMOUNT=DICKE
WIDTH=4
DECIMALS=1
CALL/TOFIXED
TXT=FIGURES
TXT2="BLECH " & TXT
DRAFT/ANOTE,SIZE=6,1,ATANGL=0,START=2
ANOTE/TXT2,AT,(POINT/KLINK+10,GESAMTY/2-8)
$$ Left out, as it changes only the screen: SEIN
JUMPTO/999
900: CONTIN
PPRINT Blechdicke oder Radius nicht zulaessig
JUMPTO/999
910: CONTIN
PPRINT Schenkel zu kurz zum Kanten
JUMPTO/999
920: CONTIN
PPRINT Boden zu klein, das Werkzeug passt nicht zwischen die Seiten
999: CONTIN
LOOPND
FINI
