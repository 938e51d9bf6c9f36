package org.outpost.api.gaussian;

import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.outpost.api.Seed;

/**
 * What a model's covariance S describes in time. Either way e(1) ~ N(0, S), and e(t) is phi e(t -
 * 1) plus an innovation.
 *
 * @since 0.2
 */
public enum TimeStart {
  /** The innovation is N(0, S), so the variance grows from S towards S / (1 - phi^2). */
  FRESH,
  /** The innovation is N(0, (1 - phi^2) S), so every reading has the covariance S. */
  STATIONARY;

  /** The description of a model's key {@code start}. */
  public static final String DOC =
      "With stationary, as in real records, every reading has the stated variance; with fresh, it"
          + " grows from there under autocorrelation. fresh if left out";

  private static final int DRAWS = 200;

  /** With a mean phi^2 below this, a fresh start adds about a tenth to the variance at most. */
  private static final double SLIGHT = 0.1;

  /** The warning, if one is due, for a model that starts fresh because the user did not choose. */
  public static List<String> warningsIfLeftOut(Parameter autocorrelation, int times) {
    RandomGenerator random = new Seed(0).child("start").generator();
    double square = 0;
    double growth = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      double phi = autocorrelation.draw(random);
      square += phi * phi / DRAWS;
      growth += Persistence.of(phi, FRESH, times).growth() / DRAWS;
    }
    if (square < SLIGHT) {
      return List.of();
    }
    String effect =
        times == 1
            ? "the detector's training readings vary more than the model states"
            : String.format(
                Locale.ROOT,
                "a draw's readings have on average %.2f times the variance that the model states",
                growth);
    return List.of(
        ("the model has no 'start', so each series starts fresh, and %s. Set 'model.start' to"
                + " stationary if the variances are those of real readings, or to fresh if they are"
                + " those of one step.")
            .formatted(effect));
  }

  /** The innovation's variance, as a share of S. */
  double innovation(double phi) {
    return this == FRESH ? 1 : 1 - phi * phi;
  }
}
