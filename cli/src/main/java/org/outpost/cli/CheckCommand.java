package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.outpost.api.Model;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.document.KeyPaths;
import org.outpost.engine.Resources;
import org.outpost.engine.Viewing;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.result.Json;
import org.outpost.result.NamedSites;
import org.outpost.result.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code outpost check}. */
@Command(
    name = "check",
    description = "Validates an experiment, and describes its inputs and size.")
final class CheckCommand implements Runnable {
  private static final String TROUBLE = "trouble-spots.geojson";
  private static final double SLOW = 120;

  /** The draws in a search's usual block. */
  private static final int TIMED_DRAWS = 50;

  /** The least that the figures, the baselines and the report take together. */
  private static final int EVALUATION_BLOCKS = 1800;

  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(paramLabel = "EXPERIMENT", description = "A YAML or JSON file.")
  private Path file;

  @Override
  public void run() {
    CommonOptions options = outpost.options();
    Experiment experiment = Experiment.of(options.document(file), options.plugins());
    outpost.tell(experiment.notes(), experiment.warnings());
    ObjectNode facts =
        describe(experiment, new Runner(experiment, options.resources(), new Work()));
    List<Site> spots = experiment.model().troubleSpots();
    if (!spots.isEmpty() || options.out().isPresent()) {
      try (OutputFolder folder = options.folder(file, "-check", List.of(TROUBLE))) {
        folder.write(Map.of(TROUBLE, NamedSites.of(spots, experiment.crs()).geoJson()));
        facts
            .putObject("trouble_spots")
            .put("count", spots.size())
            .put("file", folder.path().resolve(TROUBLE).toString());
      }
    }
    List<String> warnings = new ArrayList<>(experiment.warnings());
    if (!experiment.configuration().plugins().holdings().software().isEmpty()) {
      double seconds = time(experiment, facts.withObjectProperty("run"), options.resources());
      if (seconds > SLOW) {
        warnings.add(
            "with this detector, design will take about %s. Use 'optimiser: greedy' and fewer 'draws', or score a given design with evaluate."
                .formatted(Numbers.duration(seconds)));
        outpost.warn(warnings.subList(warnings.size() - 1, warnings.size()));
      }
    }
    TextTable table = new TextTable();
    list("", facts, table);
    facts.set("notes", Json.of(experiment.notes()));
    facts.set("warnings", Json.of(warnings));
    outpost.print(facts, () -> file + " is ready to run.\n" + table);
  }

  private static ObjectNode describe(Experiment experiment, Runner runner) {
    Model model = experiment.model();
    ObjectNode facts = Json.object();
    ObjectNode steps = facts.putObject("steps");
    // A mixture comes before the generators within it.
    experiment
        .configuration()
        .chosen()
        .forEach(p -> steps.putIfAbsent(p.kind().key(), Json.of(p.id())));
    model.describe().forEach((name, fact) -> facts.set(name, Json.of(fact)));
    facts.put("sensors", experiment.space().sensors());
    int fixed = experiment.constraints().fixed().size();
    if (fixed > 0) {
      facts.put("fixed", fixed);
    }
    facts.put("targets", model.targets().size());
    facts.put("candidates", experiment.space().domain().candidates().size());
    facts.put("times", model.times());
    facts.put("training_length", experiment.sizes().trainingLength());
    ObjectNode run = facts.putObject("run");
    run.put("megabytes_per_thread", (runner.blockBytes() >> 20) + 1);
    run.put("block_draws", experiment.sizes().blockDraws());
    runner.plannedScorings().ifPresent(scorings -> run.put("search_draws", scorings));
    run.put("evaluation_draws", experiment.sizes().draws());
    return facts;
  }

  /**
   * Times one block through a step that runs outside Java, and gives the seconds that a design
   * would take.
   */
  private static double time(Experiment experiment, ObjectNode run, Resources resources) {
    int draws = Math.min(TIMED_DRAWS, experiment.sizes().blockDraws());
    Runner runner = new Runner(experiment, resources, new Work());
    Viewing viewing =
        new Viewing(
            experiment.model()::simulate,
            OptionalInt.empty(),
            draws,
            experiment.seed().child("check"),
            "in a trial block");
    Design design = experiment.space().randomDesign(viewing.seed().generator());
    double block = Double.POSITIVE_INFINITY;
    // The first blocks also load and compile code.
    for (int index = 0; index < 3; index++) {
      long started = System.nanoTime();
      runner.view(viewing, design, index);
      block = Math.min(block, (double) (System.nanoTime() - started) / 1e9);
    }
    double blocks =
        run.path("search_draws").asDouble() / draws
            + Math.max(EVALUATION_BLOCKS, (double) experiment.sizes().draws() / draws);
    double seconds = block * blocks / resources.threads();
    run.put("seconds_per_block", Math.rint(1e4 * block) / 1e4)
        .put("estimated_seconds", Math.round(seconds));
    return seconds;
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
