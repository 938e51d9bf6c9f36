package org.outpost.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.outpost.api.fit.Family;
import org.outpost.api.fit.Unknown;
import org.outpost.reml.Fitted;
import org.outpost.reml.Observations;

/** What the user should know before trusting a fit; a sentence or two each. */
record FitWarnings(Family family, Pilot pilot, Fitted fitted) {
  /** A variance with less than this share of the total is at zero. */
  private static final double VANISHED = 1e-5;

  private static final double FALSE_ALARM = 0.002;
  private static final double FEW_DRAWS = 50;
  private static final double NEAR_ONE = 0.99;

  List<String> all() {
    return Stream.of(outliers(), copies(), variances(), ranges(), time(), sampling())
        .flatMap(Function.identity())
        .toList();
  }

  private Stream<String> outliers() {
    double limit =
        -new NormalDistribution()
            .inverseCumulativeProbability(FALSE_ALARM / fitted.misses().size());
    List<Fitted.Miss> far =
        fitted.misses().stream().filter(miss -> miss.deviations() > limit).toList();
    return far.stream()
        .max(Comparator.comparingDouble(Fitted.Miss::deviations))
        .map(
            worst ->
                "%s: this reading is %d standard deviations from what the others predict%s. If it is faulty, leave it empty and fit again."
                    .formatted(
                        pilot.places().get(worst.reading()),
                        Math.round(worst.deviations()),
                        far.size() == 1 ? "" : ", the farthest of " + far.size()))
        .stream();
  }

  private Stream<String> copies() {
    Observations data = pilot.observations();
    Set<List<Object>> seen = new HashSet<>();
    List<String> copies = new ArrayList<>();
    for (int i = 0; i < data.readings().size(); i++) {
      Observations.Reading reading = data.readings().get(i);
      if (!reading.isCensored()
          && !seen.add(
              List.of(data.series().get(reading.series()), reading.time(), reading.value()))) {
        copies.add(pilot.places().get(i));
      }
    }
    return copies.stream()
        .limit(1)
        .map(
            place ->
                "%s: this row has the site, time and value of an earlier one (%d in all). Remove rows that are only copies, as they pull the nugget to zero."
                    .formatted(place, copies.size()));
  }

  private Stream<String> variances() {
    List<String> keys =
        Stream.concat(keys(Unknown.Role.VARIANCE), Stream.of(Fitted.NUGGET)).toList();
    double total = keys.stream().mapToDouble(fitted::estimate).sum();
    return keys.stream()
        .filter(key -> fitted.estimate(key) < VANISHED * total)
        .map(
            key ->
                "the estimate of %s is at zero. The data allow up to %s, and the written priors cover that."
                    .formatted(key, SignificantDigits.text(fitted.interval(key).upper())));
  }

  private Stream<String> ranges() {
    double span = fitted.spacing().span();
    double nearest = fitted.spacing().nearest();
    return keys(Unknown.Role.RANGE)
        .flatMap(
            key -> {
              if (fitted.interval(key).upper() > span) {
                return Stream.of(
                    "%s may be longer than the %s that the sites span. The data say little there, so the upper end of its interval rests on the prior."
                        .formatted(key, SignificantDigits.text(span)));
              }
              return fitted.interval(key).lower() < nearest
                  ? Stream.of(
                      "%s may be shorter than the %s between neighbouring sites. Closer sites would tell it from the nugget."
                          .formatted(key, SignificantDigits.text(nearest)))
                  : Stream.empty();
            });
  }

  private Stream<String> time() {
    return pilot.observations().hasTime() && fitted.estimate(Fitted.AUTOCORRELATION) > NEAR_ONE
        ? Stream.of(
            "the autocorrelation is close to 1. A season, a trend or a lasting level at each site"
                + " would do that; give it with --cycle, --covariate or --offsets.")
        : Stream.empty();
  }

  private Stream<String> sampling() {
    return fitted.effectiveDraws() < FEW_DRAWS
        ? Stream.of(
            "the intervals and priors rest on about %d independent draws, and are rough. Compare another --seed, or fit fewer covariance parts."
                .formatted(Math.round(fitted.effectiveDraws())))
        : Stream.empty();
  }

  private Stream<String> keys(Unknown.Role role) {
    return family.unknowns().stream().filter(unknown -> unknown.role() == role).map(Unknown::key);
  }
}
