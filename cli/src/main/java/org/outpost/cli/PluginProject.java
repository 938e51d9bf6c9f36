package org.outpost.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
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
    Map<OutputFolder, Map<String, String>> folders = new LinkedHashMap<>();
    try {
      for (Map.Entry<String, List<String>> part : FOLDERS) {
        List<String> names = part.getValue();
        folders.put(
            OutputFolder.at(root.resolve(part.getKey()), names, overwrite),
            names.stream().collect(Collectors.toMap(name -> name, PluginProject::content)));
      }
      folders.forEach(OutputFolder::write);
    } finally {
      folders.keySet().forEach(OutputFolder::close);
    }
  }

  /** A script with the same experiment and study, which name it in place of the jar's detector. */
  static void writeScript(Path root, String language, boolean overwrite) {
    String script = language.equals("r") ? "detector.R" : "detector.py";
    String detector = "{type: %s, file: %s, settings: {threshold: 4}}".formatted(language, script);
    Map<String, String> files = new LinkedHashMap<>(Map.of(script, content(script)));
    files.put(
        "experiment.yaml",
        content("experiment.yaml")
            .replaceFirst("#.*", "# outpost design experiment.yaml")
            .replaceFirst("(?m)^detector:.*", "detector: " + detector));
    files.put("study.yaml", content("script-study.yaml").replace("@DETECTOR@", detector));
    try (OutputFolder folder = OutputFolder.at(root, List.copyOf(files.keySet()), overwrite)) {
      folder.write(files);
    }
  }

  private static String content(String name) {
    Path jar = Home.jarOf(PluginProject.class).orElse(Path.of("outpost.jar"));
    Path repository = jar.resolveSibling("repository");
    String unused = Files.isDirectory(repository.resolve("org/outpost")) ? "JAR" : "REPOSITORY";
    // Maven decodes escapes a byte at a time, which would garble other alphabets.
    String url = "file:" + repository.toUri().getPath().replace("%", "%25");
    // Maven leaves a file named .gitignore out of a jar.
    return Templates.read("plugin/" + name.replaceFirst("^\\.", "") + ".txt")
        .replaceAll("(?s)@WITH_" + unused + "\\R.*?@END\\R", "")
        .replaceAll("@(WITH_\\w+|END)\\R", "")
        .replace("@VERSION@", Provenance.version())
        .replace("@API@", Integer.toString(Plugins.API_LEVEL))
        .replace("@JAR@", xml(jar.toString()))
        .replace("@REPOSITORY@", xml(url));
  }

  private static String xml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
