<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.resight</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.resight.testkit</artifactId>
  <name>Resight test kit for plugins</name>

  <dependencies>
    <dependency>
      <groupId>org.resight</groupId>
      <artifactId>org.resight.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.resight</groupId>
      <artifactId>org.resight.diagnostics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.resight</groupId>
      <artifactId>org.resight.sampler.metropolis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.resight</groupId>
      <artifactId>org.resight.sampler.nuts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
      <version>8.1.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
      <version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- It ships in the product's sdk folder, and finds what it needs beside it. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Class-Path>../plugins/org.resight.diagnostics.jar ../plugins/org.resight.sampler.metropolis.jar ../plugins/org.resight.sampler.nuts.jar ../plugins/commons-math3.jar</Class-Path>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
