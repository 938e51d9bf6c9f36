package org.outpost.result;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.outpost.config.Configuration;
import org.outpost.config.FilePaths;
import org.outpost.plugin.Installed;

/** Writes a checked experiment so that it runs from another folder. */
public final class ExperimentFile {
  private ExperimentFile() {}

  /** The keys as YAML, with the jars of the chosen plugins, and paths that work from the folder. */
  public static String format(ObjectNode keys, Configuration<?> configuration, Path folder) {
    ObjectNode all = keys.deepCopy().without("plugins");
    configuration.chosen().stream()
        .map(Installed::jar)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(jar -> all.withArrayProperty("plugins").addPOJO(jar));
    return Json.formatYaml(FilePaths.spelt(all, path -> spell(path, folder)));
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
