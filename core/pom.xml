<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.outpost</groupId>
    <artifactId>outpost</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>outpost-core</artifactId>
  <description>From an experiment file to a design: discovery, configuration, the engine and results.</description>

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
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-yaml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
