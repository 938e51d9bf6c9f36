package org.outpost.geodata.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tab-delimited RDB of the US Geological Survey: comments, the names, a line of formats such as
 * "5s 15s 20d", and the rows. A download of several sites repeats all that for each, with columns
 * of its own, such as 69928_00065 for a series of the parameter 00065.
 *
 * @param blocks each header, by the line of its formats
 * @param keys what each column of the joined table holds
 */
record Rdb(Cells header, NavigableMap<Long, Cells> blocks, List<String> keys) implements Dialect {
  private static final Pattern FORMAT = Pattern.compile("(?i)\\d*+[sndm]<?>?");
  private static final Pattern SERIES = Pattern.compile("\\d++_(\\d{5}(?:_\\d{5})?(?:_cd)?)");

  /** Why there is no value: ice, a fault of the equipment, and so on. */
  private static final Pattern NO_READING =
      Pattern.compile(
          "(?i)Ice|Eqp|Ssn|Dis|Bkw|Dry|Fld|Mnt|Pr|Rat|Tst|ZFl|Pmp|\\*{3}|-{2,}|-999999(\\.0*)?");

  static Optional<Dialect> of(RowSource source, List<Cells> top) {
    if (top.size() < 2
        || !isFormats(top.get(1))
        || top.get(1).usedWidth() > top.get(0).usedWidth()) {
      return Optional.empty();
    }
    NavigableMap<Long, Cells> blocks = new TreeMap<>();
    try (Stream<Cells> all = source.all()) {
      Cells previous = top.get(0);
      for (Iterator<Cells> rows = all.iterator(); rows.hasNext(); ) {
        Cells row = rows.next();
        if (isFormats(row)) {
          blocks.put(row.line(), previous);
        }
        previous = row;
      }
    }
    List<String> keys =
        blocks.values().stream().flatMap(names -> keys(names).stream()).distinct().toList();
    Cells header = blocks.size() == 1 ? top.get(0) : new Cells(top.get(0).line(), keys);
    return Optional.of(new Rdb(header, blocks, keys));
  }

  @Override
  public Optional<String> description() {
    return Optional.of(
        "USGS RDB"
            + (measures().isEmpty()
                ? ""
                : ", with Ice, Eqp and such codes as gaps, < and > as limits, and estimates as"
                    + " readings")
            + keys.stream()
                .filter(
                    key ->
                        SERIES
                            .matcher(key)
                            .results()
                            .anyMatch(
                                series -> series.start() == 0 && keys.contains(series.group(1))))
                .findFirst()
                .map(
                    key ->
                        "; a site's second series of a parameter, such as "
                            + key
                            + ", is a quantity of its own")
                .orElse(""));
  }

  @Override
  public Stream<Cells> tidy(Stream<Cells> rows) {
    Set<Long> headers = blocks.values().stream().map(Cells::line).collect(Collectors.toSet());
    Map<Long, int[]> places = new HashMap<>();
    blocks.forEach(
        (line, names) -> places.put(line, keys.stream().mapToInt(keys(names)::indexOf).toArray()));
    int[] qualifiers = keys.stream().mapToInt(key -> keys.indexOf(qualifier(key))).toArray();
    return rows.filter(row -> !headers.contains(row.line()) && !blocks.containsKey(row.line()))
        .map(
            row -> {
              Map.Entry<Long, Cells> block = Objects.requireNonNull(blocks.floorEntry(row.line()));
              int width = block.getValue().usedWidth();
              if (row.width() < width || row.usedWidth() > width) {
                // Its width is kept wrong, so that it is refused.
                return row.resized(keys.size() + row.width() - width)
                    .map((index, cell) -> cell.isEmpty() ? "?" : cell);
              }
              int[] own = Objects.requireNonNull(places.get(block.getKey()));
              Cells joined =
                  row.resized(keys.size())
                      .map((index, cell) -> own[index] < 0 ? "" : row.get(own[index]));
              return joined.map(
                  (index, cell) ->
                      qualifiers[index] < 0
                          ? cell
                          : qualified(cell, joined.get(qualifiers[index])));
            });
  }

  @Override
  public Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    if (keys.contains("site_no")) {
      names.put("id", header.get(keys.indexOf("site_no")));
    }
    measures().filter(all -> all.size() == 1).ifPresent(all -> names.put("value", all.get(0)));
    return names;
  }

  @Override
  public Optional<List<String>> measures() {
    return Optional.of(
            IntStream.range(0, keys.size())
                .filter(i -> keys.contains(qualifier(keys.get(i))))
                .mapToObj(header::get)
                .toList())
        .filter(all -> !all.isEmpty());
  }

  private static String qualifier(String key) {
    return key.equals("result_va") ? "remark_cd" : key.replaceFirst("_va$", "") + "_cd";
  }

  private static String qualified(String value, String codes) {
    if (value.isEmpty() || NO_READING.matcher(value).matches()) {
      return "";
    }
    boolean plain =
        Character.isDigit(value.charAt(value.length() - 1)) && "<>".indexOf(value.charAt(0)) < 0;
    return (plain && codes.contains("<") ? "<" : plain && codes.contains(">") ? ">" : "") + value;
  }

  /** A series goes by its parameter, unless the site has an earlier one of that parameter. */
  private static List<String> keys(Cells names) {
    List<String> keys = new ArrayList<>();
    for (int i = 0; i < names.usedWidth(); i++) {
      String name = names.get(i).toLowerCase(Locale.ROOT);
      Matcher series = SERIES.matcher(name);
      keys.add(series.matches() && !keys.contains(series.group(1)) ? series.group(1) : name);
    }
    return keys;
  }

  /** A column that was added by hand has no format. */
  private static boolean isFormats(Cells row) {
    return FORMAT.matcher(row.get(0)).matches()
        && Character.isDigit(row.get(0).charAt(0))
        && row.filled().stream().filter(FORMAT.asMatchPredicate()).count()
            >= Math.min(3, row.filled().size());
  }
}
