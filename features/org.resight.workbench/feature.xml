<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.resight.workbench" label="Resight workbench" version="${project.version}" provider-name="Resight">
  <description>The desktop workbench, an Eclipse 4 application on the same use cases as the command line.</description>
  <requires>
    <import feature="org.resight.core" version="${project.version}"/>
  </requires>
  <plugin id="org.resight.workbench" version="${project.version}"/>
</feature>
