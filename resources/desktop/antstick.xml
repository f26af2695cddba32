<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-antstick">
    <comment>antstick session</comment>
    <sub-class-of type="application/json"/>
    <icon name="antstick"/>
    <glob pattern="*.antstick"/>
  </mime-type>
  <!-- Many other programs write .map files, so this one goes by its content. -->
  <mime-type type="text/x-movingai-map">
    <comment>MovingAI map</comment>
    <sub-class-of type="text/plain"/>
    <magic>
      <match type="string" offset="0" value="type octile"/>
      <match type="string" offset="0" value="type weighted"/>
    </magic>
  </mime-type>
  <mime-type type="text/x-movingai-scenario">
    <comment>MovingAI scenario</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.scen"/>
  </mime-type>
</mime-info>
