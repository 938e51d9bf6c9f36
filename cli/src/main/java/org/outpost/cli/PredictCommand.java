package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.cli.report.Conclusions;
import org.outpost.geodata.text.FileNames;
import org.outpost.predict.PredictJob;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code outpost predict}. */
@Command(
    name = "predict",
    description =
        "Checks real readings, and estimates every station or target at every time, with"
            + " intervals.")
final class PredictCommand implements Runnable {
  @ParentCommand private Outpost outpost;
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(paramLabel = "EXPERIMENT", description = "A YAML or JSON file.")
  Path file;

  @CommandLine.Mixin NetworkForm network;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      description = "The places to estimate; by default the stations and the model's targets.")
  @Nullable Path sites;

  @CommandLine.Mixin ReadingsForm readings;
  @CommandLine.Mixin SitesForm form;

  @Override
  public void run() {
    outpost.deliver(
        new PredictJob(outpost.invocation(spec, Optional.of(file))),
        FileNames.stem(file) + "-estimates",
        PredictCommand::summary);
  }

  private static String summary(JsonNode result) {
    TextTable table = new TextTable().add("source", "values");
    result
        .get("sources")
        .forEachEntry((source, count) -> table.add(source, Numbers.count(count.asLong())));
    return "%s\n%sestimates.csv has each value, with its 95 %% interval, and places.csv says where each place is.\n"
        .formatted(Conclusions.estimates(result), table);
  }
}
