package org.outpost.reml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.outpost.api.fit.Family;
import org.outpost.api.fit.Unknown;
import org.outpost.api.space.Site;

/**
 * The restricted likelihood over the coordinates. The mean and the total variance have closed
 * forms, so the coordinates are the variances' shares, the other unknowns and the autocorrelation.
 */
final class RestrictedLikelihood {
  private final Family family;
  private final Observations data;
  private final Panel panel;
  private final Regression regression;
  private final List<String> keys = new ArrayList<>();

  /** The nugget first. The last has no coordinate: it takes the share that is left. */
  private final List<String> variances = new ArrayList<>(List.of(Fitted.NUGGET));

  private final Map<String, SearchAxis> coordinates = new LinkedHashMap<>();

  RestrictedLikelihood(Family family, Observations data, Panel panel, PilotDistances spacing) {
    this.family = family;
    this.data = data;
    this.panel = panel;
    regression = new Regression(data);
    for (Unknown unknown : family.unknowns()) {
      String key = unknown.key();
      keys.add(key);
      switch (unknown.role()) {
        case VARIANCE -> variances.add(key);
        case RANGE -> coordinates.put(key, SearchAxis.range(spacing));
        case BOUNDED -> coordinates.put(key, SearchAxis.uniform(unknown.lower(), unknown.upper()));
      }
    }
    if (variances.size() == 1) {
      throw new IllegalStateException("a family must have a variance among its unknowns");
    }
    keys.add(Fitted.NUGGET);
    for (int i = 0; i < variances.size() - 1; i++) {
      coordinates.put(variances.get(i), SearchAxis.share(variances.size() - 1 - i));
    }
    if (data.hasTime()) {
      keys.add(Fitted.AUTOCORRELATION);
      coordinates.put(Fitted.AUTOCORRELATION, SearchAxis.uniform(data.hasWholeSteps() ? -1 : 0, 1));
    }
  }

  List<SearchAxis> coordinates() {
    return List.copyOf(coordinates.values());
  }

  /** Each parameter of the covariance by its key, where the variances have this total. */
  Map<String, Double> parameters(double[] point, double total) {
    Map<String, Double> values = new LinkedHashMap<>();
    keys.forEach(key -> values.put(key, 1.0));
    int next = 0;
    for (Map.Entry<String, SearchAxis> entry : coordinates.entrySet()) {
      values.put(entry.getKey(), entry.getValue().value().applyAsDouble(point[next++]));
    }
    double rest = total;
    for (String key : variances) {
      double share = Objects.requireNonNull(values.get(key));
      values.put(key, rest * share);
      rest *= 1 - share;
    }
    return values;
  }

  /** Empty outside the bounds, and where rounding leaves the covariance without an inverse. */
  Optional<Regression.Solution> solve(double[] point) {
    int next = 0;
    for (SearchAxis coordinate : coordinates.values()) {
      if (!coordinate.bounds().contains(point[next++])) {
        return Optional.empty();
      }
    }
    try {
      return Optional.of(regression.solve(precision(point)))
          .filter(solution -> Double.isFinite(solution.deviance()));
    } catch (HalfSolver.NoFactorException e) {
      return Optional.empty();
    }
  }

  /** Minus twice the restricted log likelihood. */
  double deviance(double[] point) {
    return solve(point).map(Regression.Solution::deviance).orElse(Double.POSITIVE_INFINITY);
  }

  double logPrior(double[] point) {
    double sum = 0;
    int next = 0;
    for (SearchAxis coordinate : coordinates.values()) {
      sum += coordinate.logPrior().applyAsDouble(point[next++]);
    }
    return sum;
  }

  ReadingPrecision precision(double[] point) {
    Map<String, Double> values = parameters(point, 1);
    ToDoubleFunction<String> value =
        key -> Objects.requireNonNull(values.get(key), () -> key + " is not among the unknowns");
    ToDoubleBiFunction<Site, Site> covariance = family.covariance(value);
    List<Site> sites = data.series();
    double[][] space = new double[sites.size()][sites.size()];
    for (int a = 0; a < space.length; a++) {
      for (int b = 0; b <= a; b++) {
        space[a][b] = covariance.applyAsDouble(sites.get(a), sites.get(b));
        space[b][a] = space[a][b];
      }
      space[a][a] += value.applyAsDouble(Fitted.NUGGET);
    }
    return panel.precision(space, values.getOrDefault(Fitted.AUTOCORRELATION, 0.0));
  }
}
