package org.outpost.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.table.DateOrder;
import org.outpost.geodata.table.MissingCodes;
import picocli.CommandLine.Option;

/** The options that say how a table of real readings is written. */
final class ReadingsForm {
  @Option(
      names = "--missing",
      paramLabel = "CODE",
      description = "A number or word that marks a missing reading, or 'none'. Repeatable.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "PATTERN",
      description = "Columns that are no sensors, such as 'battery*'. Repeatable.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy",
      description = "Whether 01/02/2024 has its day or its month first.")
  private @Nullable String dateOrder;

  @Option(names = "--time-column", paramLabel = "NAME", description = "The column of times.")
  private @Nullable String timeColumn;

  @Option(
      names = "--sensor-column",
      paramLabel = "NAME",
      description = "The column of sensors' names, in a table with a row for each reading.")
  private @Nullable String sensorColumn;

  @Option(
      names = "--value-column",
      paramLabel = "NAME",
      description = "The column of readings in such a table.")
  private @Nullable String valueColumn;

  ReadOptions options(@Nullable String labels) {
    return new ReadOptions(
        labels, ignored, missing, order(), timeColumn, sensorColumn, valueColumn);
  }

  MissingCodes missing() {
    return MissingCodes.of(missing);
  }

  private @Nullable DateOrder order() {
    return dateOrder == null
        ? null
        : Stream.of(DateOrder.values())
            .filter(order -> order.name().equalsIgnoreCase(dateOrder))
            .findFirst()
            .orElseThrow(() -> new InputException("--date-order: give dmy or mdy"));
  }
}
