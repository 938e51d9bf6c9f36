package org.outpost.geodata.recording;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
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
 * @param repeats what to do where a sensor has several readings at one time; they are refused
 *     without it
 * @param zone that of the times which state none
 */
public record ReadOptions(
    @Nullable String labels,
    List<String> ignored,
    List<String> missing,
    @Nullable DateOrder dateOrder,
    @Nullable String sheet,
    Selection selection,
    @Nullable RepeatedTimes repeats,
    @Nullable String zone) {
  /** The user has said nothing. */
  public static final ReadOptions NONE =
      new ReadOptions(null, List.of(), List.of(), null, null, Selection.ALL, null, null);

  private static final Pattern OPTION =
      Pattern.compile(
          "--(date-order|repeated-times|zone|sheet|labels|time-column|sensor-column|value-column|where|columns|missing|ignore)(=)?");

  /** The keys under which an experiment or a study says the same. */
  public interface Keys {
    /** What the keys mean. */
    String IGNORE = "Columns that are no sensors, such as battery*";

    String DATE_ORDER = "Whether 01/02/2024 has its day or its month first";
    String SHEET = "The sheet to read from a workbook";
    String REPEATED_TIMES =
        "What to do with a sensor's readings at one time; by default they are refused";
    String ZONE = "The zone of the times that state none, such as Europe/Berlin or +10:00";

    @Nullable List<String> missing();

    @Nullable List<String> ignore();

    @Nullable DateOrder dateOrder();

    @Nullable String sheet();

    @Nullable Map<String, String> columns();

    @Nullable Map<String, List<String>> where();

    @Nullable RepeatedTimes repeatedTimes();

    @Nullable String zone();

    /** What they say together. */
    default ReadOptions options(@Nullable String labels) {
      return new ReadOptions(
          labels,
          Objects.requireNonNullElse(ignore(), List.of()),
          Objects.requireNonNullElse(missing(), List.of()),
          dateOrder(),
          sheet(),
          Selection.of(columns(), where()),
          repeatedTimes(),
          zone());
    }
  }

  /** A refusal whose advice names keys that begin like this, in place of options. */
  public static InputException asKeys(String prefix, InputException refusal) {
    return new InputException(
        OPTION
            .matcher(String.valueOf(refusal.getMessage()))
            .replaceAll(
                option ->
                    prefix
                        + option
                            .group(1)
                            .replaceFirst("(.*)-column$", "columns.$1")
                            .replace('-', '_')
                        + (option.group(2) == null ? "" : ": ")),
        refusal);
  }

  /** The same with another selection. */
  public ReadOptions with(Selection other) {
    return new ReadOptions(labels, ignored, missing, dateOrder, sheet, other, repeats, zone);
  }

  /** The same from another sheet. */
  public ReadOptions from(@Nullable String other) {
    return new ReadOptions(labels, ignored, missing, dateOrder, other, selection, repeats, zone);
  }

  /** The same with another pattern of labels. */
  public ReadOptions labelled(@Nullable String pattern) {
    return new ReadOptions(pattern, ignored, missing, dateOrder, sheet, selection, repeats, zone);
  }

  boolean isLabel(Column column) {
    return labels != null && Names.glob(labels).matcher(column.name()).matches();
  }

  boolean isIgnored(String name) {
    return ignored.stream().anyMatch(pattern -> Names.glob(pattern).matcher(name).matches());
  }

  /** What the wildcards stand for in a label column's name. */
  String labelKey(Column column) {
    Matcher matcher = Names.glob(Objects.requireNonNull(labels)).matcher(column.name());
    return matcher.matches() && matcher.groupCount() > 0
        ? column.name().substring(matcher.start(1), matcher.end(matcher.groupCount()))
        : column.name();
  }
}
