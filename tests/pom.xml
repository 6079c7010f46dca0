<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.resight</groupId>
    <artifactId>resight</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>
  <name>Resight tests</name>

  <modules>
    <module>org.resight.testkit</module>
    <module>org.resight.tests.product</module>
    <module>org.resight.tests.reports</module>
    <module>org.resight.tests.support</module>
    <module>org.resight.tests.workbench</module>
  </modules>
</project>
