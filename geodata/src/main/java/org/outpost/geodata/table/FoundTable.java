package org.outpost.geodata.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.text.Names;

/**
 * A table in no maker's own format, which may lie anywhere in its file. Titles, rows of units,
 * repeated headings and a footer are passed over.
 */
final class FoundTable implements Dialect {
  /** The most rows that may stand between two parts of a table, or after its end. */
  private static final int MOST_NOTES = 1000;

  private static final Pattern END = Pattern.compile("(?i)\\W*+(end|eof)?\\W*+|.*\\s.*");
  private static final Pattern ORDER = Pattern.compile("(?i)\\b([dm])\\1?[-./][dm]{1,2}[-./]y");

  private final Optional<Body> body;
  private final Headings headings;
  private final Cells header;
  private final boolean titled;

  /** What the latest whole pass has left out. Any thread that makes one finds the same. */
  private volatile List<Cells> footer = List.of();

  private volatile int repeats;

  /**
   * Looks at the first rows of a file, which may begin with the comments that stand before them.
   */
  FoundTable(List<Cells> rows, Optional<Body> body, Supplier<List<Cells>> comments) {
    this.body = body;
    boolean bare =
        body.filter(
                one ->
                    one.mayHave(rows.get(0))
                        && one.hits(rows.get(0)) > 0
                        && one.misses(rows.get(0)) == 0)
            .isPresent();
    List<Cells> all =
        !bare
            ? rows
            : Stream.concat(
                    comments.get().stream()
                        .filter(row -> row.usedWidth() == rows.get(0).usedWidth()),
                    rows.stream())
                .toList();
    this.headings = Headings.of(all, body);
    Cells names = headings.names();
    this.header =
        new Cells(
            headings.below().stream().mapToLong(Cells::line).max().orElse(names.line()),
            names.texts());
    this.titled = names.line() > rows.get(0).line();
  }

  @Override
  public Cells header() {
    return header;
  }

  @Override
  public Stream<Cells> tidy(Stream<Cells> rows) {
    if (body.isEmpty()) {
      return rows;
    }
    Iterator<Cells> source = rows.iterator();
    Deque<Cells> ready = new ArrayDeque<>();
    AtomicInteger headers = new AtomicInteger();
    return Stream.generate(() -> next(source, ready, headers))
        .takeWhile(Objects::nonNull)
        .onClose(rows::close);
  }

  @Override
  public String unit(int index) {
    return units().map(row -> row.get(index)).orElse("");
  }

  /** As a heading such as "Date (MM/DD/YYYY)" gives it. */
  @Override
  public Optional<DateOrder> order() {
    return Stream.concat(Stream.of(header), headings.below().stream())
        .flatMap(row -> row.filled().stream())
        .flatMap(cell -> ORDER.matcher(cell).results())
        .map(format -> format.group(1).equalsIgnoreCase("d") ? DateOrder.DMY : DateOrder.MDY)
        .findFirst();
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (titled) {
      notes.add(
          headings.written()
              ? "the header on line " + headings.names().line()
              : "the table from line " + (header.line() + 1));
    }
    units().ifPresent(row -> notes.add("units on line " + row.line()));
    if (repeats > 0) {
      notes.add("the header again " + repeats + " time(s)");
    }
    footer.stream().findFirst().ifPresent(row -> notes.add("a footer from line " + row.line()));
    return notes;
  }

  @Override
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (!headings.written()) {
      doubts.add(
          "no header was found, so the columns are numbered. Name them as in --columns"
              + " 'level=column 3'.");
    }
    Stream.concat(
            headings.below().stream().filter(row -> !Headings.areUnits(row)),
            footer.stream().filter(row -> body.orElseThrow().hits(row) > 0).limit(1))
        .forEach(
            row ->
                doubts.add(
                    "line %d is taken for a note, and left out: %s. If it is a row of the table, mend it."
                        .formatted(row.line(), Names.quote(String.join(", ", row.filled())))));
    return doubts;
  }

  /**
   * Notes are held back. Before a repeated header or the file's end they are dropped, and before a
   * row of the table they are handed on, to be refused.
   */
  private @Nullable Cells next(Iterator<Cells> source, Deque<Cells> ready, AtomicInteger headers) {
    if (!ready.isEmpty()) {
      return ready.poll();
    }
    Body table = body.orElseThrow();
    int units = 0;
    while (source.hasNext() && ready.size() < MOST_NOTES) {
      Cells row = source.next();
      if (row.get(table.key()).equals(header.get(table.key()))
          && row.filled().equals(header.filled())) {
        ready.clear();
        headers.incrementAndGet();
        units = headings.below().size();
      } else if (units > 0
          && row.filled().equals(headings.below().get(headings.below().size() - units).filled())) {
        units--;
      } else if (ready.isEmpty()
          ? table.mayHave(row) || !isNote(row)
          : table.mayHave(row) && (table.isTypical(row) || 2 * table.hits(row) > table.width())) {
        ready.add(row);
        return ready.poll();
      } else {
        ready.add(row);
      }
    }
    if (!source.hasNext()) {
      if (ready.stream().anyMatch(table::isTypical)) {
        return ready.poll();
      }
      repeats = headers.get();
      footer = ready.isEmpty() ? footer : List.copyOf(ready);
      ready.clear();
    }
    return ready.poll();
  }

  /** Where rows begin with a name, a word alone may be the id of a row that is cut off. */
  private boolean isNote(Cells row) {
    Body table = body.orElseThrow();
    if (table.key() == 0 && table.isConvincing()) {
      return table.hits(row) == 0
          || (table.isDated() && row.get(0).chars().noneMatch(Character::isDigit));
    }
    List<String> cells = row.filled();
    return table.width() > 1
        && table.hits(row) == 0
        && (cells.size() == 1
            ? END.matcher(cells.get(0)).matches()
            : table.isDated() || cells.get(0).endsWith(":"));
  }

  private Optional<Cells> units() {
    return headings.below().stream().filter(Headings::areUnits).findFirst();
  }
}
