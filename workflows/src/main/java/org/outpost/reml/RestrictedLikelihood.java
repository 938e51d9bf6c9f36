package org.outpost.reml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.outpost.api.fit.Family;
import org.outpost.api.fit.Unknown;

/**
 * The restricted likelihood over the coordinates. The mean and the total variance have closed
 * forms, so the coordinates are the variances' shares, the other unknowns and the autocorrelation.
 */
final class RestrictedLikelihood {
  private final Family family;
  private final Observations data;
  private final Inversion inversion;
  private final List<String> keys = new ArrayList<>();

  /** The nugget first. The last has no coordinate: it takes the share that is left. */
  private final List<String> variances = new ArrayList<>(List.of(Fitted.NUGGET));

  private final Map<String, SearchAxis> coordinates = new LinkedHashMap<>();

  RestrictedLikelihood(
      Family family, Observations data, Inversion inversion, PilotDistances spacing) {
    this.family = family;
    this.data = data;
    this.inversion = inversion;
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
    if (data.siteOffsets()) {
      keys.add(Fitted.OFFSET_VARIANCE);
      variances.add(1, Fitted.OFFSET_VARIANCE);
    }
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
  Optional<ReadingPrecision> precision(double[] point) {
    int next = 0;
    for (SearchAxis coordinate : coordinates.values()) {
      if (!coordinate.bounds().contains(point[next++])) {
        return Optional.empty();
      }
    }
    Map<String, Double> values = parameters(point, 1);
    ToDoubleFunction<String> value =
        key -> Objects.requireNonNull(values.get(key), () -> key + " is not among the unknowns");
    try {
      return Optional.of(
          inversion.precision(
              new Covariances(
                  data,
                  family.covariance(value),
                  value.applyAsDouble(Fitted.NUGGET),
                  values.getOrDefault(Fitted.OFFSET_VARIANCE, 0.0),
                  values.getOrDefault(Fitted.AUTOCORRELATION, 0.0))));
    } catch (HalfSolver.NoFactorException e) {
      return Optional.empty();
    }
  }

  /** Minus twice the restricted log likelihood, as a mean over one or more sets of responses. */
  double deviance(double[] point, List<Regression> responses) {
    return precision(point)
        .map(
            precision ->
                responses.stream()
                    .mapToDouble(
                        one ->
                            one.solve(precision)
                                .map(Regression.Solution::deviance)
                                .orElse(Double.POSITIVE_INFINITY))
                    .average()
                    .orElseThrow())
        .orElse(Double.POSITIVE_INFINITY);
  }

  double logPrior(double[] point) {
    double sum = 0;
    int next = 0;
    for (SearchAxis coordinate : coordinates.values()) {
      sum += coordinate.logPrior().applyAsDouble(point[next++]);
    }
    return sum;
  }
}
