<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.outpost</groupId>
    <artifactId>outpost</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>outpost-gaussian</artifactId>
  <description>Simulation, kriging and imputation for any Gaussian model.</description>

  <properties>
    <internal>false</internal>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-geodata</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
