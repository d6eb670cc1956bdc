<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ecall</groupId>
    <artifactId>ivs-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>deploy</artifactId>
  <description>The launcher and the packages.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>ecall</groupId>
      <artifactId>ivs-app</artifactId>
    </dependency>
    <dependency>
      <groupId>ecall</groupId>
      <artifactId>ivs-simulator</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>tel.schich</groupId>
      <artifactId>javacan-core</artifactId>
      <version>${javacan.version}</version>
      <classifier>x86_64</classifier>
    </dependency>
    <dependency>
      <groupId>tel.schich</groupId>
      <artifactId>javacan-core</artifactId>
      <version>${javacan.version}</version>
      <classifier>aarch64</classifier>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- This module's classes only serve the build. -->
            <id>default-jar</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>layout</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="layout.xml" inheritrefs="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
