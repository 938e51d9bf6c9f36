<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.outpost</groupId>
    <artifactId>outpost</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>outpost-models-river</artifactId>
  <description>The model of a river network: topology, stream kernels and a network generator.</description>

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
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
