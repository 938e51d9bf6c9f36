package org.outpost.study.findings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.outpost.api.search.Estimate;
import org.outpost.result.Figures;
import org.outpost.study.folder.Figure;

/**
 * A figure, or a paired difference, averaged over replicates.
 *
 * @param value the mean
 * @param se its standard error
 * @param df the degrees of freedom of that error
 * @param basis where the error comes from
 */
record Average(double value, double se, double df, Basis basis) {
  /** Where an error comes from. */
  enum Basis {
    /** The spread between blocks of draws: all the noise there is when the designs are given. */
    DRAWS,
    /** The spread between replicates, which holds the luck of the search and that of the draws. */
    REPLICATES;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Averages independent replicates. It is empty if there is none, or if any is undefined: the
   * others are then no fair sample.
   *
   * @param optimised whether each has a design of its own
   */
  static Optional<Average> of(List<Optional<Figure>> replicates, boolean optimised) {
    if (replicates.isEmpty() || replicates.stream().anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    List<Figure> figures = replicates.stream().flatMap(Optional::stream).toList();
    int count = figures.size();
    if (optimised && count > 1) {
      // Each replicate has draws of its own, so adding their errors would count them twice.
      Estimate mean = Estimate.mean(figures.stream().mapToDouble(Figure::value).toArray());
      return Optional.of(new Average(mean.value(), mean.se(), count - 1, Basis.REPLICATES));
    }
    double sum = 0;
    double variance = 0;
    int df = 0;
    for (Figure figure : figures) {
      sum += figure.value();
      variance += figure.se() * figure.se();
      df += figure.errors().length - 1;
    }
    return Optional.of(new Average(sum / count, Math.sqrt(variance) / count, df, Basis.DRAWS));
  }

  /** Half the width of the Student t interval. */
  double margin() {
    return se * student().inverseCumulativeProbability(0.5 + Figures.LEVEL / 2);
  }

  /** The two-sided p-value against zero. */
  double p() {
    if (se == 0) {
      return value == 0 ? 1 : 0;
    }
    return 2 * student().cumulativeProbability(-Math.abs(value) / se);
  }

  /** False for a difference that is zero on every draw, which no test could reject. */
  boolean testable() {
    return value != 0 || se != 0;
  }

  private TDistribution student() {
    return new TDistribution(null, df);
  }
}
