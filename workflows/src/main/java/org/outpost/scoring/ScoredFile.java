package org.outpost.scoring;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.outpost.api.score.LabelledSeries;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.CsvBuffer;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.result.Content;

/**
 * The table in which a study keeps all that a measure reads: a row for each labelled reading, one
 * series after the other.
 */
public final class ScoredFile {
  public static final String NAME = "scored.csv";
  private static final String HEADER = "series,reading,label,flag,score";

  private ScoredFile() {}

  /** Series are numbered from 1. A reading that has no score has an empty cell. */
  public static Content of(List<LabelledSeries> record) {
    return out -> {
      CsvBuffer text = new CsvBuffer();
      text.add(HEADER + "\n");
      text.moveTo(out);
      for (int number = 1; number <= record.size(); number++) {
        LabelledSeries series = record.get(number - 1);
        double[] readings = series.readings();
        double[] scores = series.scores();
        BitSet anomalous = series.anomalous();
        BitSet flagged = series.flagged();
        for (int i = 0; i < readings.length; i++) {
          text.add(number + ",");
          text.add(readings[i]);
          text.add((anomalous.get(i) ? ",1" : ",0") + (flagged.get(i) ? ",1," : ",0,"));
          text.add(
              Double.isInfinite(scores[i])
                  ? "\n"
                  : NumberOutput.toString((float) scores[i], true) + "\n");
          text.moveTo(out);
        }
      }
    };
  }

  /** The series as they were written. */
  public static List<LabelledSeries> read(Path file) {
    TableFile table = TableFile.open(file);
    List<Column> columns = Stream.of(HEADER.split(",", -1)).map(table::column).toList();
    MissingCodes none = MissingCodes.of(List.of("none"));
    Map<String, Builder> series = new LinkedHashMap<>();
    try (Stream<Row> rows = table.rows()) {
      rows.forEach(
          row -> {
            Builder own = series.computeIfAbsent(row.text(columns.get(0)), any -> new Builder());
            own.readings.add(row.number(columns.get(1), none));
            own.anomalous.set(own.size, row.number(columns.get(2)) == 1);
            own.flagged.set(own.size++, row.number(columns.get(3)) == 1);
            own.scores.add(
                row.isMissing(columns.get(4))
                    ? Float.NEGATIVE_INFINITY
                    : (float) row.number(columns.get(4), none));
          });
    }
    return series.values().stream()
        .map(
            one ->
                new LabelledSeries(
                    one.readings.build().toArray(),
                    one.anomalous,
                    one.flagged,
                    one.scores.build().toArray()))
        .toList();
  }

  private static final class Builder {
    private final DoubleStream.Builder readings = DoubleStream.builder();
    private final DoubleStream.Builder scores = DoubleStream.builder();
    private final BitSet anomalous = new BitSet();
    private final BitSet flagged = new BitSet();
    private int size;
  }
}
