package org.outpost.reml;

import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.api.space.Domain;

/**
 * How the covariance is inverted for some data.
 *
 * @param often in the search and the chain, which take some thousand values of the likelihood
 * @param last in the search's last descent, and for the figures that are reported
 * @param approximation what stands in for the exact likelihood, and where
 */
record Inversions(Inversion often, Inversion last, Optional<String> approximation) {
  /** The most multiplications for an exact likelihood: about 1,000 scattered readings. */
  private static final double MOST_EXACT = 2e8;

  /** Up to here, about 280 scattered readings, nothing is approximated. */
  private static final double CHEAP = 4e6;

  /** The approximation's tables take about 3 kB for each reading. */
  private static final int MOST_READINGS = 100_000;

  /** Each series looks for its neighbours among all others. */
  private static final int MOST_SERIES = 30_000;

  private static final int FEW_READINGS = 2000;

  /**
   * Chooses by the work.
   *
   * @throws InputException if there is too much to fit
   */
  static Inversions of(Observations data, Domain domain) {
    int readings = data.readings().size();
    int neighbours = readings <= FEW_READINGS ? 30 : 20;
    Panel exact = new Panel(data);
    boolean affordable = exact.work() <= MOST_EXACT && data.censored() == 0;
    if (affordable && exact.work() <= Math.max(CHEAP, 2 * Vecchia.work(readings, neighbours))) {
      return new Inversions(exact, exact, Optional.empty());
    }
    if (readings > MOST_READINGS || data.series().size() > MOST_SERIES) {
      throw new InputException(
          "%,d readings in %,d series are too many. The limit is %,d readings in %,d series, or 100 sites by 5,000 times that they share. Fit a part of the data, or average repeated readings."
              .formatted(readings, data.series().size(), MOST_READINGS, MOST_SERIES));
    }
    Vecchia vecchia = new Vecchia(data, domain, neighbours);
    return affordable
        ? new Inversions(
            vecchia,
            exact,
            vecchia.name().map(name -> name + ", for the intervals and draws alone"))
        : new Inversions(vecchia, vecchia, vecchia.name());
  }
}
