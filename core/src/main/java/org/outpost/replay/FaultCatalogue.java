package org.outpost.replay;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.readings.Contamination;
import org.outpost.api.settings.SettingException;

/**
 * Faults to pick from. Each starts at a reading with the same chance, and one may be under way when
 * a draw begins.
 *
 * @param probability the chance that a reading starts one
 * @param scale the readings' standard deviation, if it is not to be taken from each sensor's own in
 *     a block
 * @param risk the covariate that multiplies that chance
 * @param ends the running sum of the faults' lengths
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
record FaultCatalogue(
    List<Fault> faults,
    double probability,
    @Nullable Double scale,
    @Nullable String risk,
    long[] ends)
    implements AnomalyGenerator {
  static final String SCALE =
      "The size, in the readings' unit, of a fault of one standard deviation; by default the spread"
          + " of each sensor's true readings";

  /**
   * One fault.
   *
   * @param errors what it adds to each reading, in standard deviations
   * @param stuck whether it then holds its first value, in place of the later errors
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  record Fault(String kind, double[] errors, boolean stuck) {}

  static FaultCatalogue of(
      List<Fault> faults, double probability, @Nullable Double scale, @Nullable String risk) {
    long[] ends = faults.stream().mapToLong(fault -> fault.errors().length).toArray();
    Arrays.parallelPrefix(ends, Long::sum);
    return new FaultCatalogue(faults, probability, scale, risk, ends);
  }

  @Override
  public void contaminate(Contamination sensor) {
    double chance = Math.min(1, probability * sensor.withRisk(risk).risk());
    Map<String, Contamination> kinds = new TreeMap<>();
    faults.forEach(fault -> kinds.computeIfAbsent(fault.kind(), sensor::kind));
    double size = scale != null ? scale : spread(sensor);
    RandomGenerator random = sensor.random();
    long total = ends[ends.length - 1];
    double busy = chance * ((double) total / ends.length - 1);
    for (int draw = 0; draw < sensor.draws(); draw++) {
      long time = 0;
      if (random.nextDouble() < busy / (1 + busy)) {
        // A long fault is the likelier to be under way, and any of its later readings may be the
        // first.
        int index;
        long left;
        do {
          long reading = random.nextLong(total);
          index = Math.abs(Arrays.binarySearch(ends, reading) + 1);
          left = ends[index] - reading;
        } while (left == faults.get(index).errors().length);
        time =
            apply(faults.get(index), kinds, draw, left - faults.get(index).errors().length, size);
      }
      for (time += gap(chance, random); time < sensor.times(); time += gap(chance, random)) {
        time = apply(faults.get(random.nextInt(faults.size())), kinds, draw, time, size);
      }
    }
  }

  private static long gap(double chance, RandomGenerator random) {
    return (long) Math.min(random.nextExponential() / -Math.log1p(-chance), 1e15);
  }

  /**
   * Lays a fault over a draw from a time, which may be before its start, and gives the time after
   * it.
   */
  private static long apply(
      Fault fault, Map<String, Contamination> kinds, int draw, long start, double size) {
    Contamination sensor = Objects.requireNonNull(kinds.get(fault.kind()));
    long end = start + fault.errors().length;
    int first = (int) Math.max(0, start);
    double held = sensor.get(draw, first) + size * fault.errors()[(int) (first - start)];
    for (int time = first; time < Math.min(end, sensor.times()); time++) {
      sensor.set(
          draw,
          time,
          fault.stuck()
              ? held
              : sensor.get(draw, time) + size * fault.errors()[(int) (time - start)]);
    }
    return end;
  }

  private static double spread(Contamination sensor) {
    double[] values = new double[sensor.draws() * sensor.times()];
    if (values.length < 2) {
      throw new SettingException(
          "scale", "a block has one reading, so it has no spread; give the scale, or more draws");
    }
    Arrays.setAll(values, i -> sensor.get(i / sensor.times(), i % sensor.times()));
    return Math.sqrt(StatUtils.variance(values));
  }
}
