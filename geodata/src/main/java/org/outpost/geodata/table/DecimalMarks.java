package org.outpost.geodata.table;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.geodata.text.Decimals;

/**
 * Reads a table's numbers. "1,234" and "1.234" could each be a whole number with its thousands
 * grouped, so the table's other numbers decide. They are searched only when such a cell turns up.
 */
final class DecimalMarks {
  private final RowSource source;
  private final Supplier<Stream<Cells>> rows;
  private final Map<Character, Boolean> isDecimal = new ConcurrentHashMap<>();
  private final List<Cells> sample;

  /** True once that is known. Any thread that finds it out sets the same. */
  private boolean pointIsDecimal;

  /** Where semicolons part the cells, a point often groups thousands. */
  private volatile boolean doubtful;

  /** The sample is the first of the rows, which mostly settle the matter. */
  DecimalMarks(RowSource source, List<Cells> sample, Supplier<Stream<Cells>> rows) {
    this.source = source;
    this.sample = sample;
    this.rows = rows;
  }

  /**
   * The cell's number if it is {@linkplain Decimals#simple simple} and beyond doubt, and else NaN.
   */
  double simple(String cell) {
    if (!pointIsDecimal && isAmbiguous(cell)) {
      return Double.NaN;
    }
    return Decimals.simple(cell);
  }

  /** The cell's number, unless it spells none or is ambiguous. */
  OptionalDouble parse(String cell) {
    return isAmbiguous(cell) ? OptionalDouble.empty() : Decimals.parse(cell.replace(',', '.'));
  }

  boolean isAmbiguous(String cell) {
    return mayBeGrouped(cell) && !isDecimal(cell.charAt(cell.length() - 4));
  }

  private boolean isDecimal(char mark) {
    boolean decimal = isDecimal.computeIfAbsent(mark, this::decide);
    if (decimal && mark == '.') {
      pointIsDecimal = true;
    }
    return decimal;
  }

  private boolean decide(char mark) {
    if ((mark == '.' && !(source instanceof DelimitedText)) || uses(mark, true)) {
      return true;
    }
    boolean semicolons = source instanceof DelimitedText text && text.separator() == ';';
    boolean commas = source instanceof DelimitedText text && text.separator() == ',';
    boolean decimal =
        mark == ','
            ? semicolons && !uses('.', true)
            : !uses(',', !semicolons)
                && !hasHundreds(semicolons ? 1 : commas ? Integer.MAX_VALUE : 3);
    doubtful |= decimal && semicolons && mark == '.';
    return decimal;
  }

  /** Whether a column has numbers such as 1.050, and so many different ones such as 950. */
  private boolean hasHundreds(int least) {
    return IntStream.range(0, sample.isEmpty() ? 0 : sample.get(0).width())
        .anyMatch(
            i ->
                sample.stream().anyMatch(row -> mayBeGrouped(row.get(i)))
                    && sample.stream()
                            .map(row -> row.get(i))
                            .filter(cell -> cell.matches("-?(?!999)[1-9]\\d\\d"))
                            .distinct()
                            .count()
                        >= least);
  }

  /** Whether the cell's point is taken for a decimal one only because nothing speaks against it. */
  boolean isDoubtful(String cell) {
    return mayBeGrouped(cell) && cell.contains(".") && isDecimal('.') && doubtful;
  }

  List<String> doubts() {
    return doubtful
        ? List.of(
            "every point has three digits after it, and is taken for a decimal point. If 1.234"
                + " means 1234, save the table without thousands separators.")
        : List.of();
  }

  private boolean uses(char mark, boolean beyondDoubt) {
    Predicate<Cells> shows = row -> uses(row, mark, beyondDoubt);
    if (sample.stream().anyMatch(shows)) {
      return true;
    }
    try (Stream<Cells> all = rows.get()) {
      return all.anyMatch(shows);
    }
  }

  private static boolean uses(Cells row, char mark, boolean beyondDoubt) {
    for (int i = 0; i < row.width(); i++) {
      String cell = row.get(i);
      if (cell.indexOf(mark) >= 0
          && !(beyondDoubt && mayBeGrouped(cell))
          && Decimals.parse(cell.replace(',', '.')).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** A sign, one to three digits with no zero first, a mark, and three digits. */
  private static boolean mayBeGrouped(String cell) {
    int mark = cell.length() - 4;
    if (mark < 1 || (cell.charAt(mark) != '.' && cell.charAt(mark) != ',')) {
      return false;
    }
    int start = "+−-".indexOf(cell.charAt(0)) >= 0 ? 1 : 0;
    for (int i = start; i < cell.length(); i++) {
      if (i != mark && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
        return false;
      }
    }
    return mark > start && mark - start <= 3 && cell.charAt(start) != '0';
  }
}
