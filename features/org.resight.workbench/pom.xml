<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.resight</groupId>
    <artifactId>resight</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.resight.workbench.feature</artifactId>
  <name>Resight workbench feature</name>

  <dependencies>
    <dependency>
      <groupId>org.resight</groupId>
      <artifactId>org.resight.workbench</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.resight</groupId>
      <artifactId>workbench-platform</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>.</directory>
        <includes>
          <include>feature.xml</include>
        </includes>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
