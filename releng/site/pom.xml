<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.resight</groupId>
    <artifactId>resight</artifactId>
    <version>0.1.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>site</artifactId>
  <packaging>pom</packaging>
  <name>Resight p2 update site</name>

  <dependencies>
    <dependency>
      <groupId>org.resight</groupId>
      <artifactId>product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="${project.build.directory}/source"/>
                <delete dir="${project.build.directory}/repository"/>
                <copy todir="${project.build.directory}/source/plugins" flatten="true">
                  <fileset dir="${resight.root}/product/target/resight" includes="plugins/*.jar,workbench/**/*.jar"/>
                  <fileset file="${org.eclipse.platform:org.eclipse.osgi:jar}"/>
                </copy>
                <copy todir="${project.build.directory}/source/features" flatten="true">
                  <fileset dir="${resight.root}/features" includes="*/target/*.jar"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Later versions need Maven 3.9. -->
      <plugin>
        <groupId>org.eclipse.tycho.extras</groupId>
        <artifactId>tycho-p2-extras-plugin</artifactId>
        <version>3.0.5</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>publish-features-and-bundles</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
