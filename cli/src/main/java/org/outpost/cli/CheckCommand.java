package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.outpost.api.space.Site;
import org.outpost.design.Check;
import org.outpost.document.KeyPaths;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.text.FileNames;
import org.outpost.result.Json;
import org.outpost.result.NamedSites;
import org.outpost.result.OutputFolder;
import org.outpost.result.Provenance;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code outpost check}. */
@Command(
    name = "check",
    description = "Validates an experiment, and describes its inputs and size.")
final class CheckCommand implements Runnable {
  private static final String TROUBLE = "trouble-spots.geojson";
  private static final double SLOW = 120;

  @ParentCommand private Outpost outpost;
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(paramLabel = "EXPERIMENT", description = "A YAML or JSON file.")
  private Path file;

  @Override
  public void run() {
    CommonOptions options = outpost.options();
    Check check = new Check(outpost.invocation(spec, Optional.of(file)));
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
