<?xml version="1.0" encoding="utf-8"?>
<!-- Its drilling pattern is in a file of its own, as in an unpacked archive -->
<partsmanagement count="1" length-unit="mm" weight-unit="kg" type="EPLAN.PartsManagement">
  <part P_ARTICLE_PARTNR="MPX.K09-24" P_ARTICLE_PARTTYPE="1" P_ARTICLE_MANUFACTURER="MPX"
        P_ARTICLE_ORDERNR="K09-24" P_ARTICLE_TYPENR="K09" P_ARTICLE_PRODUCTGROUP="2"
        P_ARTICLE_DESCR1="de_DE@Leistungsschütz; en_US@Power contactor;"
        P_ARTICLE_WIDTH="45" P_ARTICLE_HEIGHT="68" P_ARTICLE_DEPTH="74" P_ARTICLE_WEIGHT="0.29"
        P_ARTICLE_PRICEUNIT="0" P_ARTICLE_DISCOUNT="0" P_ARTICLE_ERPNR=""
        P_ARTICLE_REF_CONSTRUCTION_NAME="MPX.Size 00 feet"
        P_ARTICLE_REF_TERMINAL_NAME="MPX.Size 00 screws">
    <constructionPosition name="MPX.Size 00 feet" offsetx="5" offsety="4" pos="1"/>
    <variant P_ARTICLE_VARIANT="1" P_ARTICLE_VOLTAGE="24 V" P_ARTICLE_VOLTAGETYPE="DC"
             P_ARTICLE_POWERDISSIPATION="3,5 W" P_ARTICLE_WIRECROSSSECTION="de_DE@2,5 mm²;en_US@2.5 mm²;">
      <functiontemplate connectionDesignation="A1&#10;A2" pos="1"/>
      <functiontemplate connectionDesignation="1&#10;2" pos="2"/>
      <functiontemplate connectionDesignation="3&#10;4" pos="3"/>
      <functiontemplate connectionDesignation="5&#10;6" pos="4"/>
    </variant>
  </part>
  <terminal P_PART_TERMINAL_NAME="MPX.Size 00 screws">
    <!-- Line side -->
    <terminalPosition name="1" xpos="6" ypos="58" zpos="41" ydir="1" direction="1" maxwirecount="2" pos="1"/>
    <terminalPosition name="3" xpos="17" ypos="58" zpos="41" ydir="1" direction="1" maxwirecount="2" pos="2"/>
    <terminalPosition name="5" xpos="28" ypos="58" zpos="41" ydir="1" direction="1" maxwirecount="2" pos="3"/>
    <terminalPosition name="A1" xpos="39" ypos="58" zpos="27" ydir="1" direction="1" maxwirecount="2" pos="4"/>
    <!-- Load side -->
    <terminalPosition name="2" xpos="6" ypos="10" zpos="41" ydir="-1" direction="2" maxwirecount="2" pos="5"/>
    <terminalPosition name="4" xpos="17" ypos="10" zpos="41" ydir="-1" direction="2" maxwirecount="2" pos="6"/>
    <terminalPosition name="6" xpos="28" ypos="10" zpos="41" ydir="-1" direction="2" maxwirecount="2" pos="7"/>
    <terminalPosition name="A2" xpos="39" ypos="10" zpos="27" ydir="-1" direction="2" maxwirecount="2" pos="8"/>
  </terminal>
</partsmanagement>
