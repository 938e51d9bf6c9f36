package org.outpost.geodata.recording;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.Names;

/** What someone says of a reading. */
public enum Label {
  NONE,
  SOUND,
  FAULTY;

  private static final Pattern UNKNOWN =
      Pattern.compile("(?i)missing|unknown|unchecked|not.?evaluated|no.?data|\\?");
  private static final Pattern CODED = Pattern.compile("qartod|qc|qa|qaqc|qf|qual|quality|flag");

  /** Whether a word, a 1 or a 0 says that a reading is anomalous. */
  static Optional<Boolean> parse(String cell) {
    return switch (Names.key(cell)) {
      case "true",
          "t",
          "yes",
          "y",
          "1",
          "1.0",
          "1,0",
          "bad",
          "fail",
          "failed",
          "suspect",
          "questionable",
          "anomaly",
          "anomalous",
          "abnormal",
          "outlier",
          "fault",
          "faulty",
          "error",
          "invalid",
          "rejected",
          "probably_bad" ->
          Optional.of(true);
      case "false",
          "f",
          "no",
          "n",
          "0",
          "0.0",
          "0,0",
          "good",
          "ok",
          "pass",
          "passed",
          "normal",
          "valid",
          "clean",
          "inlier",
          "accepted",
          "probably_good" ->
          Optional.of(false);
      default -> Optional.empty();
    };
  }

  /**
   * Whether these columns hold QARTOD codes, where 1 is a pass. They do if they have no 0, and have
   * a 3, a 4 or a 9; or else a name or another file that says so, and a code in most cells. A few
   * 1s among empty cells mark faults.
   */
  static boolean areQartod(TableFile table, List<Column> columns, boolean expected) {
    Set<Double> seen = new HashSet<>();
    long surplus = 0;
    try (Stream<Row> all = columns.isEmpty() ? Stream.empty() : table.rows()) {
      for (Iterator<Row> rows = all.iterator();
          rows.hasNext() && !seen.contains(0.0) && seen.size() < 10; ) {
        Row row = rows.next();
        for (Column column : columns) {
          OptionalDouble code = row.findNumber(column);
          code.ifPresent(seen::add);
          surplus += code.isPresent() ? 1 : -1;
        }
      }
    }
    boolean named =
        columns.stream()
            .flatMap(column -> Names.words(column.name()).stream())
            .anyMatch(CODED.asMatchPredicate());
    return !seen.contains(0.0)
        && (Stream.of(3.0, 4.0, 9.0).anyMatch(seen::contains)
            || ((named || expected) && surplus > 0));
  }

  /** The label in a cell. An empty one has none. */
  static Label read(Row row, Column column, boolean qartod) {
    if (row.isMissing(column)) {
      return NONE;
    }
    String cell = row.text(column);
    double code = row.findNumber(column).orElse(Double.NaN);
    Optional<Boolean> word = Double.isNaN(code) ? parse(cell) : Optional.empty();
    boolean bad = word.orElse(qartod ? code == 3 || code == 4 : code == 1);
    if (!bad && word.isEmpty() && code != (qartod ? 1 : 0)) {
      if ((qartod && (code == 2 || code == 9)) || UNKNOWN.matcher(cell).matches()) {
        return NONE;
      }
      throw row.fault(
          column,
          Names.quote(cell)
              + " is no label. Write true, bad or 1 for an anomaly and false, good or 0 for a"
              + " normal reading, or QARTOD codes throughout, or nothing; or narrow the pattern of"
              + " --labels.");
    }
    return bad ? FAULTY : SOUND;
  }
}
