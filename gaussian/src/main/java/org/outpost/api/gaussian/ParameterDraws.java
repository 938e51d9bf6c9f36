package org.outpost.api.gaussian;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Shorthand;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;

/**
 * The {@code parameter_draws} key of a model.
 *
 * @param file a table with one joint draw in each row
 * @param columns the column for each key that is not named as its key
 * @param missing the codes that mark a missing value, or "none"
 * @param where the rows to keep
 */
public record ParameterDraws(
    @Doc("A table of joint draws, such as a posterior sample, with a column for each parameter")
        @Shorthand
        Path file,
    @Doc("The column for each parameter whose column is not named as its key, such as range: phi")
        @Default("{}")
        Map<String, String> columns,
    @Doc(MissingCodes.DOC) @Nullable List<String> missing,
    @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where) {
  public ParameterDraws {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
    missing = missing == null ? null : List.copyOf(missing);
  }

  /** A table of which every row is kept. */
  public ParameterDraws(Path file, Map<String, String> columns, @Nullable List<String> missing) {
    this(file, columns, missing, null);
  }

  /** A table of whose codes for missing values nothing is said. */
  public ParameterDraws(Path file, Map<String, String> columns) {
    this(file, columns, null);
  }
}
