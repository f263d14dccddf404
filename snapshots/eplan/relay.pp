$$ MPX.K09-24: Power contactor
$$ Its drilling pattern is in a file of its own, as in an unpacked archive
$$ Converted from relay.xml by Macroport.
UNITS/MM
$$ drilling pattern MPX.Size 00 feet, moved by 5, 4
$$ Two screws, across the corners
$$ thread, diameter 4
$$ It is drawn at its full diameter on layer 1, and needs a smaller core hole
DRAFT/MODIFY,LAYER=1
CIRCLE/5,4,2
$$ thread, diameter 4
$$ It is drawn at its full diameter on layer 1, and needs a smaller core hole
CIRCLE/40,64,2
$$ connection point pattern MPX.Size 00 screws
$$ Line side
$$ connection 1
DRAFT/MODIFY,LAYER=0
POINT/6,58,41
$$ connection 3
POINT/17,58,41
$$ connection 5
POINT/28,58,41
$$ connection A1
POINT/39,58,27
$$ Load side
$$ connection 2
POINT/6,10,41
$$ connection 4
POINT/17,10,41
$$ connection 6
POINT/28,10,41
$$ connection A2
POINT/39,10,27
FINI
