package org.outpost.result;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.outpost.config.Configuration;
import org.outpost.config.FilePaths;
import org.outpost.geodata.layer.Layers;
import org.outpost.plugin.Hashes;
import org.outpost.plugin.Installed;

/** What it takes to repeat a run, and to notice that its inputs have changed. */
public final class Provenance {
  private Provenance() {}

  /** Outpost's version. */
  public static String version() {
    return Objects.requireNonNullElse(
        Provenance.class.getPackage().getImplementationVersion(), "unknown");
  }

  /**
   * The versions, the plugins and a hash of each input file.
   *
   * @param files inputs that the configuration does not name, such as its own file
   */
  public static ObjectNode of(Configuration<?> configuration, long seed, List<Path> files) {
    ObjectNode provenance =
        Json.object()
            .put("version", version())
            .put("java", Runtime.version().toString())
            .put("seed", seed);
    ArrayNode plugins = provenance.putArray("plugins");
    for (Installed plugin : configuration.chosen()) {
      ObjectNode entry =
          plugins
              .addObject()
              .put("kind", plugin.kind().toString())
              .put("id", plugin.id())
              .put("version", plugin.source().version());
      Path jar = plugin.jar();
      if (jar != null) {
        entry.put("jar", jar.toString()).put("sha256", plugin.source().sha256());
      }
    }
    configuration
        .plugins()
        .openSteps()
        .software()
        .forEach(provenance.withObjectProperty("software")::put);
    ArrayNode inputs = provenance.putArray("inputs");
    files(configuration, files)
        .forEach(
            file ->
                inputs.addObject().put("path", file.toString()).put("sha256", Hashes.sha256(file)));
    return provenance;
  }

  /** Every file that a run reads: those given, and those that its configuration names. */
  public static List<Path> files(Configuration<?> configuration, List<Path> given) {
    return Stream.concat(
            given.stream(), FilePaths.in(configuration.checked().without("plugins")).stream())
        .flatMap(
            path -> Stream.concat(Layers.files(path).stream(), ScriptImports.of(path).stream()))
        .distinct()
        .filter(Files::isRegularFile)
        .toList();
  }
}
