package org.outpost.anomaly;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.outpost.api.readings.Contamination;

/**
 * When a sensor is at fault. A reading outside an episode starts one with probability p, and an
 * episode's length is geometric with mean d, so in the long run a share p d / (p d + 1 - p) of the
 * readings is covered. Each draw starts from that state. This timing is Outpost's own; {@link
 * #SOURCE} describes the kinds of fault.
 */
final class Episodes {
  static final String SOURCE =
      "Leigh et al. (2019), A framework for automated anomaly detection in high frequency"
          + " water-quality data from in situ sensors";
  static final String DOI = "10.1016/j.scitotenv.2019.02.085";
  static final String PROBABILITY = "The chance that a reading outside an episode starts one";
  static final String DURATION = "The mean number of readings in an episode, which is geometric";

  private final double probability;
  private final double duration;
  private final double logNoEnd;
  private final @Nullable String risk;

  /** Receives the part of an episode that lies within a draw. */
  @FunctionalInterface
  interface Visitor {
    /**
     * Receives the times from one, up to but not including another.
     *
     * @param age the episode's readings before the draw began
     */
    void visit(int draw, int from, int to, long age);
  }

  Episodes(double probability, double duration, @Nullable String risk) {
    this.probability = probability;
    this.duration = duration;
    this.logNoEnd = Math.log1p(-1 / duration);
    this.risk = risk;
  }

  void visit(Contamination sensor, Visitor visitor) {
    double chance = Math.min(1, probability * sensor.withRisk(risk).risk());
    if (chance == 0) {
      return;
    }
    double logNoStart = Math.log1p(-chance);
    // An episode may run on from before a draw's first time.
    double underWay = chance * (duration - 1) / (chance * (duration - 1) + 1);
    RandomGenerator random = sensor.random();
    int times = sensor.times();
    // Gaps have no memory, so what is left of one carries over to the next draw.
    long gap = geometric(logNoStart, random);
    for (int draw = 0; draw < sensor.draws(); draw++) {
      int time = 0;
      if (underWay > 0 && random.nextDouble() < underWay) {
        time = end(0, times, random);
        visitor.visit(draw, 0, time, 1 + geometric(logNoEnd, random));
      }
      while (gap < times - time) {
        int from = time + (int) gap;
        time = end(from, times, random);
        visitor.visit(draw, from, time, 0);
        gap = geometric(logNoStart, random);
      }
      gap -= times - time;
    }
  }

  private int end(int from, int times, RandomGenerator random) {
    return (int) Math.min(times, from + 1 + geometric(logNoEnd, random));
  }

  /** The number of failures before a success, given the logarithm of a failure's chance. */
  private static long geometric(double logFailure, RandomGenerator random) {
    return (long) Math.min(random.nextExponential() / -logFailure, 1e15);
  }
}
