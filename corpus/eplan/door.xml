<?xml version="1.0" encoding="utf-8"?>
<!-- What goes into the door of a pump control cabinet -->
<partsmanagement count="4" length-unit="mm" weight-unit="kg" type="Eplan.PartsManagement">
  <part P_ARTICLE_PARTNR="MPX.MS63" P_ARTICLE_PARTTYPE="1" P_ARTICLE_MANUFACTURER="MPX"
        P_ARTICLE_ORDERNR="MS63" P_ARTICLE_TYPENR="MS63"
        P_ARTICLE_DESCR1="en_US@Main switch;de_DE@Hauptschalter;"
        P_ARTICLE_WIDTH="66" P_ARTICLE_HEIGHT="66" P_ARTICLE_DEPTH="110" P_ARTICLE_WEIGHT="0.35"
        P_ARTICLE_REF_CONSTRUCTION_NAME="MPX.Switch 48">
    <constructionPosition name="MPX.Switch 48" offsetx="33" offsety="33" pos="1"/>
    <variant P_ARTICLE_VARIANT="1"/>
  </part>
  <part P_ARTICLE_PARTNR="MPX.PM96" P_ARTICLE_PARTTYPE="1" P_ARTICLE_MANUFACTURER="MPX"
        P_ARTICLE_ORDERNR="PM96" P_ARTICLE_TYPENR="PM96"
        P_ARTICLE_DESCR1="en_US@Power meter;de_DE@Leistungsmesser;"
        P_ARTICLE_WIDTH="96" P_ARTICLE_HEIGHT="96" P_ARTICLE_DEPTH="58" P_ARTICLE_WEIGHT="0.3"
        P_ARTICLE_REF_CONSTRUCTION_NAME="MPX.Instrument 92">
    <constructionPosition name="MPX.Instrument 92" offsetx="48" offsety="48" pos="1"/>
    <variant P_ARTICLE_VARIANT="1"/>
  </part>
  <part P_ARTICLE_PARTNR="MPX.SP2" P_ARTICLE_PARTTYPE="1" P_ARTICLE_MANUFACTURER="MPX"
        P_ARTICLE_ORDERNR="SP2" P_ARTICLE_TYPENR="SP2"
        P_ARTICLE_DESCR1="en_US@Service port;de_DE@Serviceschnittstelle;"
        P_ARTICLE_WIDTH="64" P_ARTICLE_HEIGHT="120" P_ARTICLE_DEPTH="42" P_ARTICLE_WEIGHT="0.22"
        P_ARTICLE_REF_CONSTRUCTION_NAME="MPX.Service port">
    <constructionPosition name="MPX.Service port" offsetx="0" offsety="0" pos="1"/>
    <variant P_ARTICLE_VARIANT="1"/>
  </part>
  <part P_ARTICLE_PARTNR="MPX.W15BK" P_ARTICLE_PARTTYPE="1" P_ARTICLE_MANUFACTURER="MPX"
        P_ARTICLE_ORDERNR="W15BK" P_ARTICLE_TYPENR="W15BK"
        P_ARTICLE_DESCR1="en_US@Single wire, black;de_DE@Einzelader, schwarz;"
        P_ARTICLE_QUANTITYUNIT="en_US@meter;de_DE@Meter;">
    <variant P_ARTICLE_VARIANT="1" P_ARTICLE_CABLETYPE="H07V-K" P_ARTICLE_WIRECROSSSECTION_UNIT="1"
             P_ARTICLE_OUTERDIAMETER="3 mm" P_ARTICLE_BENDINGRADIUS="18 mm">
      <functiontemplate wirenumber="BK" wirecrosssection="1.5" potentialtype="0" pos="1"/>
    </variant>
  </part>
  <construction P_PART_CONSTRUCTION_NAME="MPX.Switch 48">
    <!-- The shaft -->
    <drillingPosition type="1" xpos="0" ypos="0" dimension1="13" pos="1"/>
    <drillingPosition type="1" xpos="-24" ypos="-24" dimension1="5" pos="2"/>
    <drillingPosition type="1" xpos="24" ypos="-24" dimension1="5" pos="3"/>
    <drillingPosition type="1" xpos="24" ypos="24" dimension1="5" pos="4"/>
    <drillingPosition type="1" xpos="-24" ypos="24" dimension1="5" pos="5"/>
  </construction>
  <construction P_PART_CONSTRUCTION_NAME="MPX.Instrument 92">
    <drillingPosition type="3" subtype="1" xpos="0" ypos="0" dimension1="92" dimension2="92" pos="1"/>
  </construction>
  <construction P_PART_CONSTRUCTION_NAME="MPX.Service port">
    <drillingPosition type="3" subtype="3" xpos="32" ypos="60" dimension1="91" dimension2="52" dimension3="3" pos="1"/>
    <drillingPosition type="4" xpos="32" ypos="7" dimension1="3.5" dimension2="8" pos="2"/>
    <drillingPosition type="4" xpos="32" ypos="113" dimension1="3.5" dimension2="8" pos="3"/>
  </construction>
</partsmanagement>
