package org.outpost.api.gaussian;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The squared error of kriging without the prediction. With u the whitened readings the prediction
 * is B'u, so its squared error is y'y - 2 u'By + u'BB'u. By and BB' are kept with the sensors,
 * which leaves no loop over the targets. Weights on the targets stand in the middle of each
 * product. It holds work space, for one field.
 */
final class SquaredErrors {
  /** The share of the targets' sum of squares below which a difference from it is rounding. */
  private static final double ROUNDING = 1e-15;

  /** Long rows are taken in tiles of at most this many entries, which stay in the nearest cache. */
  private static final int TILE = 320;

  private final TargetField targets;
  private final int times;
  private final int tile;
  private double[][] whitened = new double[0][];

  SquaredErrors(TargetField targets, int times) {
    this.targets = targets;
    this.times = times;
    int tiles = (targets.length() - 1) / TILE + 1;
    this.tile = (targets.length() - 1) / tiles + 1;
  }

  /** For each draw, the mean over targets and times. */
  double[] of(List<Sensor> sensors, double[][] values) {
    double[] totals = targets.squares(times);
    double[] errors = totals.clone();
    subtractGains(sensors, values, null, errors);
    double share = 1.0 / targets.size() / times;
    for (int draw = 0; draw < errors.length; draw++) {
      errors[draw] = Math.max(errors[draw], ROUNDING * totals[draw]) * share;
    }
    return errors;
  }

  /**
   * For each draw, the mean square by which the predictions from these values differ from those
   * from the true ones: u'BB'u, with u the whitened difference.
   */
  double[] shifts(List<Sensor> sensors, double[][] values, double[][] truth) {
    double[] shifts = new double[targets.length() / times];
    subtractGains(sensors, values, truth, shifts);
    Rows.scale(shifts, 1.0 / targets.size() / times);
    return shifts;
  }

  private void subtractGains(
      List<Sensor> sensors, double[][] values, double @Nullable [][] truth, double[] errors) {
    int length = targets.length();
    if (whitened.length < sensors.size()) {
      whitened = new double[sensors.size()][tile];
    }
    double[] term = new double[tile];
    double[] halfGain = new double[tile];
    for (int done = 0; done < length; done += tile) {
      // The last tile ends with the row, and so may overlap the one before.
      int start = Math.min(done, length - tile);
      Arrays.fill(halfGain, 0);
      for (int i = 0; i < sensors.size(); i++) {
        Sensor sensor = sensors.get(i);
        System.arraycopy(values[i], start, whitened[i], 0, tile);
        System.arraycopy(truth == null ? sensor.projection() : truth[i], start, term, 0, tile);
        if (truth != null) {
          Rows.add(whitened[i], -1, term);
          Arrays.fill(term, 0);
        }
        sensor.whiten(whitened, truth == null ? sensor.mean() : 0);
        Rows.addAll(term, -1, sensor.halfGram(), whitened, i + 1);
        Rows.addProduct(halfGain, term, whitened[i]);
      }
      subtract(halfGain, start, done, errors);
    }
  }

  /** Takes the gains of a tile, from one entry of the row on, off their draws' errors. */
  private void subtract(double[] halfGain, int start, int from, double[] errors) {
    int end = start + tile;
    for (int draw = from / times, i = from; i < end; draw++) {
      double sum = 0;
      for (int last = Math.min(end, (draw + 1) * times); i < last; i++) {
        sum += halfGain[i - start];
      }
      errors[draw] -= 2 * sum;
    }
  }
}
