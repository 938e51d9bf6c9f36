<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.outpost</groupId>
    <artifactId>outpost</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>outpost-models-spatial</artifactId>
  <description>The Gaussian process model of a region, and the model made from stations and their records.</description>

  <properties>
    <auto-service.option>-Averify=false</auto-service.option>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-gaussian</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-geodata</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-geodata</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
    </dependency>
    <!-- The tests write settings as YAML. -->
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
