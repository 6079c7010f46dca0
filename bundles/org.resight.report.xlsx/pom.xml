<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.resight</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.resight.report.xlsx</artifactId>
  <name>Resight workbook report</name>

  <dependencies>
    <dependency>
      <groupId>org.resight</groupId>
      <artifactId>org.resight.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <configuration>
          <bnd><![CDATA[
            Bundle-SymbolicName: ${project.artifactId}
            # fastexcel and its zip writer (both Apache-2.0) are no bundles, so they go inside this one.
            -conditionalpackage: org.dhatim.fastexcel.*, com.github.rzymek.*
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
