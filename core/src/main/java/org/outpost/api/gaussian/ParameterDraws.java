package org.outpost.api.gaussian;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Shorthand;

/**
 * The {@code parameter_draws} key of a model.
 *
 * @param file a table with one joint draw in each row
 * @param columns the column for each key that is not named as its key
 */
public record ParameterDraws(
    @Doc("A table of joint draws, such as a posterior sample, with a column for each parameter")
        @Shorthand
        Path file,
    @Doc("The column for each parameter whose column is not named as its key, such as range: phi")
        @Default("{}")
        Map<String, String> columns) {
  public ParameterDraws {
    columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
  }
}
