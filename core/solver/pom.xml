<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>ngqi</groupId>
    <artifactId>ngqi-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ngqi-solver</artifactId>
  <name>NGQI solver</name>
  <description>The public solver: the driver, this project's additions and the SIMD kernels</description>

  <dependencies>
    <dependency>
      <groupId>ngqi</groupId>
      <artifactId>ngqi-grid</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
