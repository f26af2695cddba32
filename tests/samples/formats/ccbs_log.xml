<?xml version="1.0" ?>
<root>
  <agent start_id="0" goal_id="2"/>
  <agent start_id="2" goal_id="0"/>
  <log>
    <summary time="0.01" flowtime="12" makespan="7"/>
    <agent number="0">
      <path duration="7">
        <section number="0" start_i="0" start_j="0" goal_i="3" goal_j="0" duration="3"/>
        <section number="1" start_i="3" start_j="0" goal_i="3" goal_j="4" duration="4"/>
      </path>
    </agent>
    <agent number="1">
      <path duration="5">
        <section number="0" start_i="3" start_j="4" goal_i="0" goal_j="0" duration="5"/>
      </path>
    </agent>
  </log>
</root>
