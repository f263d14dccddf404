<?xml version="1.0" encoding="utf-8"?>
<!-- Filter fan for a side wall, seen from outside -->
<partsmanagement count="1" length-unit="mm" weight-unit="kg" type="Eplan.PartsManagement">
  <part P_ARTICLE_PARTNR="MPX.7105" P_ARTICLE_PARTTYPE="1" P_ARTICLE_MANUFACTURER="MPX"
        P_ARTICLE_ORDERNR="7105" P_ARTICLE_TYPENR="FF 105"
        P_ARTICLE_DESCR1="en_US@Filter fan;de_DE@Filterlüfter;"
        P_ARTICLE_DESCR2="en_US@For walls from 1 mm to 3 mm;de_DE@Für Wände von 1 mm bis 3 mm;"
        P_ARTICLE_QUANTITYUNIT="en_US@piece;de_DE@Stück;"
        P_ARTICLE_WIDTH="204" P_ARTICLE_HEIGHT="204" P_ARTICLE_DEPTH="98" P_ARTICLE_WEIGHT="1.1"
        P_ARTICLE_PICTUREFILE="$(MD_IMG)\Macroport\fans\7105.png"
        P_ARTICLE_EXTERNAL_DOCUMENT_1="$(MD_DOCUMENTS)\Macroport\7105_en.pdf"
        P_ARTICLE_REF_CONSTRUCTION_NAME="MPX.Fan 177"
        P_ARTICLE_REF_TERMINAL_NAME="MPX.Fan supply"
        P_ARTICLE_REF_TERMINAL_OFFSET_X="160" P_ARTICLE_REF_TERMINAL_OFFSET_Y="30">
    <constructionPosition name="MPX.Fan 177" offsetx="13.5" offsety="13.5" pos="1"/>
    <variant P_ARTICLE_VARIANT="1" P_ARTICLE_VOLTAGE="230 V" P_ARTICLE_POWERDISSIPATION="19 W">
      <functiontemplate connectionDesignation="L&#10;N&#10;PE" pos="1"/>
    </variant>
  </part>
  <construction P_PART_CONSTRUCTION_NAME="MPX.Fan 177">
    <drillingPosition type="3" subtype="3" xpos="88.5" ypos="88.5" angle="0" dimension1="177" dimension2="177" dimension3="2" pos="1"/>
    <!-- The screws are needed only in walls over 2 mm -->
    <drillingPosition type="1" xpos="-5" ypos="-5" dimension1="4.5" pos="2"/>
    <drillingPosition type="1" xpos="182" ypos="-5" dimension1="4.5" pos="3"/>
    <drillingPosition type="1" xpos="182" ypos="182" dimension1="4.5" pos="4"/>
    <drillingPosition type="1" xpos="-5" ypos="182" dimension1="4.5" pos="5"/>
  </construction>
  <terminal P_PART_TERMINAL_NAME="MPX.Fan supply">
    <terminalPosition name="L" xpos="0" ypos="0" zpos="62" xdir="0" ydir="-1" zdir="0" direction="2" mincrosssection="0.5" maxcrosssection="2.5" maxwirecount="1" pos="1"/>
    <terminalPosition name="N" xpos="5" ypos="0" zpos="62" xdir="0" ydir="-1" zdir="0" direction="2" mincrosssection="0.5" maxcrosssection="2.5" maxwirecount="1" pos="2"/>
    <terminalPosition name="PE" xpos="10" ypos="0" zpos="62" xdir="0" ydir="-1" zdir="0" direction="2" mincrosssection="0.5" maxcrosssection="2.5" maxwirecount="1" pos="3"/>
  </terminal>
  <address P_PART_ADDRESS_SHORTNAME="MPX" P_PART_ADDRESS_LONGNAME="Macroport"/>
</partsmanagement>
