package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Arrays;

/**
 * The precision-recall and ROC curves of some scores. Equal scores pass a threshold together. The
 * areas are the average precision, a sum over the steps in recall, and the trapezoid rule.
 */
final class ScoreCurves {
  /** A point is drawn where a curve has moved this far. */
  private static final double DRAWN = 0.01;

  private final ArrayNode points = JsonNodeFactory.instance.arrayNode();
  private double averagePrecision;
  private double area;

  /** Takes the scores of the faulty readings and of the sound ones, and sorts them. */
  ScoreCurves(float[] faulty, float[] sound) {
    Arrays.sort(faulty);
    Arrays.sort(sound);
    int hits = 0;
    int alarms = 0;
    double[] drawn = {-1, -1, -1};
    while (hits < faulty.length || alarms < sound.length) {
      float threshold = Math.max(next(faulty, hits), next(sound, alarms));
      int moreHits = hits;
      int moreAlarms = alarms;
      while (moreHits < faulty.length && next(faulty, moreHits) >= threshold) {
        moreHits++;
      }
      while (moreAlarms < sound.length && next(sound, moreAlarms) >= threshold) {
        moreAlarms++;
      }
      double precision = (double) moreHits / (moreHits + moreAlarms);
      averagePrecision += precision * (moreHits - hits);
      area += (double) (moreAlarms - alarms) * (moreHits + hits) / 2;
      hits = moreHits;
      alarms = moreAlarms;
      double recall = (double) hits / faulty.length;
      double rate = (double) alarms / sound.length;
      if (recall - drawn[0] + rate - drawn[2] > DRAWN
          || (Math.abs(precision - drawn[1]) > 5 * DRAWN && points.size() < 400)
          || rate + recall == 2) {
        drawn = new double[] {recall, precision, rate};
        points
            .addObject()
            .put("recall", (float) recall)
            .put("precision", (float) precision)
            .put("false_alarm_rate", (float) rate);
      }
    }
    averagePrecision /= faulty.length;
    area /= (double) faulty.length * sound.length;
  }

  /** NaN without a faulty reading. */
  double precisionRecallArea() {
    return averagePrecision;
  }

  /** NaN without readings of both kinds. */
  double rocArea() {
    return area;
  }

  /** Enough points to draw both curves, from the highest threshold down. */
  ArrayNode points() {
    return points;
  }

  private static float next(float[] sorted, int taken) {
    return taken < sorted.length ? sorted[sorted.length - 1 - taken] : Float.NEGATIVE_INFINITY;
  }
}
