package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.space.Site;
import org.outpost.design.Check;
import org.outpost.detection.ReadingsCheck;
import org.outpost.document.KeyPaths;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.InputFiles;
import org.outpost.job.Invocation;
import org.outpost.result.Json;
import org.outpost.result.NamedSites;
import org.outpost.result.OutputFolder;
import org.outpost.result.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code outpost check}. */
@Command(
    name = "check",
    description =
        "Validates an experiment and describes its inputs, or shows how readings will be read.")
final class CheckCommand implements Runnable {
  private static final String TROUBLE = "trouble-spots.geojson";
  private static final double SLOW = 120;

  @ParentCommand private Outpost outpost;
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description = "An experiment in YAML or JSON; or tables of readings, or their folder.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      arity = "1..*",
      preprocessor = SeveralFiles.class,
      description = "Readings, whatever their files are called.")
  private List<Path> data = new ArrayList<>();

  @Option(
      names = "--labels",
      paramLabel = "PATTERN",
      description = "The readings' columns of labels, such as 'anom_*'.")
  @Nullable String labels;

  @CommandLine.Mixin ReadingsForm readings;

  @Override
  public void run() {
    if (!files.isEmpty()
        && data.isEmpty()
        && files.stream()
            .allMatch(
                file ->
                    InputFiles.isTable(file)
                        || Files.isDirectory(file)
                        || file.toString().matches("(?i).*\\.(xls|jsonl|db|sqlite|html?|xml)"))) {
      readings(files);
    } else if (files.isEmpty() && !data.isEmpty()) {
      readings(data);
    } else if (files.size() == 1 && data.isEmpty()) {
      experiment(files.get(0));
    } else {
      throw new InputException(
          "check: name one experiment, or else files of readings, as in 'outpost check --data"
              + " readings.csv'");
    }
  }

  private void readings(List<Path> tables) {
    ObjectNode facts = ReadingsCheck.facts(tables, outpost.invocation(spec, Optional.empty()));
    outpost.print(facts, () -> ReadingsSummary.of(facts));
  }

  private void experiment(Path file) {
    CommonOptions options = outpost.options();
    Invocation call = outpost.invocation(spec, Optional.of(file));
    if (spec.commandLine().getParseResult().matchedOptions().stream()
        .anyMatch(option -> !option.inherited())) {
      throw new InputException(
          file
              + ": an experiment says in its own keys how its files are read. Leave out the options"
              + " for readings.");
    }
    Check check = new Check(call);
    Experiment experiment = check.experiment();
    ObjectNode facts = check.facts();
    List<Site> spots = experiment.model().troubleSpots();
    if (!spots.isEmpty() || options.out().isPresent()) {
      try (OutputFolder folder =
          options.folder(
              FileNames.stem(file) + "-check",
              List.of(TROUBLE),
              Provenance.files(experiment.configuration(), List.of(file)))) {
        folder.write(Map.of(TROUBLE, NamedSites.of(spots, experiment.crs()).geoJson()));
        facts
            .putObject("trouble_spots")
            .put("count", spots.size())
            .put("file", folder.path().resolve(TROUBLE).toString());
      }
    }
    List<String> warnings = new ArrayList<>(experiment.warnings());
    double seconds = facts.at("/run/estimated_seconds").asDouble();
    if (seconds > SLOW) {
      warnings.add(
          "with this detector, design will take about %s. Use 'optimiser: greedy' and fewer 'draws', or score a given design with evaluate."
              .formatted(Numbers.duration(seconds)));
      outpost.warn(warnings.subList(warnings.size() - 1, warnings.size()));
    }
    TextTable table = new TextTable();
    list("", facts, table);
    facts.set("notes", Json.of(experiment.notes()));
    facts.set("warnings", Json.of(warnings));
    outpost.print(facts, () -> file + " is ready to run.\n" + table);
  }

  private static void list(String path, JsonNode fact, TextTable table) {
    if (fact.isObject()) {
      fact.forEachEntry((name, below) -> list(KeyPaths.join(path, name), below, table));
    } else {
      table.add(path, text(fact));
    }
  }

  private static String text(JsonNode fact) {
    if (fact.isArray()) {
      return fact.valueStream().map(CheckCommand::text).collect(Collectors.joining(", "));
    }
    if (fact.isIntegralNumber()) {
      return Numbers.count(fact.asLong());
    }
    return fact.isNumber() ? Numbers.significant(fact.asDouble(), 7) : fact.asText();
  }
}
