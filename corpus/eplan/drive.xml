<?xml version="1.0" encoding="utf-8"?>
<partsmanagement count="1" length-unit="inch" weight-unit="kg" type="Eplan.PartsManagement">
  <!-- The heat sink passes through the mounting panel -->
  <part P_ARTICLE_PARTNR="MPX.VF-0750" P_ARTICLE_PARTTYPE="1" P_ARTICLE_MANUFACTURER="MPX"
        P_ARTICLE_ORDERNR="VF-0750" P_ARTICLE_TYPENR="VF-0750"
        P_ARTICLE_DESCR1="en_US@Frequency converter, flange mounted;"
        P_ARTICLE_WIDTH="7.5" P_ARTICLE_HEIGHT="13" P_ARTICLE_DEPTH="8.25" P_ARTICLE_WEIGHT="6.4"
        P_ARTICLE_SPACING_ABOVE="3" P_ARTICLE_SPACING_BELOW="3"
        P_ARTICLE_REF_CONSTRUCTION_NAME="MPX.Frame C flange"
        P_ARTICLE_REF_TERMINAL_NAME="MPX.Frame C power">
    <constructionPosition offsetx="" offsety="" pos="1"/>
    <variant P_ARTICLE_VARIANT="1"/>
  </part>
  <construction P_PART_CONSTRUCTION_NAME="MPX.Frame C flange">
    <drillingPosition type="3" subtype="2" xpos="3.75" ypos="6.5" dimension1="11" dimension2="6.25" dimension3="0.25" pos="1"/>
    <!-- Hang it on the upper screws first -->
    <drillingPosition type="4" xpos="1" ypos="12.5" angle="90" dimension1="0.25" dimension2="0.5" pos="2"/>
    <drillingPosition type="4" xpos="6.5" ypos="12.5" angle="90" dimension1="0.25" dimension2="0.5" pos="3"/>
    <drillingPosition type="2" xpos="1" ypos="0.5" dimension1="0.25" pos="4"/>
    <drillingPosition type="2" xpos="6.5" ypos="0.5" dimension1="0.25" pos="5"/>
    <!-- For the earthing stud's rivet nut -->
    <drillingPosition type="5" xpos="3.75" ypos="0.5" dimension1="0.2" pos="6"/>
  </construction>
  <terminal P_PART_TERMINAL_NAME="MPX.Frame C power">
    <terminalPosition devicetag="X1" name="L1" xpos="1.5" ypos="1.25" zpos="3" direction="2" mincrosssectionawg="14" maxcrosssectionawg="8" mintorque="1.5" maxtorque="1.8" pos="1"/>
    <terminalPosition devicetag="X1" name="L2" xpos="2" ypos="1.25" zpos="3" direction="2" mincrosssectionawg="14" maxcrosssectionawg="8" mintorque="1.5" maxtorque="1.8" pos="2"/>
    <terminalPosition devicetag="X1" name="L3" xpos="2.5" ypos="1.25" zpos="3" direction="2" mincrosssectionawg="14" maxcrosssectionawg="8" mintorque="1.5" maxtorque="1.8" pos="3"/>
    <terminalPosition devicetag="X2" name="U" xpos="5" ypos="1.25" zpos="3" direction="2" mincrosssectionawg="14" maxcrosssectionawg="8" mintorque="1.5" maxtorque="1.8" pos="4"/>
    <terminalPosition devicetag="X2" name="V" xpos="5.5" ypos="1.25" zpos="3" direction="2" mincrosssectionawg="14" maxcrosssectionawg="8" mintorque="1.5" maxtorque="1.8" pos="5"/>
    <terminalPosition devicetag="X2" name="W" xpos="6" ypos="1.25" zpos="3" direction="2" mincrosssectionawg="14" maxcrosssectionawg="8" mintorque="1.5" maxtorque="1.8" pos="6"/>
  </terminal>
</partsmanagement>
