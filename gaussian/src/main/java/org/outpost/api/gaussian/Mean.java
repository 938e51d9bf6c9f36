package org.outpost.api.gaussian;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Prior;
import org.outpost.api.settings.Shorthand;

/**
 * The {@code mean} key of a model: a constant, or linear in covariates.
 *
 * @param intercept the constant; 0 if it is given neither here nor by a table of draws
 * @param coefficients the coefficient of each covariate
 */
public record Mean(
    @Doc("The constant term; 0 if left out") @Shorthand @Nullable Prior intercept,
    @Doc("The coefficient of each covariate, by its name") @Default("{}")
        Map<String, Prior> coefficients) {
  public Mean {
    coefficients = Collections.unmodifiableMap(new LinkedHashMap<>(coefficients));
  }
}
