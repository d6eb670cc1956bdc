<?xml version="1.0" encoding="UTF-8"?>
<!-- Someone else's project, which .ci/checks/rebuild builds against the installed libraries. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>ecall</groupId>
      <artifactId>msd-encoder</artifactId>
      <version>${ivs.version}</version>
    </dependency>
    <dependency>
      <groupId>ecall</groupId>
      <artifactId>vehicle-bus-adapter</artifactId>
      <version>${ivs.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
      </plugin>
    </plugins>
  </build>
</project>
