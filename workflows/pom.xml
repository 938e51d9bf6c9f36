<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.outpost</groupId>
    <artifactId>outpost</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>outpost-workflows</artifactId>
  <description>What is built on the engine: every command, as a library.</description>

  <properties>
    <internal>false</internal>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-models-spatial</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-models-river</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-detectors</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-optimisers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.outpost</groupId>
      <artifactId>outpost-geodata</artifactId>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The tests of the command line share some helpers. -->
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Maven resolves this jar even when tests are skipped. -->
              <skip>false</skip>
              <includes>
                <include>org/outpost/testing/*</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- This module's Javadoc is published as the kit's, so it also has the contract tests of core. -->
    <profile>
      <id>slow</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <sourcepath>${project.build.sourceDirectory}:${maven.multiModuleProjectDirectory}/core/src/main/java</sourcepath>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
