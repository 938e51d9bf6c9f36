package org.outpost.job;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.RepeatedTimes;
import org.outpost.geodata.table.DateOrder;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.table.TableFile;

/**
 * What the options say about how a command's files are written.
 *
 * @param readings how to read the tables of readings
 * @param sites how to read a file of sites
 */
public record FileOptions(ReadOptions readings, LayerOptions sites) {
  /** The options that every command on real readings takes. */
  public static FileOptions of(Options options, @Nullable String labels) {
    LayerOptions sites = sites(options);
    Selection selection =
        sites
            .selection()
            .naming("time", options.text("time-column"))
            .naming("sensor", options.text("sensor-column"))
            .naming("value", options.text("value-column"));
    DateOrder order =
        options.choices("date-order", DateOrder.class).stream().findFirst().orElse(null);
    return new FileOptions(
        new ReadOptions(
            labels,
            options.texts("ignore"),
            options.texts("missing"),
            order,
            options.text("sheet"),
            selection.ordered(order),
            options.choices("repeated-times", RepeatedTimes.class).stream()
                .findFirst()
                .orElse(null),
            options.text("zone")),
        sites);
  }

  /** Those that say how to read a file of sites. */
  public static LayerOptions sites(Options options) {
    return LayerOptions.parse(
        options.text("layer"),
        options.text("crs"),
        MissingCodes.of(options.texts("missing")),
        Selection.parse(options.texts("columns"), options.texts("where")));
  }

  /**
   * Beside a file of sites, a column that the readings lack may be meant for that. Without one, a
   * layer is their sheet.
   */
  public ReadOptions readings(boolean withSites) {
    String sheet = readings.sheet() == null && !withSites ? sites.layer() : readings.sheet();
    return readings.from(sheet).with(readings.selection().allowingAbsent(column -> withSites));
  }

  /** Reads sites, which need not have the columns that these tables of readings have. */
  public Layer sites(Path file, List<TableFile> tables) {
    return Layers.read(
        file, sites.with(sites.selection().allowingAbsent(column -> has(tables, column))));
  }

  /** Whether some of the tables have a column. */
  public static boolean has(List<TableFile> tables, String column) {
    return tables.stream().anyMatch(table -> table.findColumn(column).isPresent());
  }
}
