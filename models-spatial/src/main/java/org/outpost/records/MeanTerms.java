package org.outpost.records;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.outpost.geodata.recording.TimeStep;

/**
 * What each station's mean is linear in, besides a constant.
 *
 * @param yearly the harmonics of the year
 * @param daily those of the day
 * @param centre the time at which the trend is 0
 * @param span the time in which it rises by 1
 */
record MeanTerms(int yearly, int daily, boolean trend, double centre, double span) {
  private static final double DAY = 86_400;
  static final double YEAR = 365.2425 * DAY;
  private static final int MOST_HARMONICS = 3;

  /** The terms are chosen on so many stations. */
  static final int STATIONS_TRIED = 60;

  /** The cycles that predict the folds best, among those that the times could show. */
  static MeanTerms cycles(History history) {
    double[] times = history.times();
    double span = times[times.length - 1] - times[0];
    double step = span / (times.length - 1);
    History some = history.sample(STATIONS_TRIED);
    Comparator<Map.Entry<MeanTerms, Double>> byError = Map.Entry.comparingByValue();
    MeanTerms best = new MeanTerms(0, 0, false, times[0] + span / 2, span);
    for (double period : history.dated() ? new double[] {DAY, YEAR} : new double[0]) {
      MeanTerms before = best;
      int most =
          span + step < period
              ? 0
              : (int) Math.min(MOST_HARMONICS, (period / TimeStep.typical(times) - 1) / 2);
      if (most > 0) {
        best =
            IntStream.rangeClosed(0, most)
                .mapToObj(
                    count ->
                        period == DAY ? before.with(0, count) : before.with(count, before.daily))
                .map(terms -> Map.entry(terms, new Means(some, terms).errorInFolds()))
                .min(byError)
                .orElseThrow()
                .getKey();
      }
    }
    return best;
  }

  MeanTerms withTrend() {
    return new MeanTerms(yearly, daily, true, centre, span);
  }

  /** The constant and each term at a time. */
  double[] at(double time) {
    double[] row = new double[1 + 2 * (yearly + daily) + (trend ? 1 : 0)];
    row[0] = 1;
    for (int k = 0; k < yearly + daily; k++) {
      double angle =
          2
              * Math.PI
              * (k < yearly ? (k + 1) * (time / YEAR % 1) : (k + 1 - yearly) * (time / DAY % 1));
      row[1 + 2 * k] = Math.sin(angle);
      row[2 + 2 * k] = Math.cos(angle);
    }
    if (trend) {
      row[row.length - 1] = 2 * (time - centre) / span;
    }
    return row;
  }

  private MeanTerms with(int years, int days) {
    return new MeanTerms(years, days, trend, centre, span);
  }
}
