$$ MPX.VF-0750: Frequency converter, flange mounted
$$ The heat sink passes through the mounting panel
$$ Converted from drive.xml by Macroport.
UNITS/INCHES
$$ drilling pattern MPX.Frame C flange
$$ chamfered rectangle, height 11, width 6.25, chamfer 0.25
$$ Its chamfer is taken to be measured along the edges
LINE/0.875,1,6.625,1
LINE/6.625,1,6.875,1.25
LINE/6.875,1.25,6.875,11.75
LINE/6.875,11.75,6.625,12
LINE/6.625,12,0.875,12
LINE/0.875,12,0.625,11.75
LINE/0.625,11.75,0.625,1.25
LINE/0.625,1.25,0.875,1
$$ Hang it on the upper screws first
$$ slot, height 0.25, width 0.5, turned by 90 degrees
LINE/1.125,12.375,1.125,12.625
CIRCLE/(POINT/1+0.125*COS(0),12.625+0.125*SIN(0),0),(POINT/1+0.125*COS(90),$
    12.625+0.125*SIN(90),0),(POINT/1+0.125*COS(180),12.625+0.125*SIN(180),0)
LINE/0.875,12.625,0.875,12.375
CIRCLE/(POINT/1+0.125*COS(180),12.375+0.125*SIN(180),0),(POINT/1+0.125$
    *COS(270),12.375+0.125*SIN(270),0),(POINT/1+0.125*COS(360),12.375+0.125$
    *SIN(360),0)
$$ slot, height 0.25, width 0.5, turned by 90 degrees
LINE/6.625,12.375,6.625,12.625
CIRCLE/(POINT/6.5+0.125*COS(0),12.625+0.125*SIN(0),0),(POINT/6.5+0.125*COS(90),$
    12.625+0.125*SIN(90),0),(POINT/6.5+0.125*COS(180),12.625+0.125*SIN(180),0)
LINE/6.375,12.625,6.375,12.375
CIRCLE/(POINT/6.5+0.125*COS(180),12.375+0.125*SIN(180),0),(POINT/6.5+0.125$
    *COS(270),12.375+0.125*SIN(270),0),(POINT/6.5+0.125*COS(360),12.375+0.125$
    *SIN(360),0)
$$ thread, diameter 0.25
$$ It is drawn at its full diameter on layer 1, and needs a smaller core hole
DRAFT/MODIFY,LAYER=1
CIRCLE/1,0.5,0.125
$$ thread, diameter 0.25
$$ It is drawn at its full diameter on layer 1, and needs a smaller core hole
CIRCLE/6.5,0.5,0.125
$$ For the earthing stud's rivet nut
$$ hexagon, edge length 0.2
$$ At angle 0 it is taken to stand on an edge
DRAFT/MODIFY,LAYER=0
LINE/3.65,0.326794919,3.85,0.326794919
LINE/3.85,0.326794919,3.95,0.5
LINE/3.95,0.5,3.85,0.673205081
LINE/3.85,0.673205081,3.65,0.673205081
LINE/3.65,0.673205081,3.55,0.5
LINE/3.55,0.5,3.65,0.326794919
$$ connection point pattern MPX.Frame C power
$$ connection X1:L1
POINT/1.5,1.25,3
$$ connection X1:L2
POINT/2,1.25,3
$$ connection X1:L3
POINT/2.5,1.25,3
$$ connection X2:U
POINT/5,1.25,3
$$ connection X2:V
POINT/5.5,1.25,3
$$ connection X2:W
POINT/6,1.25,3
FINI
