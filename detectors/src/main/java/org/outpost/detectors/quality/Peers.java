package org.outpost.detectors.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.outpost.api.readings.Readings;

/**
 * Which sensors move with each one, and at what lag, by their departures from their moving medians.
 */
final class Peers {
  /** A fault that lasts half of this has become the sensor's level, and the check has recovered. */
  private static final int WINDOW = 3 * Medians.WINDOW;

  private static final int MOST_PEERS = 8;
  private static final int TERMS = 3;
  private static final int[] LAGS = {
    0, 1, -1, 2, -2, 3, -3, 4, -4, 6, -6, 8, -8, 12, -12, 16, -16, 24, -24, 32, -32
  };
  private static final int MOST_TIMES = 2000;

  /** Products of departures that choosing all sensors' peers may take. */
  private static final double MOST_PRODUCTS = 1e9;

  /** A term must explain this share of what is left, and more than chance would. */
  private static final double WORTH = 0.05;

  /** The limit is so many times the error that one in a thousand exceeds in training. */
  private static final double FACTOR = 2.5;

  /** That error is taken to be at least so many median errors, as it is for a normal one. */
  private static final double LEAST_RARE = 5;

  /** The second prediction is the weaker, so its score counts so many times. */
  private static final double SECOND_OPINION = 2;

  private static final double CLIP = 5;

  private final int[][] peers;

  /** For each sensor up to two predictions, from different peers. */
  private final List<List<Opinion>> opinions = new ArrayList<>();

  private final double[] scales;

  /** A prediction, with its median error in training and the limit in such errors. */
  private record Opinion(List<Term> terms, double usual, double limit) {}

  private record Term(int sensor, int lag, double weight) {}

  /** The scores of one draw. */
  interface Scores {
    void raise(int sensor, Trace trace, Verdicts verdicts);
  }

  Peers(Readings training, DoubleConsumer progress) {
    int sensors = training.sensors();
    int times = training.times();
    scales = new double[sensors];
    Arrays.fill(scales, 1);
    float[][] departures = departures(training);
    for (int sensor = 0; sensor < sensors; sensor++) {
      float[] own = departures[sensor];
      scales[sensor] =
          Math.sqrt(
                  IntStream.range(0, times)
                      .mapToDouble(t -> (double) own[t] * own[t])
                      .filter(Double::isFinite)
                      .average()
                      .orElse(0))
              + 1e-30;
      for (int time = 0; time < times; time++) {
        own[time] /= (float) scales[sensor];
      }
    }
    peers =
        closest(
            departures,
            evenly(
                times,
                (int) Math.max(100, Math.min(MOST_TIMES, MOST_PRODUCTS / sensors / sensors))));
    int[] sample = evenly(times, MOST_TIMES);
    for (int sensor = 0; sensor < sensors; sensor++) {
      List<Opinion> own = new ArrayList<>();
      List<Integer> free = new ArrayList<>(Arrays.stream(peers[sensor]).boxed().toList());
      while (own.size() < 2) {
        List<Term> terms = pursue(sensor, free, departures, sample);
        if (terms.isEmpty()) {
          break;
        }
        free.remove(Integer.valueOf(terms.get(0).sensor()));
        own.add(opinion(sensor, terms, Trace.of(training, sensor)));
      }
      opinions.add(own);
      progress.accept((sensor + 1.0) / sensors);
    }
  }

  private Opinion opinion(int sensor, List<Term> terms, Trace training) {
    double[] errors =
        Arrays.stream(errors(sensor, new Opinion(terms, 0, 0), training))
            .filter(error -> error > 0)
            .toArray();
    double usual = Math.max(Medians.quantile(errors.length, i -> errors[i], 0.5), 0.02);
    Medians around = new Medians(errors.length, i -> errors[i], WINDOW, true);
    double rare =
        Medians.quantile(errors.length, i -> errors[i] / Math.max(usual, around.at(i)), 0.999);
    return new Opinion(terms, usual, FACTOR * Math.max(LEAST_RARE, rare));
  }

  /** The sensors that are most like one. */
  int[] of(int sensor) {
    return peers[sensor];
  }

  /** Where a peer is far out too, they see the same thing at sizes that training did not show. */
  Scores score(Readings readings) {
    float[][] departures = departures(readings);
    return (sensor, trace, verdicts) -> {
      List<Opinion> own = opinions.get(sensor);
      double[] scores =
          own.isEmpty() ? new double[0] : scores(sensor, own.get(0), trace, departures);
      // A faulty peer spoils a prediction, so a second one must agree.
      if (own.size() > 1 && Arrays.stream(scores).anyMatch(score -> score > 0.5)) {
        double[] second = scores(sensor, own.get(1), trace, departures);
        Arrays.setAll(scores, i -> Math.min(scores[i], Math.max(0.5, SECOND_OPINION * second[i])));
      }
      for (int i = 0; i < scores.length; i++) {
        verdicts.raise(
            i,
            scores[i] > 0.5 && isShared(sensor, trace.times()[i], departures) ? 0.5 : scores[i],
            "neighbours");
      }
    };
  }

  private double[] scores(int sensor, Opinion opinion, Trace trace, float[][] departures) {
    double[] errors = errors(sensor, opinion, trace);
    Medians around = new Medians(errors.length, i -> errors[i], WINDOW, true);
    double[] scores = new double[errors.length];
    for (int i = 0; i < errors.length; i++) {
      int time = trace.times()[i];
      double own = Math.abs(departures[sensor][time]);
      scores[i] = Math.min(errors[i], own) / opinion.usual() / opinion.limit();
      if (scores[i] > Verdicts.SLIGHT) {
        double predicted =
            opinion.terms().stream()
                .mapToDouble(
                    term -> term.weight() * at(departures[term.sensor()], time - term.lag()))
                .sum();
        // Where the prediction has moved farther than the reading, it is a peer that is at fault.
        scores[i] =
            Math.max(
                Verdicts.SLIGHT,
                Math.abs(predicted) > own
                    ? 0
                    : scores[i] / Math.max(1, around.at(i) / opinion.usual()));
      }
    }
    return scores;
  }

  private boolean isShared(int sensor, int time, float[][] departures) {
    float own = departures[sensor][time];
    for (int peer : peers[sensor]) {
      for (int lag : LAGS) {
        double other = at(departures[peer], time - lag) * Math.signum(own);
        if (other > Math.max(CLIP, Math.abs(own) / 10)) {
          return true;
        }
      }
    }
    return false;
  }

  /** In units of each sensor's usual departure, and NaN in a gap. */
  private float[][] departures(Readings readings) {
    float[][] departures = new float[readings.sensors()][readings.times()];
    for (int sensor = 0; sensor < departures.length; sensor++) {
      Arrays.fill(departures[sensor], Float.NaN);
      Trace trace = Trace.of(readings, sensor);
      Medians levels = new Medians(trace.length(), i -> trace.values()[i], WINDOW, true);
      for (int i = 0; i < trace.length(); i++) {
        departures[sensor][trace.times()[i]] =
            (float)
                Math.max(
                    -1e15, Math.min(1e15, (trace.values()[i] - levels.at(i)) / scales[sensor]));
      }
    }
    return departures;
  }

  /**
   * How far each reading less its prediction lies from the moving median of that; as usual where a
   * peer is missing.
   */
  private double[] errors(int sensor, Opinion opinion, Trace trace) {
    Readings readings = trace.source();
    double[] left = new double[trace.length()];
    int[] at = new int[left.length];
    int count = 0;
    for (int i = 0; i < left.length; i++) {
      double rest = trace.values()[i] / scales[sensor];
      for (Term term : opinion.terms()) {
        int time = trace.times()[i] - term.lag();
        boolean read =
            time >= 0 && time < readings.times() && !readings.isMissing(time, term.sensor());
        rest -=
            read
                ? term.weight() * readings.get(time, term.sensor()) / scales[term.sensor()]
                : Double.NaN;
      }
      if (Double.isFinite(rest)) {
        at[count] = i;
        left[count++] = rest;
      }
    }
    Medians levels = new Medians(count, i -> left[i], WINDOW, true);
    double[] errors = new double[left.length];
    Arrays.fill(errors, opinion.usual());
    for (int i = 0; i < count; i++) {
      errors[at[i]] = Math.abs(left[i] - levels.at(i));
    }
    return errors;
  }

  /**
   * Matching pursuit: each term is the peer and lag that explain most of what the ones before left.
   */
  private List<Term> pursue(int sensor, List<Integer> among, float[][] departures, int[] times) {
    double[] left = clipped(departures[sensor], times, 0);
    List<Term> chosen = new ArrayList<>();
    while (chosen.size() < TERMS) {
      Term best = null;
      double most = Math.max(WORTH, 20.0 / times.length) * dot(left, left);
      for (int peer : among) {
        for (int lag : LAGS) {
          double[] other = clipped(departures[peer], times, lag);
          double weight = dot(left, other) / dot(other, other);
          double explained = weight * dot(left, other);
          if (explained > most) {
            most = explained;
            best = new Term(peer, lag, weight);
          }
        }
      }
      if (best == null) {
        break;
      }
      chosen.add(best);
      double[] other = clipped(departures[best.sensor()], times, best.lag());
      for (int i = 0; i < left.length; i++) {
        left[i] -= best.weight() * other[i];
      }
    }
    return chosen;
  }

  private static int[][] closest(float[][] departures, int[] times) {
    double[][] rows =
        Arrays.stream(departures).map(own -> clipped(own, times, 0)).toArray(double[][]::new);
    int[][] closest = new int[rows.length][];
    for (int sensor = 0; sensor < rows.length; sensor++) {
      int self = sensor;
      double[] likeness =
          Arrays.stream(rows).mapToDouble(other -> -Math.abs(dot(rows[self], other))).toArray();
      closest[sensor] =
          IntStream.range(0, rows.length)
              .filter(other -> other != self)
              .boxed()
              .sorted(Comparator.comparingDouble(other -> likeness[other]))
              .limit(MOST_PEERS)
              .mapToInt(Integer::intValue)
              .toArray();
    }
    return closest;
  }

  private static double[] clipped(float[] values, int[] times, int lag) {
    double[] some = new double[times.length];
    for (int i = 0; i < some.length; i++) {
      double value = at(values, times[i] - lag);
      some[i] =
          Math.abs(value) > CLIP ? Math.copySign(CLIP, value) : Double.isNaN(value) ? 0 : value;
    }
    return some;
  }

  private static double at(float[] values, int time) {
    return time < 0 || time >= values.length ? Double.NaN : values[time];
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static int[] evenly(int length, int most) {
    int count = Math.min(length, most);
    return IntStream.range(0, count).map(i -> (int) ((long) i * length / count)).toArray();
  }
}
