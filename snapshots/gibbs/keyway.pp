$$ Hub bore with the keyway that the shop table gives for it
$$ Converted from keyway.mac by Macroport.
UNITS/MM
*SET/CASE
$$ Added by Macroport: takes the next field off the line, or gives what it is
$$ given if there is none
NEXTFIELD=MACRO/HELDTEXT
  FIELD=HELDTEXT
  CALL/TRIMSTART,LEADING=REST
  TXT=BARE
  REST=TXT
  IF (LNTH(REST) 'GT' 0) THEN
    BLANKAT=FINDEX(REST," ")
    IF (FINDEX(REST," ") 'EQ' 0) BLANKAT=LNTH(REST)+1
    FIELD=REST[1:BLANKAT-1]
    REST=REST[MAX1F(1,BLANKAT):LNTH(REST)]
  ENDIF
TERMAC
$$ Added by Macroport: an arc by its ends, as seen from its centre
ARCANGLES=MACRO/STARTDX,STARTDY,ENDDX,ENDDY,CLOCKWISE
  ARCRADIUS=SQRT(ENDDX**2+ENDDY**2)
  IF (ABS(SQRT(STARTDX**2+STARTDY**2)-ARCRADIUS) 'GT' 0.001) THEN
PPRINT MACRO ERROR: the ends of an arc are not equally far from its
PPRINT centre
    STOPHERE=SQRT(-1)
    JUMPTO/THEEND
  ENDIF
  ARCFROM=ATAN2(STARTDY,STARTDX)
  ARCTO=ATAN2(ENDDY,ENDDX)
  IF (CLOCKWISE 'EQ' 1) THEN
    ARCFROM=ATAN2(ENDDY,ENDDX)
    ARCTO=ATAN2(STARTDY,STARTDX)
  ENDIF
  IF (ARCFROM 'LT' 0) ARCFROM=ARCFROM+360
  AGAIN: CONTIN
    IF (ARCTO 'GT' ARCFROM+0.000000001) JUMPTO/DONE
    ARCTO=ARCTO+360
  JUMPTO/AGAIN
  DONE: CONTIN
  THEEND: CONTIN
TERMAC
$$ Added by Macroport: an angle from 0 up to 360
WITHINTURN=MACRO/ANYANGLE
  TMP=INT(ANYANGLE/360)
  IF (TMP 'GT' ANYANGLE/360) TMP=TMP-1
  RT2=ANYANGLE-360*TMP
  IF (RT2 'GT' 360-0.0000001) RT2=0
TERMAC
$$ Added by Macroport: the limit plane of an arc between two angles
ARCLIMITS=MACRO/ARCX,ARCY,ARCRADIUS2,ARCFROM2,ARCTO2
  CALL/WITHINTURN,ANYANGLE=ARCTO2-ARCFROM2
  LIMA=0
  LIMB=0
  LIMD=0
  IF (RT2 'LT' 0.0000001) JUMPTO/THEEND2
  LIMA=COS(ARCFROM2+RT2/2)
  LIMB=SIN(ARCFROM2+RT2/2)
  LIMD=LIMA*ARCX+LIMB*ARCY+ARCRADIUS2*COS(RT2/2)
  THEEND2: CONTIN
TERMAC
$$ Added by Macroport: a text without the blanks at its start
TRIMSTART=MACRO/LEADING
  BARE=LEADING
  AGAIN2: CONTIN
    IF (STRCMP(BARE[1:1]," ") 'NE' 1) JUMPTO/DONE2
    BARE=BARE[2:LNTH(BARE)]
  JUMPTO/AGAIN2
  DONE2: CONTIN
TERMAC
UPTO=0
WIDE=0
DEEP2=0
ARCFROM=0
ARCTO=0
EXISTS=0
FOUND=0
PROMPT/BORE2,28,"Bore"
$$ each row: largest bore, key width, depth in the hub
$$ UNTRANSLATED keyway.mac line 6: file_open 1, "keys.txt", read
$$   (NCL has no statement for looking for a file)
$$ UNTRANSLATED keyway.mac line 6: file_open 1, "keys.txt", read
$$   (NCL has no statement for opening a file)
FILEERROR=0
IF (EXISTS 'EQ' 0) FILEERROR=1
LOOPST
IF (FILEERROR 'NE' 0) THEN
PPRINT The table of keys is missing
  JUMPTO/THEEND3
ENDIF
ROW: CONTIN
  REST=""
  $$ UNTRANSLATED keyway.mac line 9: file_read_vars 1, upto, wide, deep
  $$   (NCL has no statement for reading a file)
  FILEERROR=0
  IF (FOUND 'EQ' 0) FILEERROR=2
  HELD=UPTO
  $$ Start of next number
  $$ Added by Macroport: takes the next number off the line, or gives what it is
  $$ given if there is none
  NUMBER=HELD
  ARG=""
  CALL/NEXTFIELD,HELDTEXT=ARG
  DIGITS=FIELD
  IF (LNTH(DIGITS) 'LE' 0) JUMPTO/PAST2
    NUMERAL=DIGITS
    $$ Start of to number
    $$ Added by Macroport: the number that a text spells
    PARSED=0
    DIVISOR=0
    DIGITS2=0
    SIGN=1
    AT2=1
    LAST2=LNTH(NUMERAL)
    AGAIN3: CONTIN
      IF (STRCMP(NUMERAL[MAX1F(1,AT2):AT2]," ") 'NE' 1) JUMPTO/DONE3
      AT2=AT2+1
    JUMPTO/AGAIN3
    DONE3: CONTIN
    AGAIN4: CONTIN
      IF (STRCMP(NUMERAL[MAX1F(1,LAST2):LAST2]," ") 'NE' 1) JUMPTO/DONE4
      LAST2=LAST2-1
    JUMPTO/AGAIN4
    DONE4: CONTIN
    IF (STRCMP(NUMERAL[MAX1F(1,AT2):AT2],"-") 'EQ' 1) SIGN=-1
    IF (SIGN 'EQ' -1 'OR' STRCMP(NUMERAL[MAX1F(1,AT2):AT2],"+") 'EQ' 1) $
        AT2=AT2+1
    AGAIN5: CONTIN
      IF (AT2 'GT' LAST2) JUMPTO/DONE5
      MYLETTER=NUMERAL[MAX1F(1,AT2):AT2]
      DIGIT=FINDEX("0123456789",MYLETTER)-1
      IF (DIGIT 'LT' 0) THEN
        IF (DIVISOR 'EQ' 0 'AND' STRCMP(MYLETTER,".") 'EQ' 1) THEN
          DIVISOR=1
        ELSE
PPRINT MACRO ERROR: the text is not a number
          JUMPTO/THEEND3
        ENDIF
      ELSE
        PARSED=PARSED*10+DIGIT
        DIVISOR=DIVISOR*10
        DIGITS2=DIGITS2+1
      ENDIF
      AT2=AT2+1
    JUMPTO/AGAIN5
    DONE5: CONTIN
    IF (DIGITS2 'EQ' 0) THEN
PPRINT MACRO ERROR: the text is not a number
      JUMPTO/THEEND3
    ENDIF
    PARSED=SIGN*PARSED/MAX1F(DIVISOR,1)
    $$ End of to number
    NUMBER=PARSED
  PAST2: CONTIN
  UPTO=NUMBER
  $$ End of next number
  HELD=WIDE
  $$ Start of next number
  $$ Added by Macroport: takes the next number off the line, or gives what it is
  $$ given if there is none
  NUMBER=HELD
  ARG2=""
  CALL/NEXTFIELD,HELDTEXT=ARG2
  DIGITS=FIELD
  IF (LNTH(DIGITS) 'LE' 0) JUMPTO/PAST3
    NUMERAL=DIGITS
    $$ Start of to number
    $$ Added by Macroport: the number that a text spells
    PARSED=0
    DIVISOR=0
    DIGITS2=0
    SIGN=1
    AT2=1
    LAST2=LNTH(NUMERAL)
    AGAIN6: CONTIN
      IF (STRCMP(NUMERAL[MAX1F(1,AT2):AT2]," ") 'NE' 1) JUMPTO/DONE6
      AT2=AT2+1
    JUMPTO/AGAIN6
    DONE6: CONTIN
    AGAIN7: CONTIN
      IF (STRCMP(NUMERAL[MAX1F(1,LAST2):LAST2]," ") 'NE' 1) JUMPTO/DONE7
      LAST2=LAST2-1
    JUMPTO/AGAIN7
    DONE7: CONTIN
    IF (STRCMP(NUMERAL[MAX1F(1,AT2):AT2],"-") 'EQ' 1) SIGN=-1
    IF (SIGN 'EQ' -1 'OR' STRCMP(NUMERAL[MAX1F(1,AT2):AT2],"+") 'EQ' 1) $
        AT2=AT2+1
    AGAIN8: CONTIN
      IF (AT2 'GT' LAST2) JUMPTO/DONE8
      MYLETTER=NUMERAL[MAX1F(1,AT2):AT2]
      DIGIT=FINDEX("0123456789",MYLETTER)-1
      IF (DIGIT 'LT' 0) THEN
        IF (DIVISOR 'EQ' 0 'AND' STRCMP(MYLETTER,".") 'EQ' 1) THEN
          DIVISOR=1
        ELSE
PPRINT MACRO ERROR: the text is not a number
          JUMPTO/THEEND3
        ENDIF
      ELSE
        PARSED=PARSED*10+DIGIT
        DIVISOR=DIVISOR*10
        DIGITS2=DIGITS2+1
      ENDIF
      AT2=AT2+1
    JUMPTO/AGAIN8
    DONE8: CONTIN
    IF (DIGITS2 'EQ' 0) THEN
PPRINT MACRO ERROR: the text is not a number
      JUMPTO/THEEND3
    ENDIF
    PARSED=SIGN*PARSED/MAX1F(DIVISOR,1)
    $$ End of to number
    NUMBER=PARSED
  PAST3: CONTIN
  WIDE=NUMBER
  $$ End of next number
  HELD=DEEP2
  $$ Start of next number
  $$ Added by Macroport: takes the next number off the line, or gives what it is
  $$ given if there is none
  NUMBER=HELD
  ARG3=""
  CALL/NEXTFIELD,HELDTEXT=ARG3
  DIGITS=FIELD
  IF (LNTH(DIGITS) 'LE' 0) JUMPTO/PAST4
    NUMERAL=DIGITS
    $$ Start of to number
    $$ Added by Macroport: the number that a text spells
    PARSED=0
    DIVISOR=0
    DIGITS2=0
    SIGN=1
    AT2=1
    LAST2=LNTH(NUMERAL)
    AGAIN9: CONTIN
      IF (STRCMP(NUMERAL[MAX1F(1,AT2):AT2]," ") 'NE' 1) JUMPTO/DONE9
      AT2=AT2+1
    JUMPTO/AGAIN9
    DONE9: CONTIN
    AGAIN10: CONTIN
      IF (STRCMP(NUMERAL[MAX1F(1,LAST2):LAST2]," ") 'NE' 1) JUMPTO/DONE10
      LAST2=LAST2-1
    JUMPTO/AGAIN10
    DONE10: CONTIN
    IF (STRCMP(NUMERAL[MAX1F(1,AT2):AT2],"-") 'EQ' 1) SIGN=-1
    IF (SIGN 'EQ' -1 'OR' STRCMP(NUMERAL[MAX1F(1,AT2):AT2],"+") 'EQ' 1) $
        AT2=AT2+1
    AGAIN11: CONTIN
      IF (AT2 'GT' LAST2) JUMPTO/DONE11
      MYLETTER=NUMERAL[MAX1F(1,AT2):AT2]
      DIGIT=FINDEX("0123456789",MYLETTER)-1
      IF (DIGIT 'LT' 0) THEN
        IF (DIVISOR 'EQ' 0 'AND' STRCMP(MYLETTER,".") 'EQ' 1) THEN
          DIVISOR=1
        ELSE
PPRINT MACRO ERROR: the text is not a number
          JUMPTO/THEEND3
        ENDIF
      ELSE
        PARSED=PARSED*10+DIGIT
        DIVISOR=DIVISOR*10
        DIGITS2=DIGITS2+1
      ENDIF
      AT2=AT2+1
    JUMPTO/AGAIN11
    DONE11: CONTIN
    IF (DIGITS2 'EQ' 0) THEN
PPRINT MACRO ERROR: the text is not a number
      JUMPTO/THEEND3
    ENDIF
    PARSED=SIGN*PARSED/MAX1F(DIVISOR,1)
    $$ End of to number
    NUMBER=PARSED
  PAST4: CONTIN
  DEEP2=NUMBER
  $$ End of next number
  IF (FILEERROR 'NE' 0) JUMPTO/TOOLARGE
IF (BORE2 'GT' UPTO) JUMPTO/ROW
$$ UNTRANSLATED keyway.mac line 12: file_close 1
$$   (NCL has no statement for closing a file)
IF (BORE2 'LT' WIDE+2) THEN
PPRINT The bore is too small for a key
  JUMPTO/THEEND3
ENDIF
SHOULDER=SQRT((BORE2/2)**2-(WIDE/2)**2)
LINE/WIDE/2,SHOULDER,WIDE/2,BORE2/2+DEEP2
LINE/WIDE/2,BORE2/2+DEEP2,-WIDE/2,BORE2/2+DEEP2
LINE/-WIDE/2,BORE2/2+DEEP2,-WIDE/2,SHOULDER
CALL/ARCANGLES,STARTDX=-WIDE/2,STARTDY=SHOULDER,ENDDX=WIDE/2,ENDDY=SHOULDER,$
    CLOCKWISE=0
RADIUS2=ARCRADIUS
FROMANGLE=ARCFROM
TOANGLE=ARCTO
CALL/ARCLIMITS,ARCX=0,ARCY=0,ARCRADIUS2=RADIUS2,ARCFROM2=FROMANGLE,$
    ARCTO2=TOANGLE
CIRCLE/CANON,0,0,0,0,0,1,RADIUS2,LIMA,LIMB,0,LIMD
CIRCLE/0,0,0.9*BORE2
PPRINT Finished
JUMPTO/THEEND3
TOOLARGE: CONTIN
$$ UNTRANSLATED keyway.mac line 27: file_close 1
$$   (NCL has no statement for closing a file)
PPRINT The table has no key for this bore
THEEND3: CONTIN
LOOPND
FINI
