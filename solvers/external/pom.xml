<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.feederbench</groupId>
    <artifactId>feederbench</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>feederbench-external</artifactId>
  <description>Solvers in any language, as child processes.</description>

  <dependencies>
    <dependency>
      <groupId>org.feederbench</groupId>
      <artifactId>feederbench-conic</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.feederbench</groupId>
      <artifactId>feederbench-conformance</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- Its build runs scripts/setup-solvers, which the tests of Clarabel need. -->
      <groupId>org.feederbench</groupId>
      <artifactId>feederbench-natives</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.feederbench</groupId>
      <artifactId>feederbench-ipm</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- Python imports the package straight from the jar. -->
      <resource>
        <directory>../../python/src</directory>
        <targetPath>python</targetPath>
        <includes>
          <include>**/*.py</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
