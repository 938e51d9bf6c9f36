package org.outpost.api.gaussian;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.outpost.api.model.Block;
import org.outpost.api.settings.Prior;

/** A model's mean, with its terms found among the priors and the table of draws. */
public final class Trend {
  private static final String COEFFICIENTS = "mean.coefficients.";

  private final Parameter intercept;
  private final Map<String, Parameter> coefficients = new LinkedHashMap<>();

  /** Finds {@code mean.intercept} and each {@code mean.coefficients.NAME}. */
  public Trend(Mean mean, Parameters parameters) {
    intercept = parameters.orZero("mean.intercept", mean.intercept(), Parameters.Support.REAL);
    Set<String> names = new LinkedHashSet<>(mean.coefficients().keySet());
    names.addAll(parameters.keysUnder(COEFFICIENTS));
    for (String name : names) {
      Prior prior = mean.coefficients().get(name);
      coefficients.put(
          name, parameters.require(COEFFICIENTS + name, prior, Parameters.Support.REAL));
    }
  }

  /** The names of the covariates that every site must have. */
  public List<String> covariates() {
    return List.copyOf(coefficients.keySet());
  }

  /** One block's mean, from a site's values of the {@link #covariates}, in that order. */
  public ToDoubleFunction<double[]> in(Block block) {
    double constant = intercept.in(block);
    double[] slopes = coefficients.values().stream().mapToDouble(p -> p.in(block)).toArray();
    return covariates -> constant + Rows.dot(slopes, covariates, slopes.length);
  }
}
