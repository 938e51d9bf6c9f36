package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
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

  /** A title such as "Station: Weir". */
  private static final Pattern SUBJECT =
      Pattern.compile(
          "(?i)((?:station|site|location|sensor|parameter|variable|quantity)[\\w"
              + " ]{0,10}?)\\h*+[:=,][\\h,]*+([^,;\\h]++(?: [^,;\\h]++)*+)");

  /** What the titles above the table say that it is of. */
  private final Map<String, String> subjects = new HashMap<>();

  private final Function<Cells, String> place;
  private final Optional<Body> body;
  private final Headings headings;
  private final Cells header;
  private final boolean titled;

  /** What the latest whole pass has left out. Any thread that makes one finds the same. */
  private volatile List<Cells> footer = List.of();

  private volatile int repeats;

  /** Looks at the first rows of a file. */
  FoundTable(Path file, RowSource source, List<Cells> rows, Optional<Body> body) {
    this.body = body;
    this.place = row -> source.place(file, row);
    this.headings =
        Headings.of(body.map(one -> withComments(source, rows, one)).orElse(rows), body);
    Cells names = headings.names();
    rows.stream()
        .takeWhile(row -> row.line() < names.line())
        .map(FoundTable::subject)
        .filter(Matcher::lookingAt)
        .forEach(title -> subjects.put(Names.key(title.group(1)), title.group(2)));
    this.header =
        new Cells(
            headings.below().stream().mapToLong(Cells::line).max().orElse(names.line()),
            names.texts());
    this.titled = names.line() > rows.get(0).line();
  }

  /** Where no row as wide as the table stands above it, its header may be a comment. */
  private static List<Cells> withComments(RowSource source, List<Cells> rows, Body body) {
    int first =
        (int)
            rows.stream()
                .takeWhile(row -> !body.mayHave(row) || body.hits(row) == 0 || body.misses(row) > 0)
                .count();
    if (first == rows.size()
        || rows.subList(0, first).stream()
            .anyMatch(row -> row.usedWidth() >= rows.get(first).usedWidth())) {
      return rows;
    }
    return Stream.concat(
            source.comments(rows.get(first).line()).stream()
                .filter(row -> row.usedWidth() == rows.get(first).usedWidth()),
            rows.stream())
        .sorted(Comparator.comparingLong(Cells::line))
        .toList();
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
    Repeats headers = new Repeats();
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
  private @Nullable Cells next(Iterator<Cells> source, Deque<Cells> ready, Repeats headers) {
    if (!ready.isEmpty()) {
      return ready.poll();
    }
    Body table = body.orElseThrow();
    int units = 0;
    while (source.hasNext() && ready.size() < MOST_NOTES) {
      Cells written = source.next();
      Cells row = headers.sorted(written);
      if (written.get(table.key()).equals(header.get(table.key())) && hasTheNames(written)) {
        ready.forEach(this::refuseOtherSubject);
        ready.clear();
        headers.begin(written);
        units = headings.below().size();
      } else if (units > 0
          && row.filled().equals(headings.below().get(headings.below().size() - units).filled())) {
        units--;
      } else if (units > 0
          && units().isPresent()
          && !table.mayHave(row)
          && Headings.areUnits(row)) {
        throw new InputException(
            place.apply(row)
                + ": the units are not those of the rows above. Convert the readings, or save this"
                + " part as a file of its own.");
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
      repeats = headers.count;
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

  /** Whether a row is the header again, with its names in any order. */
  private boolean hasTheNames(Cells row) {
    return row.filled().stream()
        .sorted()
        .toList()
        .equals(header.filled().stream().sorted().toList());
  }

  private static Matcher subject(Cells title) {
    return SUBJECT.matcher(String.join(",", title.filled()));
  }

  private void refuseOtherSubject(Cells note) {
    Matcher title = subject(note);
    if (title.lookingAt()
        && !subjects
            .getOrDefault(Names.key(title.group(1)), title.group(2))
            .equalsIgnoreCase(title.group(2))) {
      throw new InputException(
          "%s: another table starts here, under %s. Save each table as a file of its own, and give them all."
              .formatted(place.apply(note), Names.quote(title.group())));
    }
  }

  /** The headers that one pass has met again. */
  private final class Repeats {
    private int count;

    /** Where the latest has each of the first one's columns; empty if in the same places. */
    private List<Integer> places = List.of();

    void begin(Cells again) {
      count++;
      List<@Nullable String> open =
          new ArrayList<>(List.of(again.resized(Math.max(again.width(), header.width())).texts()));
      places = new ArrayList<>();
      if (!again.filled().equals(header.filled())) {
        for (String name : header.texts()) {
          places.add(open.indexOf(name));
          open.set(open.indexOf(name), null);
        }
      }
    }

    /** A row with its cells in the first header's order. One that is cut short stays so. */
    Cells sorted(Cells row) {
      return places.isEmpty() || row.width() < header.usedWidth()
          ? row
          : row.map((i, cell) -> i < places.size() ? row.get(places.get(i)) : cell);
    }
  }
}
