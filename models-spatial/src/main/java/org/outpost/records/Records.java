package org.outpost.records;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Model;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.Shorthand;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.ReadPlan;
import org.outpost.geodata.recording.ReadingsReader;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.RepeatedTimes;
import org.outpost.geodata.recording.Scale;
import org.outpost.geodata.table.DateOrder;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;

/**
 * A network's own history as its model. A station's reading is its mean, with any cycles and trend,
 * plus a residual. The residuals' correlation is (1 − a) R + a T, where R is the sample's and T(d)
 * = c0 + c1 exp(−(d / r)^p) is fitted to it. The share a, the cycles, the trend and the weight of
 * the recent level are chosen on stretches of the history that were left out, and the draws replay
 * those stretches.
 */
@AutoService(Model.Provider.class)
@Doc(
    "Learns from stations and their past readings. The stations are the candidates and the targets,"
        + " and one that is kept is not scored. Draws replay stretches of the history that were"
        + " left out of the estimate.")
@Cite(
    value =
        "Ledoit and Wolf (2004), A well-conditioned estimator for large-dimensional covariance"
            + " matrices",
    doi = "10.1016/S0047-259X(03)00096-4")
public final class Records implements Model.Provider<Records.Settings> {
  /** The keys of {@code records}. */
  public record Settings(
      @Doc("The stations, each with an id; one without a history is a new site")
          StationKeys stations,
      @Doc("Their readings: a column for each station, or a row for each reading")
          HistoryKeys history,
      @Doc("The scale on which readings are modelled, and on which faults and errors are stated")
          @Default("none")
          Scale transform,
      @Doc("The successive readings that one draw replays")
          @Default("24")
          @Range(min = 1, max = 1e6)
          int times,
      @Doc("The quantities that count, where the history has several; by default all, and equally")
          @Nullable List<QuantityKeys> quantities,
      @Doc(
              "The share of its readings that each station will deliver: history for its recent"
                  + " record, as by default; mended for all; a share such as 0.9; or a column of"
                  + " the stations")
          @Nullable String reliability) {}

  /** The keys of each of the {@code quantities}. */
  public record QuantityKeys(
      @Doc("Its column, or its name in the column of quantities") @Shorthand String name,
      @Doc("How much one per cent of its error counts") @Default("1") @Range(min = 0, max = 1e6)
          double weight,
      @Doc("Its scale, in place of the model's") @Nullable Scale transform) {}

  /** The keys of {@code stations}. */
  public record StationKeys(
      @Doc("A table or layer of points") @Shorthand Path file,
      @Doc("The table to read from a GeoPackage") @Nullable String layer,
      @Doc("The file's coordinate system, in place of its own") @Nullable String crs,
      @Doc(MissingCodes.DOC) @Nullable List<String> missing,
      @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
      @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where)
      implements LayerInputs.Source {}

  /** The keys of {@code history}. */
  public record HistoryKeys(
      @Doc("A table, or a folder with one for each station") @Shorthand Path file,
      @Doc(MissingCodes.DOC) @Nullable List<String> missing,
      @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
      @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where,
      @Doc(ReadOptions.Keys.DATE_ORDER) @Nullable DateOrder dateOrder,
      @Doc(ReadOptions.Keys.REPEATED_TIMES) @Nullable RepeatedTimes repeatedTimes,
      @Doc(ReadOptions.Keys.ZONE) @Nullable String zone,
      @Doc("The column of times") @Nullable String timeColumn,
      @Doc("The column of ids, in a table with a row for each reading")
          @Nullable String sensorColumn,
      @Doc("The column of readings in such a table") @Nullable String valueColumn,
      @Doc(ReadOptions.Keys.IGNORE) @Nullable List<String> ignore,
      @Doc(ReadOptions.Keys.SHEET) @Nullable String sheet)
      implements ReadOptions.Keys {
    Recording read(List<String> stations) {
      ReadOptions options = options(null);
      Selection selection =
          options
              .selection()
              .naming("time", timeColumn)
              .naming("sensor", sensorColumn)
              .naming("value", valueColumn);
      return ReadingsReader.read(
          "model.history", file, options.with(selection), ReadPlan.SOUND.at(stations));
    }
  }

  @Override
  public String id() {
    return "records";
  }

  @Override
  public Model create(Settings settings) {
    return new HistoryReader(settings).model();
  }
}
