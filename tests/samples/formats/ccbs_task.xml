<?xml version="1.0" ?>
<root>
  <agent start_id="0" goal_id="2"/>
  <agent start_id="2" goal_id="0"/>
</root>
