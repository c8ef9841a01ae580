<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.fixtura.Fixtura</id>
  <name>Fixtura</name>
  <summary>Edit, check and load Rails-style fixtures</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Fixtura shows the rows that a database will get from YAML and CSV fixtures, with generated ids and resolved
      references. It flags mistakes as you type, edits in a grid without harming the file, loads a development database
      in one click, and turns CSV into YAML.
    </p>
  </description>
  <launchable type="desktop-id">org.fixtura.Fixtura.desktop</launchable>
  <provides>
    <binary>fixtura</binary>
    <binary>fixtura-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="@PROJECT_VERSION@" date="2027-01-02"/>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
