package org.outpost.geodata.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;

/**
 * What the user says of a file's columns and rows: the keys {@code columns} and {@code where}.
 *
 * @param columns for each name that Outpost looks for, the file's column
 * @param where for each column, the {@linkplain Condition conditions} on its cells
 * @param optional columns that this file may lack, as they may be meant for another
 * @param order the user's order of day and month
 */
public record Selection(
    Map<String, String> columns,
    Map<String, List<String>> where,
    Set<String> optional,
    @Nullable DateOrder order) {
  /** Every row, with the columns under their own names. */
  public static final Selection ALL = of(null, null);

  /** What the key {@code columns} means. */
  public static final String COLUMNS =
      "The file's column for each name, such as {id: site_no, lon: X}";

  /** What the key {@code where} means. */
  public static final String WHERE =
      "The rows to keep, such as {kind: [well, spring], depth: '< 5'}";

  private static final Pattern CONDITION = Pattern.compile("(?s)(.+?)((?:!=|<|>|=).*)");

  /** From the keys of a file. */
  public static Selection of(
      @Nullable Map<String, String> columns, @Nullable Map<String, List<String>> where) {
    return new Selection(
        columns == null ? Map.of() : columns, where == null ? Map.of() : where, Set.of(), null);
  }

  /** From options such as {@code --columns id=site_no} and {@code --where depth<5}. */
  public static Selection parse(List<String> columns, List<String> where) {
    Selection selection = ALL;
    for (String list : columns) {
      for (String pair : list.split(",(?=\\w+=)", -1)) {
        String[] sides = pair.split("=", 2);
        if (sides.length < 2 || sides[0].isBlank() || sides[1].isBlank()) {
          throw new InputException(
              "--columns: write NAME=COLUMN, such as id=site_no, not " + Names.quote(pair));
        }
        selection = selection.naming(sides[0].strip(), sides[1].strip());
      }
    }
    Map<String, List<String>> conditions = new LinkedHashMap<>();
    for (String text : where) {
      Matcher parts = CONDITION.matcher(text);
      if (!parts.matches()) {
        throw new InputException(
            "--where: write COLUMN=VALUE, or compare with !=, <, <=, > or >=, not "
                + Names.quote(text));
      }
      conditions
          .computeIfAbsent(parts.group(1).strip(), column -> new ArrayList<>())
          .add(parts.group(2));
    }
    return of(selection.columns, conditions);
  }

  /** With one more named column, as a short form such as {@code --time-column} gives it. */
  public Selection naming(String name, @Nullable String column) {
    if (column == null) {
      return this;
    }
    Map<String, String> more = new LinkedHashMap<>(columns);
    String other = more.put(name, column);
    if (other != null && !other.equals(column)) {
      throw new InputException(
          "both %s and %s are given as the column of %s; keep one"
              .formatted(Names.quote(other), Names.quote(column), Names.quote(name)));
    }
    return new Selection(more, where, optional, order);
  }

  /** The same, for dates that have this order of day and month. */
  public Selection ordered(@Nullable DateOrder given) {
    return new Selection(columns, where, optional, given);
  }

  /** For one of several files: it may lack the columns that pass the test. */
  public Selection allowingAbsent(Predicate<String> elsewhere) {
    return new Selection(
        columns,
        where,
        Stream.concat(columns.values().stream(), where.keySet().stream())
            .filter(elsewhere)
            .collect(Collectors.toSet()),
        order);
  }

  /**
   * The named columns as the file spells them.
   *
   * @param find gives a column's own name
   * @param all the file's columns, for messages
   */
  public Map<String, String> names(
      Path file, Function<String, Optional<String>> find, Collection<String> all) {
    Map<String, String> found = new LinkedHashMap<>();
    columns.forEach(
        (name, column) -> require(file, column, find, all).ifPresent(own -> found.put(name, own)));
    return found;
  }

  /**
   * The conditions, by their columns as the file spells them.
   *
   * @param shown gives the order of day and month that a column's own dates show
   */
  public List<Condition> conditions(
      Path file,
      Function<String, Optional<String>> find,
      Collection<String> all,
      Function<String, Optional<DateOrder>> shown) {
    List<Condition> found = new ArrayList<>();
    where.forEach(
        (column, texts) ->
            require(file, column, find, all)
                .ifPresent(
                    own ->
                        found.add(
                            new Condition(
                                file,
                                own,
                                texts,
                                () -> Optional.ofNullable(order).or(() -> shown.apply(own))))));
    return found;
  }

  private Optional<String> require(
      Path file, String column, Function<String, Optional<String>> find, Collection<String> all) {
    Optional<String> own = find.apply(column);
    if (own.isEmpty() && !optional.contains(column)) {
      throw Names.noColumn(file, column, all);
    }
    return own;
  }
}
