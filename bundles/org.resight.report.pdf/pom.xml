<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.resight</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.resight.report.pdf</artifactId>
  <name>Resight PDF report</name>

  <dependencies>
    <dependency>
      <groupId>org.resight</groupId>
      <artifactId>org.resight.api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.resight</groupId>
      <artifactId>org.resight.charts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.librepdf</groupId>
      <artifactId>openpdf</artifactId>
      <version>2.0.5</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-fonts</artifactId>
      <version>7.1.1</version>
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
            # OpenPDF goes inside, because its own bundle demands libraries that only its unused parts call.
            -privatepackage: org.resight.report.pdf, com.lowagie.*;-split-package:=merge-last
            Import-Package: !org.jspecify.*, !com.ibm.icu.*, !org.apache.fop.*, !org.bouncycastle.*, *
            # Only three DejaVu fonts and their licence are taken from that jar.
            dejavu: @jasperreports-fonts-7.1.1.jar!/net/sf/jasperreports/fonts/dejavu
            openpdf: @openpdf-2.0.5.jar!
            -includeresource: ${dejavu}/DejaVuSansCondensed.ttf, ${dejavu}/DejaVuSansCondensed-Bold.ttf, \
              ${dejavu}/DejaVuSansMono.ttf, ${dejavu}/LICENSE, \
              ${openpdf}/font-fallback/*, ${openpdf}/META-INF/*.(md|txt)
          ]]></bnd>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
