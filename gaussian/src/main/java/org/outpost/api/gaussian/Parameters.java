package org.outpost.api.gaussian;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.model.Block;
import org.outpost.api.settings.Prior;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.table.Table;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Nearest;

/**
 * Finds each of a model's parameters among its priors or in its table of draws. Ask for them all
 * while the model is made, then call {@link #finish}.
 */
public final class Parameters {
  private static final String KEY = "parameter_draws";

  private static final int MOST_NAMED = 20;

  /** What samplers write beside the parameters. */
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?i).*__|\\W*(chain|draw|iter|iteration|sample|row|index|id|x|lp|lprior|deviance|log_?lik.*|column"
              + " \\d+)?");

  private final @Nullable Table table;
  private final Map<String, String> columns;
  private final MissingCodes codes;
  private final Set<String> asked = new LinkedHashSet<>();
  private final Map<String, String> used = new LinkedHashMap<>();

  /** The values that a column of draws may hold. A prior's are checked by its annotation. */
  public enum Support {
    /** Any number. */
    REAL("a number", value -> true),
    /** Above zero. */
    POSITIVE("above 0", value -> value > 0),
    /** Zero or above. */
    NOT_NEGATIVE("0 or more", value -> value >= 0),
    /** From -1 to 1. */
    CORRELATION("from -1 to 1", value -> Math.abs(value) <= 1);

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas above hold no state.
    private final DoublePredicate holds;

    Support(String words, DoublePredicate holds) {
      this.words = words;
      this.holds = holds;
    }
  }

  /** Reads the table, if the model has one. */
  public Parameters(@Nullable ParameterDraws draws) {
    this.table =
        draws == null ? null : Table.read(draws.file(), null, Selection.of(null, draws.where()));
    this.columns = draws == null ? Map.of() : draws.columns();
    this.codes = MissingCodes.of(draws == null ? null : draws.missing());
    if (table != null && table.size() == 0) {
      throw new SettingException(KEY, table.path() + " has no rows; add a row for each draw");
    }
  }

  /**
   * A parameter that the user may leave out.
   *
   * @param key its key within the model, such as {@code tail_up.range}
   * @param prior the value of that key, if given
   */
  public Optional<Parameter> find(String key, @Nullable Prior prior, Support support) {
    asked.add(key);
    Optional<String> column = column(key);
    if (table == null || column.isEmpty()) {
      return Optional.ofNullable(prior).map(given -> new FromPrior(key, given));
    }
    if (prior != null) {
      throw new SettingException(
          key,
          "this is also given by the column '%s' of %s; remove one of the two"
              .formatted(column.get(), table.path()));
    }
    used.put(key, table.file().column(column.get()).name());
    return Optional.of(new FromTable(key, read(table, column.get(), support)));
  }

  /** A parameter that the user must give, as a prior or as a column. */
  public Parameter require(String key, @Nullable Prior prior, Support support) {
    return find(key, prior, support).orElseThrow(() -> missing(key));
  }

  /** A parameter that is zero unless the user gives it. */
  public Parameter orZero(String key, @Nullable Prior prior, Support support) {
    return find(key, prior, support).orElseGet(() -> new FromPrior(key, Prior.fixed(0)));
  }

  /** Refuses a table, or an entry of {@code columns}, that no parameter has used. */
  public void finish() {
    String known = String.join(", ", asked);
    for (String key : columns.keySet()) {
      if (!asked.contains(key)) {
        throw new SettingException(
            KEY + ".columns", "'" + key + "' is not a parameter of this model; use " + known);
      }
    }
    if (table != null && used.isEmpty()) {
      throw new SettingException(
          KEY,
          "no column of %s is named as a parameter (%s); rename them, or map them with 'columns'"
              .formatted(table.path(), known));
    }
  }

  /**
   * A warning for the table's columns that no parameter has used, as a misspelt one would not be.
   *
   * @since 0.2
   */
  public List<String> warnings() {
    if (table == null) {
      return List.of();
    }
    List<String> open = asked.stream().filter(key -> !used.containsKey(key)).toList();
    List<String> unused =
        table.columns().stream()
            .filter(name -> !used.containsValue(name) && !BOOKKEEPING.matcher(name).matches())
            .toList();
    return unused.isEmpty()
        ? List.of()
        : List.of(
            "%s: these columns name no parameter, and are not used: %s. To use one, rename it or map it with '%s.columns'."
                .formatted(
                    table.path(),
                    Names.first(
                        8,
                        unused,
                        name ->
                            Names.quote(name)
                                + Nearest.slipOf(name, open)
                                    .map(key -> " (did you mean '" + key + "'?)")
                                    .orElse("")),
                    KEY));
  }

  /**
   * Which columns of the table became which parameters.
   *
   * @since 0.2
   */
  public List<String> notes() {
    if (table == null) {
      return List.of();
    }
    List<String> clauses = new ArrayList<>(List.of(table.size() + " draws"));
    clauses.addAll(table.file().notes());
    clauses.add(
        "the parameters "
            + Names.first(
                MOST_NAMED,
                used.entrySet(),
                one ->
                    one.getKey()
                        + (one.getKey().equals(one.getValue())
                            ? ""
                            : " from " + Names.quote(one.getValue()))));
    return List.of(table.path() + ": " + String.join("; ", clauses) + ".");
  }

  /** Whether the table has a column for this key. */
  boolean hasColumn(String key) {
    return column(key).isPresent();
  }

  /** The rest of each mapped key, and of each other column's name, that starts with the prefix. */
  List<String> keysUnder(String prefix) {
    Stream<String> mapped = columns.keySet().stream().filter(key -> key.startsWith(prefix));
    Stream<String> named =
        unmappedColumns().stream()
            .filter(name -> starts(name, prefix) || starts(name, underscored(prefix)));
    return Stream.concat(mapped, named).map(name -> name.substring(prefix.length())).toList();
  }

  private SettingException missing(String key) {
    String found =
        table == null
            ? ""
            : ". The columns of %s are: %s".formatted(table.path(), Names.list(table.columns()));
    return new SettingException(
        key, "this key is missing; give a number, a prior or a column of " + KEY + found);
  }

  private Optional<String> column(String key) {
    return Optional.ofNullable(columns.get(key))
        .or(() -> Names.find(unmappedColumns(), key, underscored(key)));
  }

  /** A column that is mapped to one key does not also give the key that it is named as. */
  private List<String> unmappedColumns() {
    if (table == null) {
      return List.of();
    }
    List<String> names = new ArrayList<>(table.columns());
    for (String mapped : columns.values()) {
      table.findColumn(mapped).ifPresent(names::remove);
    }
    return names;
  }

  private static boolean starts(String name, String prefix) {
    return name.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  private static String underscored(String key) {
    return key.replace('.', '_');
  }

  private double[] read(Table table, String column, Support support) {
    double[] values = new double[table.size()];
    for (int row = 0; row < values.length; row++) {
      values[row] = table.number(row, column, codes);
      if (!support.holds.test(values[row])) {
        throw new InputException(
            "%s, column '%s': %s must be %s; correct or remove the row"
                .formatted(table.place(row), column, table.text(row, column), support.words));
      }
    }
    return values;
  }

  private record FromPrior(String key, Prior prior) implements Parameter {
    @Override
    public double in(Block block) {
      return block.parameter(key, draw(block.seed().child("parameter").child(key).generator()));
    }

    @Override
    public double draw(RandomGenerator random) {
      return prior.draw(random);
    }
  }

  private static final class FromTable implements Parameter {
    private final String key;
    private final double[] values;

    FromTable(String key, double[] values) {
      this.key = key;
      this.values = values;
    }

    @Override
    public double in(Block block) {
      return block.parameter(key, draw(block.seed().child("parameter row").generator()));
    }

    @Override
    public double draw(RandomGenerator random) {
      return values[random.nextInt(values.length)];
    }
  }
}
