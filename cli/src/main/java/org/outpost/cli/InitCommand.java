package org.outpost.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Nearest;
import org.outpost.result.Json;
import org.outpost.result.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code outpost init}. */
@Command(name = "init", description = "Writes an experiment, or a plugin project, to start from.")
final class InitCommand implements Runnable {
  private static final String EXPERIMENT = "experiment.yaml";

  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(
      paramLabel = "KIND",
      description = "region (also: spatial), river or plugin.")
  private String kind;

  @Option(
      names = "--language",
      paramLabel = "NAME",
      description = "For a plugin: java (the default), python or r.")
  private String language = "java";

  @Override
  public void run() {
    List<String> languages =
        kind.equals("plugin") ? List.of("java", "python", "r") : List.of("java");
    if (!languages.contains(language.toLowerCase(Locale.ROOT))) {
      throw new InputException("--language: it goes with 'init plugin', and is java, python or r");
    }
    switch (kind) {
      case "region", "spatial", "experiment" -> experiment("region.yaml");
      case "river" -> experiment("river.yaml");
      case "plugin" -> plugin();
      default ->
          throw new InputException(
              "unknown kind %s. %s"
                  .formatted(
                      Names.quote(kind),
                      Nearest.advice(kind, List.of("region", "river", "plugin"))));
    }
  }

  private void experiment(String template) {
    CommonOptions options = outpost.options();
    Path path = options.out().orElse(Path.of("."));
    try (OutputFolder folder = OutputFolder.at(path, List.of(EXPERIMENT), options.overwrite())) {
      folder.write(Map.of(EXPERIMENT, Templates.read(template)));
    }
    Path file = path.resolve(EXPERIMENT).normalize();
    outpost.print(
        Json.object().put("file", file.toString()),
        () -> "Wrote %s. Edit it, then run: outpost design %s\n".formatted(file, file));
  }

  private void plugin() {
    Path folder = outpost.options().out().orElse(Path.of(PluginProject.NAME));
    if (!language.equalsIgnoreCase("java")) {
      PluginProject.writeScript(
          folder, language.toLowerCase(Locale.ROOT), outpost.options().overwrite());
      outpost.print(
          Json.object().put("folder", folder.toString()),
          () ->
              "Wrote a detector to %s. In that folder, compare it with knn:\n  outpost study study.yaml\n"
                  .formatted(folder));
      return;
    }
    PluginProject.write(folder, outpost.options().overwrite());
    outpost.print(
        Json.object().put("folder", folder.toString()),
        () ->
            """
            Wrote a detector and its test to %s. In that folder, build it and compare it with knn:
              mvn package
              outpost study study.yaml --plugins target
            """
                .formatted(folder));
  }
}
