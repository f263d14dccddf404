<?xml version="1.0" encoding="utf-8"?>
<partsmanagement count="0" length-unit="mm" type="EPLAN.PartsManagement">
  <construction P_PART_CONSTRUCTION_NAME="MPX.Size 00 feet">
    <!-- Two screws, across the corners -->
    <drillingPosition type="2" xpos="0" ypos="0" dimension1="4" pos="1"/>
    <drillingPosition type="2" xpos="35" ypos="60" dimension1="4" pos="2"/>
  </construction>
</partsmanagement>
