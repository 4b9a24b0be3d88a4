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

  <artifactId>feederbench-ipm</artifactId>
  <description>The embedded interior-point solver.</description>

  <properties>
    <!-- As in the launchers. The tests compare the vector kernels with the plain ones. -->
    <vector.flags>--add-exports=java.base/jdk.internal.module=ALL-UNNAMED</vector.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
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
  </dependencies>
</project>
