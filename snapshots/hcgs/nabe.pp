$$ Hub with a keyway, sized from the table NUTEN.DAT
$$ Three lines a size: largest shaft, key width, depth of the groove in the hub
$$ Converted from nabe.mac by Macroport.
$$ New name, old name:
$$   DEPTH2  depth
UNITS/MM
UPTOSET=0
WIDTHSET=0
DEPTHSET=0
UPTO=0
WIDTH=0
DEPTH2=0
VORHD=0
PROMPT/SHAFT,30,"Shaft diameter"
$$ UNTRANSLATED nabe.mac line 6: OPEN C:NUTEN
$$   (NCL has no statement for opening a file)
LOOPST
10: CONTIN
  $$ UNTRANSLATED nabe.mac line 7: INPUT %upTo
  $$   (NCL has no statement for reading a file)
  IF (VORHD 'EQ' 1) UPTOSET=1
  IF (VORHD 'EQ' 0) JUMPTO/90
  $$ UNTRANSLATED nabe.mac line 9: INPUT %width
  $$   (NCL has no statement for reading a file)
  IF (VORHD 'EQ' 1) WIDTHSET=1
  $$ UNTRANSLATED nabe.mac line 10: INPUT %depth
  $$   (NCL has no statement for reading a file)
  IF (VORHD 'EQ' 1) DEPTHSET=1
  IF (UPTOSET 'EQ' 0) THEN
    PROMPT/UPTO,"upTo"
    UPTOSET=1
  ENDIF
IF (SHAFT 'GT' UPTO) JUMPTO/10
$$ UNTRANSLATED nabe.mac line 12: CLOSE
$$   (NCL has no statement for closing a file)
IF (WIDTHSET 'EQ' 0) THEN
  PROMPT/WIDTH,"width"
ENDIF
IF (SHAFT 'LE' WIDTH) JUMPTO/90
CIRCLE/0,0,SHAFT/2
CIRCLE/0,0,0.9*SHAFT
$$ The groove starts where its sides meet the bore
FOOT=SQRT((SHAFT/2)**2-(WIDTH/2)**2)
IF (DEPTHSET 'EQ' 0) THEN
  PROMPT/DEPTH2,"depth"
ENDIF
LINE/-WIDTH/2,FOOT,-WIDTH/2,SHAFT/2+DEPTH2
LINE/-WIDTH/2,SHAFT/2+DEPTH2,WIDTH/2,SHAFT/2+DEPTH2
LINE/WIDTH/2,SHAFT/2+DEPTH2,WIDTH/2,FOOT
JUMPTO/99
90: CONTIN
PPRINT No key in the table for this shaft
99: CONTIN
LOOPND
FINI
