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
  <packaging>pom</packaging>
  <description>The launcher and the packages.</description>

  <dependencies>
    <dependency>
      <groupId>ecall</groupId>
      <artifactId>ivs-app</artifactId>
    </dependency>
    <dependency>
      <groupId>ecall</groupId>
      <artifactId>ivs-simulator</artifactId>
    </dependency>
  </dependencies>
</project>
