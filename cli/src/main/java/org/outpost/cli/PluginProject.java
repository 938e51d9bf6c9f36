package org.outpost.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.outpost.plugin.Home;
import org.outpost.plugin.Plugins;
import org.outpost.result.OutputFolder;
import org.outpost.result.Provenance;

/** A Maven project with a detector, its test and a study, which builds against this Outpost. */
final class PluginProject {
  static final String NAME = "far-from-median";

  /** The files of each folder. The root comes first, where a project in the way is noticed. */
  private static final List<Map.Entry<String, List<String>>> FOLDERS =
      List.of(
          Map.entry("", List.of("pom.xml", "experiment.yaml", "study.yaml", ".gitignore")),
          Map.entry("src/main/java/org/example", List.of("FarFromMedian.java")),
          Map.entry("src/test/java/org/example", List.of("FarFromMedianTest.java")));

  private PluginProject() {}

  /** Writes the project, once every one of its files is known to be free. */
  static void write(Path root, boolean overwrite) {
    List<OutputFolder> folders = new ArrayList<>();
    try {
      FOLDERS.forEach(
          part ->
              folders.add(
                  OutputFolder.at(root.resolve(part.getKey()), part.getValue(), overwrite)));
      for (int i = 0; i < folders.size(); i++) {
        folders
            .get(i)
            .write(
                FOLDERS.get(i).getValue().stream()
                    .collect(Collectors.toMap(name -> name, PluginProject::content)));
      }
    } finally {
      folders.forEach(OutputFolder::close);
    }
  }

  private static String content(String name) {
    // Maven leaves a file named .gitignore out of a jar.
    return Templates.read("plugin/" + name.replaceFirst("^\\.", "") + ".txt")
        .replace("@VERSION@", Provenance.version())
        .replace("@API@", Integer.toString(Plugins.API_LEVEL))
        .replace("@JAR@", outpostJar().replace("&", "&amp;").replace("<", "&lt;"));
  }

  private static String outpostJar() {
    return Home.jarOf(PluginProject.class).map(Path::toString).orElse("/path/to/outpost.jar");
  }
}
