<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.outpost</groupId>
    <artifactId>outpost</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>outpost-bridge</artifactId>
  <description>Detectors that are written in Python or R.</description>

  <properties>
    <auto-service.option>-Averify=false</auto-service.option>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-api</artifactId>
    </dependency>
  </dependencies>
</project>
