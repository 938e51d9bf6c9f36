package org.outpost.study.grid;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.outpost.config.FilePaths;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.SiteTable;
import org.outpost.geodata.layer.Layers;
import org.outpost.plugin.Installed;
import org.outpost.study.folder.Fingerprints;
import org.outpost.study.folder.StudyDefaults;

/**
 * One replicate of a cell, ready to run.
 *
 * @param experiment its experiment, with the replicate's seed
 * @param sites the design to score, if there is no search
 * @param firstSeed the seed of the cell's first replicate
 * @param version the release that began the study
 * @param laterKeys the JSON pointers of the defaults that this release has added to that one's
 */
public record OpenCell(
    Experiment experiment,
    Optional<SiteTable> sites,
    long firstSeed,
    String version,
    List<String> laterKeys) {
  /**
   * All that the cell's figures depend on. Files count by their content, so a study may be moved.
   * It is what the release that began the study would give, so its fingerprints stay true.
   *
   * @param hashes gives a file's SHA-256
   */
  public ObjectNode inputs(Function<Path, String> hashes) {
    ObjectNode settings = experiment.complete().put("seed", firstSeed).without("plugins");
    for (String key : laterKeys) {
      if (settings.at(key.substring(0, key.lastIndexOf('/'))) instanceof ObjectNode parent) {
        parent.remove(key.substring(key.lastIndexOf('/') + 1));
      }
    }
    sites.ifPresent(table -> settings.putPOJO(CellGrid.SITES, table.file()).remove("optimiser"));
    ObjectNode inputs = (ObjectNode) FilePaths.spelt(settings, path -> content(path, hashes));
    for (Installed plugin : experiment.configuration().chosen()) {
      Path jar = plugin.jar();
      if (jar != null && inputs.has(plugin.kind().key())) {
        inputs.withObjectProperty("plugins").put(StudyDefaults.owner(plugin), content(jar, hashes));
      }
    }
    return inputs.put(StudyDefaults.VERSION, version);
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
