<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.resight</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../bundles</relativePath>
  </parent>
  <artifactId>org.apache.batik.css</artifactId>
  <name>Apache Batik CSS, as a bundle</name>

  <dependencies>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-css</artifactId>
      <version>1.19</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-util</artifactId>
      <version>1.19</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-constants</artifactId>
      <version>1.19</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-i18n</artifactId>
      <version>1.19</version>
      <scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>xml-apis</groupId>
      <artifactId>xml-apis-ext</artifactId>
      <version>1.3.04</version>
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
            # Eclipse's CSS engine requires a bundle of this name.
            Bundle-SymbolicName: org.apache.batik.css
            Bundle-Version: 1.19.0
            Bundle-License: Apache-2.0
            Export-Package: org.apache.batik.*;version=1.19.0;-noimport:=true;-split-package:=merge-first, \
              org.w3c.css.sac.*;version=1.3.0;-noimport:=true;-split-package:=merge-first, \
              org.w3c.dom.svg;org.w3c.dom.smil;version=1.1.0;-noimport:=true;-split-package:=merge-first
            Import-Package: org.apache.xmlgraphics.*;resolution:=optional, *
            -includeresource: @batik-css-1.19.jar!/META-INF/(LICENSE|NOTICE), @xml-apis-ext-1.3.04.jar!/license/*
            -noimportjava: true
            -noextraheaders: true
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
