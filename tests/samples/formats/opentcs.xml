<?xml version="1.0" encoding="UTF-8"?>
<model version="6.0.0" name="yard">
  <point name="Gate" positionX="0" positionY="0" type="PARK_POSITION"/>
  <point name="Yard" positionX="3000" positionY="0" type="HALT_POSITION"/>
  <point name="Dock" positionX="3000" positionY="4000" type="HALT_POSITION"/>
  <path name="a" sourcePoint="Gate" destinationPoint="Yard" length="3000" maxVelocity="500" maxReverseVelocity="500" locked="false"/>
  <path name="b" sourcePoint="Dock" destinationPoint="Yard" length="4000" maxVelocity="0" maxReverseVelocity="500" locked="false"/>
  <path name="c" sourcePoint="Dock" destinationPoint="Gate" length="5000" maxVelocity="500" maxReverseVelocity="0" locked="false"/>
  <path name="d" sourcePoint="Gate" destinationPoint="Dock" length="5000" maxVelocity="500" maxReverseVelocity="0" locked="true"/>
</model>
