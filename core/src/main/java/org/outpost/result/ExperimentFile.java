package org.outpost.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.outpost.config.Configuration;
import org.outpost.config.FilePaths;
import org.outpost.plugin.Installed;

/** Writes a checked experiment so that it runs from another folder. */
public final class ExperimentFile {
  private ExperimentFile() {}

  /**
   * The keys as experiment.yaml, with the jars of the chosen plugins, and paths that work from the
   * folder. A table that the keys name and that is held in memory gets a file beside it.
   *
   * @param heading comments to put first
   */
  public static Map<String, Content> files(
      String heading, ObjectNode keys, Configuration<?> configuration, Path folder) {
    ObjectNode all = keys.deepCopy().without("plugins");
    configuration.chosen().stream()
        .map(Installed::jar)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(jar -> all.withArrayProperty("plugins").addPOJO(jar));
    Map<String, Content> files = new LinkedHashMap<>();
    Map<Path, String> copies = new HashMap<>();
    for (Path path : FilePaths.in(all)) {
      if (!path.getFileSystem().equals(folder.getFileSystem())) {
        String name = "input-" + (copies.size() + 1) + "-" + path.getFileName();
        copies.put(path, name);
        files.put(name, out -> Files.copy(path, out));
      }
    }
    JsonNode spelt =
        FilePaths.spelt(
            all, path -> copies.containsKey(path) ? copies.get(path) : spell(path, folder));
    files.put(ResultFiles.EXPERIMENT, Content.of(heading + Json.formatYaml(spelt)));
    return files;
  }

  /** Relative where the two share a folder, so that a project can be moved as a whole. */
  private static String spell(Path path, Path folder) {
    try {
      Path to = path.toRealPath();
      Path from = folder.toRealPath();
      boolean related =
          from.getNameCount() > 0
              && to.getNameCount() > 0
              && Objects.equals(from.getRoot(), to.getRoot())
              && from.getName(0).equals(to.getName(0));
      String text = (related ? from.relativize(to) : to).toString();
      return text.isEmpty() ? "." : text.replace(path.getFileSystem().getSeparator(), "/");
    } catch (IOException e) {
      // The input has gone since it was read. That must not cost the result.
      return path.toAbsolutePath().toString();
    }
  }
}
