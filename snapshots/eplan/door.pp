$$ What goes into the door of a pump control cabinet
$$ Converted from door.xml by Macroport.
UNITS/MM
$$ MPX.MS63: Main switch
MPXMS63=MACRO
  $$ drilling pattern MPX.Switch 48, moved by 33, 33
  $$ The shaft
  $$ hole, diameter 13
  CIRCLE/33,33,6.5
  $$ hole, diameter 5
  CIRCLE/9,9,2.5
  $$ hole, diameter 5
  CIRCLE/57,9,2.5
  $$ hole, diameter 5
  CIRCLE/57,57,2.5
  $$ hole, diameter 5
  CIRCLE/9,57,2.5
TERMAC
$$ MPX.PM96: Power meter
MPXPM96=MACRO
  $$ drilling pattern MPX.Instrument 92, moved by 48, 48
  $$ rectangle, height 92, width 92
  LINE/2,2,94,2
  LINE/94,2,94,94
  LINE/94,94,2,94
  LINE/2,94,2,2
TERMAC
$$ MPX.SP2: Service port
MPXSP2=MACRO
  $$ drilling pattern MPX.Service port
  $$ rounded rectangle, height 91, width 52, corner radius 3
  LINE/9,14.5,55,14.5
  CIRCLE/(POINT/55+3*COS(270),17.5+3*SIN(270),0),(POINT/55+3*COS(315),17.5+3$
      *SIN(315),0),(POINT/55+3*COS(360),17.5+3*SIN(360),0)
  LINE/58,17.5,58,102.5
  CIRCLE/(POINT/55+3*COS(0),102.5+3*SIN(0),0),(POINT/55+3*COS(45),102.5+3$
      *SIN(45),0),(POINT/55+3*COS(90),102.5+3*SIN(90),0)
  LINE/55,105.5,9,105.5
  CIRCLE/(POINT/9+3*COS(90),102.5+3*SIN(90),0),(POINT/9+3*COS(135),102.5+3$
      *SIN(135),0),(POINT/9+3*COS(180),102.5+3*SIN(180),0)
  LINE/6,102.5,6,17.5
  CIRCLE/(POINT/9+3*COS(180),17.5+3*SIN(180),0),(POINT/9+3*COS(225),17.5+3$
      *SIN(225),0),(POINT/9+3*COS(270),17.5+3*SIN(270),0)
  $$ slot, height 3.5, width 8
  LINE/29.75,5.25,34.25,5.25
  CIRCLE/(POINT/34.25+1.75*COS(270),7+1.75*SIN(270),0),(POINT/34.25+1.75$
      *COS(360),7+1.75*SIN(360),0),(POINT/34.25+1.75*COS(450),7+1.75*SIN(450),0)
  LINE/34.25,8.75,29.75,8.75
  CIRCLE/(POINT/29.75+1.75*COS(90),7+1.75*SIN(90),0),(POINT/29.75+1.75$
      *COS(180),7+1.75*SIN(180),0),(POINT/29.75+1.75*COS(270),7+1.75*SIN(270),0)
  $$ slot, height 3.5, width 8
  LINE/29.75,111.25,34.25,111.25
  CIRCLE/(POINT/34.25+1.75*COS(270),113+1.75*SIN(270),0),(POINT/34.25+1.75$
      *COS(360),113+1.75*SIN(360),0),(POINT/34.25+1.75*COS(450),113+1.75$
      *SIN(450),0)
  LINE/34.25,114.75,29.75,114.75
  CIRCLE/(POINT/29.75+1.75*COS(90),113+1.75*SIN(90),0),(POINT/29.75+1.75$
      *COS(180),113+1.75*SIN(180),0),(POINT/29.75+1.75*COS(270),113+1.75$
      *SIN(270),0)
TERMAC
PPRINT 1 = MPX.MS63
PPRINT 2 = MPX.PM96
PPRINT 3 = MPX.SP2
PROMPT/PART2,"Part to draw",1,3
LOOPST
IF (PART2 'NE' 1) JUMPTO/PAST2
  CALL/MPXMS63
PAST2: CONTIN
IF (PART2 'NE' 2) JUMPTO/PAST3
  CALL/MPXPM96
PAST3: CONTIN
IF (PART2 'NE' 3) JUMPTO/PAST4
  CALL/MPXSP2
PAST4: CONTIN
LOOPND
FINI
