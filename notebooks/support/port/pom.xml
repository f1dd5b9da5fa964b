<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>ngqi</groupId>
    <artifactId>ngqi-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>
  <artifactId>ngqi-port</artifactId>
  <name>NGQI port checker</name>
  <description>Compares a reader's own code with the library, step by step</description>

  <dependencies>
    <dependency>
      <groupId>ngqi</groupId>
      <artifactId>ngqi-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-simple</artifactId>
    </dependency>
  </dependencies>
</project>
