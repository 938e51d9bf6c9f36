package org.outpost.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.outpost.api.InputException;
import org.outpost.config.Nearest;
import org.outpost.geodata.text.Names;
import org.outpost.result.Json;
import org.outpost.result.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code outpost init}. */
@Command(name = "init", description = "Writes an experiment to start from.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class InitCommand implements Runnable {
  private static final String EXPERIMENT = "experiment.yaml";

  /** The template for each kind. */
  private static final Map<String, String> TEMPLATES =
      Map.of("region", "region", "spatial", "region", "experiment", "region", "river", "river");

  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(paramLabel = "KIND", description = "region (also: spatial) or river.")
  private String kind;

  @Override
  public void run() {
    String template = TEMPLATES.get(kind);
    if (template == null) {
      throw new InputException(
          "unknown kind %s. %s"
              .formatted(Names.quote(kind), Nearest.advice(kind, List.of("region", "river"))));
    }
    CommonOptions options = outpost.options();
    Path path = options.out().orElse(Path.of("."));
    try (OutputFolder folder = OutputFolder.at(path, List.of(EXPERIMENT), options.overwrite())) {
      folder.write(Map.of(EXPERIMENT, resource(template + ".yaml")));
    }
    Path file = path.resolve(EXPERIMENT).normalize();
    outpost.print(
        Json.object().put("file", file.toString()),
        () -> "Wrote %s. Edit it, then run: outpost design %s\n".formatted(file, file));
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(InitCommand.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
