$$ AIR RECEIVER WITH ELLIPTICAL ENDS
$$ DIMENSIONED TO ANSI 1982
$$ Converted from tank.gpl by Macroport.
$$ New name, old name:
$$   MYPL2  PL
UNITS/MM
RESERV/V,2
V(1)=120
V(2)=260
$$ Left out: what a cancel does here
PROMPT/V(1),V(1),"RECEIVER: DIAMETER"
PROMPT/V(2),V(2),"RECEIVER: BARREL"
R=V(1)/2
S=V(2)
LOOPST
IF (R 'LT' 20 'OR' S 'LT' R) THEN
PPRINT TOO SMALL
  JUMPTO/THEEND
ENDIF
ROOF=LINE/0,R,S,R
GEO2(1)=CLONE/ROOF,(MATRIX/MIRROR,(PLANE/0,1,0,0))
FLOOR=1
MYPL2=POINT/0,0
PR=POINT/S,0
$$ THE ENDS ARE TWICE AS WIDE AS THEY ARE DEEP
$$ UNTRANSLATED tank.gpl line 16: ELLIPS/CENTER,PL,R,R/2,90,GOANG,0,ENDANG,180
$$   (NCL has no statement for a conic with these ends)
$$ UNTRANSLATED tank.gpl line 17: DOME=ELLIPS/CENTER,PR,R,R/2,90,GOANG,180,ENDAN
$$ G,360
$$   (NCL has no statement for a conic with these ends)
$$ UNTRANSLATED tank.gpl line 18: CLINE/PL,PR
$$   (NCL has no statement for a centre line)
REMOVE/MYPL2,PR
NOZZLE=CIRCLE/S/4,R/2,R/5
$$ UNTRANSLATED tank.gpl line 23: OVER=LDIMEN/HORIZ,FLOOR,S/2,-R-20
$$   (NCL has no statement for a dimension)
$$ UNTRANSLATED tank.gpl line 24: MODDFT/TOLER,OVER,'2','2'
$$   (NCL has no statement for a dimension)
$$ UNTRANSLATED tank.gpl line 26: LDIMEN/PARNOR,ROOF,FLOOR,.6*S,-R/2
$$   (NCL has no statement for a dimension)
$$ UNTRANSLATED tank.gpl line 27: LABEL/START,S/4+30,R+20,NOZZLE,'SAFETY VALVE'
$$   (NCL has no statement for a label)
$$ UNTRANSLATED tank.gpl line 28: BALOON/ROOF,.9,S,R+25,DETAIL,'1'
$$   (NCL has no statement for a drafting symbol)
$$ UNTRANSLATED tank.gpl line 29: GEOTOL/LEADR,FLOOR,.1,RIGHT,DIRECT,ARRW,-40,-R
$$ -30,GCHAR,1,TOLREF,'1.5'
$$   (NCL has no statement for a drafting symbol)
THEEND: CONTIN
LOOPND
FINI
