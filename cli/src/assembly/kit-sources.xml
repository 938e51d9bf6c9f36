<!-- The sources of the two modules that hold the kit's public packages. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>kit-sources</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${maven.multiModuleProjectDirectory}/core/src/main/java</directory>
      <outputDirectory></outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${maven.multiModuleProjectDirectory}/workflows/src/main/java</directory>
      <outputDirectory></outputDirectory>
    </fileSet>
  </fileSets>
</assembly>
