package org.outpost.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a network's real readings. */
final class NetworkForm {
  @Option(
      names = "--data",
      paramLabel = "FILE",
      arity = "1..*",
      preprocessor = SeveralFiles.class,
      required = true,
      description =
          "The readings: a column for each station, or the columns time, station and one for each"
              + " quantity. Repeatable.")
  List<Path> data;

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description = "Each station's id and coordinates, where the experiment does not have them.")
  @Nullable Path stations;

  @Option(names = "--log", description = "The model is of the readings' natural logarithms.")
  boolean log;
}
