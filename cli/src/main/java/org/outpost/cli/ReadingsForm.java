package org.outpost.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.table.DateOrder;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say how a table of real readings is written. */
final class ReadingsForm {
  @Option(
      names = "--missing",
      paramLabel = "CODE",
      description =
          "A number or word that marks a missing reading; COLUMN=CODE for one column; or 'none'."
              + " Repeatable.")
  List<String> missing = new ArrayList<>();

  @Option(
      names = "--ignore",
      paramLabel = "PATTERN",
      description = "Columns that are no sensors, such as 'battery*'. Repeatable.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "Whether 01/02/2024 has its day or its month first.")
  @Nullable DateOrder dateOrder;

  @Option(
      names = "--repeated-times",
      paramLabel = "keep|first|last|mean",
      description = "What to do with a sensor's readings at one time; by default they are refused.")
  @Nullable String repeatedTimes;

  @Option(
      names = "--zone",
      paramLabel = "ZONE",
      description = "The zone of the times that state none, such as Europe/Berlin or +10:00.")
  @Nullable String zone;

  @Option(
      names = "--time-column",
      paramLabel = "NAME",
      description = "Short for --columns time=NAME.")
  @Nullable String timeColumn;

  @Option(
      names = "--sensor-column",
      paramLabel = "NAME",
      description = "Short for --columns sensor=NAME, in a table with a row for each reading.")
  @Nullable String sensorColumn;

  @Option(
      names = "--value-column",
      paramLabel = "NAME",
      description = "Short for --columns value=NAME.")
  @Nullable String valueColumn;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The readings' sheet in a workbook; by default the first that has readings.")
  @Nullable String sheet;

  @CommandLine.Mixin SelectionForm rows;
}
