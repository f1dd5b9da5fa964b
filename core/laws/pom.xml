<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>ngqi</groupId>
    <artifactId>ngqi-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ngqi-laws</artifactId>
  <name>NGQI laws</name>
  <description>User-defined conservation laws</description>

  <dependencies>
    <dependency>
      <groupId>ngqi</groupId>
      <artifactId>ngqi-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
