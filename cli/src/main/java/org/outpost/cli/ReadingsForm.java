package org.outpost.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.RecordingReader;
import org.outpost.geodata.table.DateOrder;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;
import picocli.CommandLine;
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
      paramLabel = "dmy|mdy|ymd",
      description = "Whether 01/02/2024 has its day or its month first.")
  private @Nullable String dateOrder;

  @Option(
      names = "--time-column",
      paramLabel = "NAME",
      description = "Short for --columns time=NAME.")
  private @Nullable String timeColumn;

  @Option(
      names = "--sensor-column",
      paramLabel = "NAME",
      description = "Short for --columns sensor=NAME, in a table with a row for each reading.")
  private @Nullable String sensorColumn;

  @Option(
      names = "--value-column",
      paramLabel = "NAME",
      description = "Short for --columns value=NAME.")
  private @Nullable String valueColumn;

  @CommandLine.Mixin private SelectionForm rows;

  /** Beside a file of sites, a column that the readings lack may be meant for that. */
  ReadOptions options(@Nullable String labels, boolean withSites) {
    Selection selection =
        rows.selection()
            .allowingAbsent(column -> withSites)
            .naming("time", timeColumn)
            .naming("sensor", sensorColumn)
            .naming("value", valueColumn);
    return new ReadOptions(labels, ignored, missing, order(), selection);
  }

  /** Reads the sites that go with these readings. */
  Layer sites(Path file, SitesForm form, List<Path> data) {
    Selection selection = rows.selection();
    return form.read(
        file,
        MissingCodes.of(missing),
        selection.allowingAbsent(
            column -> new RecordingReader(data, options(null, true)).has(column)));
  }

  private @Nullable DateOrder order() {
    return dateOrder == null
        ? null
        : Stream.of(DateOrder.values())
            .filter(order -> order.name().equalsIgnoreCase(dateOrder))
            .findFirst()
            .orElseThrow(
                () -> new InputException("--date-order: give dmy or mdy, or ymd for 24/02/01"));
  }
}
