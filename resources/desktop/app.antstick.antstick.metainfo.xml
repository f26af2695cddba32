<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.antstick.antstick</id>
  <name>antstick</name>
  <summary>Watch and debug multi-agent path finding</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      antstick solves anonymous and combinatorial multi-agent path finding, animates the run, and explains every
      swap and wait. It also opens the plans of other solvers, and shows where they break the rules.
    </p>
  </description>
  <launchable type="desktop-id">antstick.desktop</launchable>
  <provides>
    <binary>antstick</binary>
    <binary>antstick-cli</binary>
    <mediatype>application/x-antstick</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
