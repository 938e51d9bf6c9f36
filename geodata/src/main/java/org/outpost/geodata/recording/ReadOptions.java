package org.outpost.geodata.recording;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.DateOrder;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.text.Names;

/**
 * What the user says about the files of readings.
 *
 * @param labels a pattern, with * and ?, for the columns that say which readings are anomalous
 * @param ignored patterns for columns to leave out
 * @param missing the numbers and words that stand for a missing reading
 * @param dateOrder whether the day or the month comes first
 * @param sheet the sheet to read from a workbook
 * @param selection the columns that the user names, and the rows to keep
 */
public record ReadOptions(
    @Nullable String labels,
    List<String> ignored,
    List<String> missing,
    @Nullable DateOrder dateOrder,
    @Nullable String sheet,
    Selection selection) {
  /** The user has said nothing. */
  public static final ReadOptions NONE =
      new ReadOptions(null, List.of(), List.of(), null, null, Selection.ALL);

  /** The keys under which an experiment or a study says the same. */
  public interface Keys {
    /** What the keys mean. */
    String IGNORE = "Columns that are no sensors, such as battery*";

    String DATE_ORDER = "Whether 01/02/2024 has its day or its month first";
    String SHEET = "The sheet to read from a workbook";

    @Nullable List<String> missing();

    @Nullable List<String> ignore();

    @Nullable DateOrder dateOrder();

    @Nullable String sheet();

    @Nullable Map<String, String> columns();

    @Nullable Map<String, List<String>> where();

    /** What they say together. */
    default ReadOptions options(@Nullable String labels) {
      return new ReadOptions(
          labels,
          Objects.requireNonNullElse(ignore(), List.of()),
          Objects.requireNonNullElse(missing(), List.of()),
          dateOrder(),
          sheet(),
          Selection.of(columns(), where()));
    }
  }

  /** The same with another selection. */
  public ReadOptions with(Selection other) {
    return new ReadOptions(labels, ignored, missing, dateOrder, sheet, other);
  }

  boolean isLabel(Column column) {
    return labels != null && Names.glob(labels).matcher(column.name()).matches();
  }

  boolean isIgnored(Column column) {
    return ignored.stream()
        .anyMatch(pattern -> Names.glob(pattern).matcher(column.name()).matches());
  }

  /** What the wildcards stand for in a label column's name. */
  String labelKey(Column column) {
    Matcher matcher = Names.glob(Objects.requireNonNull(labels)).matcher(column.name());
    return matcher.matches() && matcher.groupCount() > 0
        ? column.name().substring(matcher.start(1), matcher.end(matcher.groupCount()))
        : column.name();
  }
}
