$$ MPX.7105: Filter fan
$$ Filter fan for a side wall, seen from outside
$$ Converted from fan.xml by Macroport.
UNITS/MM
$$ drilling pattern MPX.Fan 177, moved by 13.5, 13.5
$$ rounded rectangle, height 177, width 177, corner radius 2
LINE/15.5,13.5,188.5,13.5
CIRCLE/(POINT/188.5+2*COS(270),15.5+2*SIN(270),0),(POINT/188.5+2*COS(315),15.5+$
    2*SIN(315),0),(POINT/188.5+2*COS(360),15.5+2*SIN(360),0)
LINE/190.5,15.5,190.5,188.5
CIRCLE/(POINT/188.5+2*COS(0),188.5+2*SIN(0),0),(POINT/188.5+2*COS(45),188.5+2$
    *SIN(45),0),(POINT/188.5+2*COS(90),188.5+2*SIN(90),0)
LINE/188.5,190.5,15.5,190.5
CIRCLE/(POINT/15.5+2*COS(90),188.5+2*SIN(90),0),(POINT/15.5+2*COS(135),188.5+2$
    *SIN(135),0),(POINT/15.5+2*COS(180),188.5+2*SIN(180),0)
LINE/13.5,188.5,13.5,15.5
CIRCLE/(POINT/15.5+2*COS(180),15.5+2*SIN(180),0),(POINT/15.5+2*COS(225),15.5+2$
    *SIN(225),0),(POINT/15.5+2*COS(270),15.5+2*SIN(270),0)
$$ The screws are needed only in walls over 2 mm
$$ hole, diameter 4.5
CIRCLE/8.5,8.5,2.25
$$ hole, diameter 4.5
CIRCLE/195.5,8.5,2.25
$$ hole, diameter 4.5
CIRCLE/195.5,195.5,2.25
$$ hole, diameter 4.5
CIRCLE/8.5,195.5,2.25
$$ connection point pattern MPX.Fan supply, moved by 160, 30
$$ connection L
POINT/160,30,62
$$ connection N
POINT/165,30,62
$$ connection PE
POINT/170,30,62
FINI
