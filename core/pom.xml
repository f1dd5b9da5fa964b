<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>ngqi</groupId>
    <artifactId>ngqi-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ngqi-core</artifactId>
  <name>NGQI core</name>
  <description>Joins method, grid, solver and laws in the one jar that users get, and tests it</description>

  <dependencies>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <!-- It brings the other three. Their classes are in this jar, so users need none of them. -->
    <dependency>
      <groupId>ngqi</groupId>
      <artifactId>ngqi-laws</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.12</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Two JVMs of one thread each, or the idle threads of one would spin on the other's core. -->
          <forkCount>2</forkCount>
          <argLine>${test.options} -XX:ActiveProcessorCount=1</argLine>
          <!-- The order studies take longest, so they start first. -->
          <runOrder>reversealphabetical</runOrder>
        </configuration>
      </plugin>
      <!-- Not the shade plugin: that joins jars, and "mvn test" makes none for the modules above. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <sync todir="${project.build.outputDirectory}" granularity="0">
                  <fileset dir="method/target/classes"/>
                  <fileset dir="grid/target/classes"/>
                  <fileset dir="solver/target/classes"/>
                  <fileset dir="laws/target/classes"/>
                </sync>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>check</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
