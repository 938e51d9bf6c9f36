package org.outpost.api.gaussian;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.outpost.api.model.Block;
import org.outpost.api.settings.Prior;
import org.outpost.geodata.text.Names;

/** A model's mean, with its terms found among the priors and the table of draws. */
public final class Trend {
  private static final String INTERCEPT = "mean.intercept";
  private static final String COEFFICIENTS = "mean.coefficients.";

  private final Parameter intercept;
  private final Map<String, Parameter> coefficients = new LinkedHashMap<>();

  /**
   * Finds {@code mean.intercept}, or a column {@code mean}, and each {@code
   * mean.coefficients.NAME}.
   */
  public Trend(Mean mean, Parameters parameters) {
    boolean bare = parameters.hasColumn("mean") && !parameters.hasColumn(INTERCEPT);
    intercept =
        parameters.orZero(bare ? "mean" : INTERCEPT, mean.intercept(), Parameters.Support.REAL);
    List<String> names = new ArrayList<>(mean.coefficients().keySet());
    for (String name : parameters.keysUnder(COEFFICIENTS)) {
      // Columns are found without regard to case, so "Elev" and "elev" are one covariate.
      if (Names.find(names, name).isEmpty()) {
        names.add(name);
      }
    }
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
