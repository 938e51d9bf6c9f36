package org.outpost.study.grid;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.outpost.config.Configuration;
import org.outpost.config.FilePaths;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.geodata.layer.Layers;
import org.outpost.plugin.Installed;
import org.outpost.result.ScriptImports;
import org.outpost.study.folder.Fingerprints;
import org.outpost.study.folder.RunFolder;
import org.outpost.study.folder.StudyDefaults;

/** One replicate of a cell, ready to run. */
public sealed interface OpenCell permits DesignCell, RecordCell {
  /**
   * All that the cell's results depend on, with each file as its hash. It is the same in every
   * replicate.
   */
  ObjectNode inputs(Function<Path, String> hashes);

  /**
   * Runs it, and saves the result.
   *
   * @param studyFiles the files that the cell was read from
   */
  void run(
      RunFolder folder, ObjectNode inputs, List<Path> studyFiles, Resources resources, Work work);

  /** A study that 0.1 or 0.2 began has fingerprints without the modules that a script imports. */
  static boolean hashesImports(String version) {
    return !version.matches("0\\.[12]\\..*");
  }

  /** Settings with each file, and each outside jar that they use, as its hash. */
  static ObjectNode hashed(
      ObjectNode settings,
      Configuration<?> configuration,
      Function<Path, String> hashes,
      boolean imports) {
    ObjectNode inputs =
        (ObjectNode)
            FilePaths.spelt(
                settings,
                path ->
                    content(path, hashes)
                        + (imports
                            ? ScriptImports.of(path).stream()
                                .map(module -> "," + hashes.apply(module))
                                .collect(Collectors.joining())
                            : ""));
    for (Installed plugin : configuration.chosen()) {
      Path jar = plugin.jar();
      if (jar != null && inputs.has(plugin.kind().key())) {
        inputs.withObjectProperty("plugins").put(StudyDefaults.owner(plugin), content(jar, hashes));
      }
    }
    return inputs;
  }

  private static String content(Path path, Function<Path, String> hashes) {
    boolean folder = Files.isDirectory(path);
    return Fingerprints.FILE
        + Layers.files(path).stream()
            .filter(Files::isRegularFile)
            .map(file -> (folder ? file.getFileName() + "=" : "") + hashes.apply(file))
            .collect(Collectors.joining(","));
  }
}
