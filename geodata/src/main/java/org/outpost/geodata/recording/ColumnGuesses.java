package org.outpost.geodata.recording;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Ids;
import org.outpost.geodata.text.Names;

/** Tells the columns that describe readings from those that hold them, by names and first rows. */
final class ColumnGuesses {
  private static final Pattern NUMERIC = Pattern.compile("[-+−<>=(]?[.,]?\\d.*");
  private static final Pattern WHOLE = Pattern.compile("-?\\d{1,15}");
  private static final Pattern CODES =
      Pattern.compile("[<(]?-?\\d{1,5}([.,]0)?[>)]?([ ,;:|].*)?|\\D.*");
  private static final Pattern LABEL =
      Pattern.compile("(?i)(.*[^a-z])?(anom|label|flag|outlier|fault).*");
  private static final Pattern QUALITY =
      Pattern.compile(
          "flags?|flg|qual|qualifiers?|qc|qa|qaqc|qf|qartod|cd|codes?|status|grade|approval|qcflag|qflag|qn\\d*|qb|qualit(ae|ä)t\\w*|attributes");

  /** These mark a column of codes only beside the column that they speak of. */
  private static final Pattern QUALITY_OF =
      Pattern.compile("quality|q|f|ok|valid|validity|symbol|source");

  private static final Pattern COUNTER =
      Pattern.compile(
          "|(record|rec|row|line|sample|scan|obs|seq|sequence)?(id|no|nr|num|number)?|index|idx|counter|fid|objectid|unnamed0|poc|(daily)?obscount");
  private static final Pattern CALENDAR =
      Pattern.compile(
          "year|yr|month|day|hour|hr|minute|second|doy.*|dayofyear|julian(day)?|jday|week|wateryear|(unix|epoch|posix)(time|seconds|s|ms)?|timestamp|(utc|gmt)?offset|tz|timezone|time|date|seconds|secs?|msec|millis(econds)?|elapsed.*");
  private static final Pattern PLACE =
      Pattern.compile(
          "utm[xyen]|(site|station|stn|gps|geo|dec|decimal|utm)?(lat|lon|long|lng|latitude|longitude|easting|northing|breite|l(ae|ä)nge)(va|dd|deg|degrees)?(north|east|n|e|wgs84)?");
  private static final Pattern PLACE_OF_SITE =
      Pattern.compile(
          "x|y|elev|elevation|alt|altitude|(site|station)(elev|elevation|alt|altitude|height)");

  /**
   * So many rows that count up by one, and not in a short cycle, are no measurement, whatever their
   * name.
   */
  private static final int COUNTED = 12;

  private final TableFile table;
  private final List<Row> rows;
  private final List<String> missing;

  ColumnGuesses(TableFile table, List<String> missing) {
    this.table = table;
    this.rows = table.firstRows();
    this.missing = missing;
  }

  /**
   * What a column holds, if that is not readings.
   *
   * @param sited whether another column names each row's site
   */
  Optional<String> of(Column column, boolean sited) {
    List<String> cells = cells(column);
    String name = Names.bare(table.heading(column));
    boolean text = isText(cells);
    if (cells.stream().allMatch(cell -> Label.parse(cell).isPresent())
        && (text || LABEL.matcher(column.name()).matches())) {
      return Optional.of("labels");
    }
    if (isQuality(column) && cells.stream().allMatch(CODES.asMatchPredicate())) {
      return Optional.of("quality codes");
    }
    if (!text && isCounter(name, cells)) {
      return Optional.of("row numbers");
    }
    if (Ids.isCertain(column.name())
        || (cells.stream().allMatch(WHOLE.asMatchPredicate())
            && (Names.words(column.name()).contains("id")
                || (name.matches(".+(number|nummer|numero)|device|logger|serial|(device|logger)?sn")
                    && Set.copyOf(cells).size() == 1)))) {
      return Optional.of("ids");
    }
    boolean packed =
        TimeColumn.speaksOfTime(column.name())
            && cells.stream()
                .allMatch(cell -> cell.matches("\\d{4}|\\d{6}") || TimeColumn.isPackedTime(cell));
    if (CALENDAR.matcher(name).matches()
        || Names.key(column.name()).equals("ms")
        || (!cells.isEmpty() && (packed || cells.stream().allMatch(ColumnGuesses::isTime)))) {
      return Optional.of("times");
    }
    boolean place =
        PLACE.matcher(name).matches()
            || (PLACE_OF_SITE.matcher(name).matches()
                && (sited || (cells.stream().distinct().count() == 1 && hasPlaces())));
    return place
        ? Optional.of("coordinates")
        : text ? Optional.of(ColumnRoles.WORDS) : Optional.empty();
  }

  /** Whether the cells are words. */
  boolean holdsWords(Column column) {
    return isText(cells(column));
  }

  /** Whether the cells are words, or codes with a zero in front, and so no measurements. */
  boolean holdsNames(Column column) {
    List<String> cells = cells(column);
    return isText(cells)
        || (!cells.isEmpty()
            && cells.stream().allMatch(cell -> cell.matches("0\\d++|\\d++\\W?\\p{L}.*")));
  }

  /** Whether the cells are whole numbers that recur, as the ids of a few sites do. */
  boolean recurs(Column column) {
    List<String> cells = cells(column);
    return cells.stream().allMatch(WHOLE.asMatchPredicate())
        && 2 * cells.stream().distinct().count() <= cells.size();
  }

  /** Whether the cells are numbers with a fraction. */
  boolean hasFractions(Column column) {
    return rows.stream()
        .flatMapToDouble(row -> row.findNumber(column).stream())
        .anyMatch(number -> number != Math.rint(number));
  }

  private boolean hasPlaces() {
    return table.columns().stream()
        .anyMatch(other -> PLACE.matcher(Names.bare(other.name())).matches());
  }

  private boolean isQuality(Column column) {
    List<String> words =
        Names.words(column.name().contains("/") ? Names.withoutUnit(column.name()) : column.name());
    String rest =
        words.stream().filter(QUALITY_OF.asMatchPredicate().negate()).collect(Collectors.joining());
    return words.stream().anyMatch(QUALITY.asMatchPredicate())
        || String.join("", words)
            .matches("(data)?quality(control)?(level|index|class)?|stateofvalue")
        || (words.stream().anyMatch(QUALITY_OF.asMatchPredicate())
            && !rest.isEmpty()
            && table.columns().stream()
                .anyMatch(
                    other -> !other.equals(column) && Names.letters(other.name()).startsWith(rest))
            && recurs(column));
  }

  private static boolean isCounter(String name, List<String> cells) {
    if (cells.isEmpty() || !cells.stream().allMatch(WHOLE.asMatchPredicate())) {
      return false;
    }
    long[] steps =
        IntStream.range(1, cells.size())
            .mapToLong(i -> Long.parseLong(cells.get(i)) - Long.parseLong(cells.get(i - 1)))
            .toArray();
    long ones = Arrays.stream(steps).filter(step -> step == 1).count();
    // NO is also a gas, and a number may be a count.
    long falls = Arrays.stream(steps).filter(step -> step < 0).count();
    boolean wanders =
        name.matches("no|num|number") && 5 * Math.min(falls, cells.size() - falls) > cells.size();
    return (COUNTER.matcher(name).matches() && !wanders)
        || (cells.size() >= COUNTED
            && ones >= 0.9 * (cells.size() - 1)
            && 2 * Set.copyOf(cells).size() > cells.size());
  }

  private static boolean isTime(String cell) {
    return cell.matches("\\d\\d?:\\d\\d(:\\d\\d)?( ?[AaPp][Mm])?")
        || (cell.length() > 7
            && Decimals.parse(cell.replace(',', '.')).isEmpty()
            && TimeColumn.isDate(cell));
  }

  /** A cell that starts like a number is one, so that a unit or a stray mark is an error. */
  private static boolean isText(List<String> cells) {
    return !cells.isEmpty() && cells.stream().noneMatch(NUMERIC.asMatchPredicate());
  }

  private List<String> cells(Column column) {
    return rows.stream()
        .filter(row -> !row.isMissing(column))
        .map(row -> row.text(column))
        .filter(cell -> missing.stream().noneMatch(cell::equalsIgnoreCase))
        .toList();
  }
}
