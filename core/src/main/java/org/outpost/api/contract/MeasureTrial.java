package org.outpost.api.contract;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.Measure;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Step;
import org.outpost.api.score.LabelledSeries;

/** Has a measure value a noisy detector on a series with a few events, and on one with none. */
final class MeasureTrial implements Trial {
  private static final int LENGTH = 400;

  @Override
  public double[][] answer(Step step, Setup setup, Seed seed) {
    RandomGenerator random = seed.generator();
    BitSet anomalous = new BitSet();
    random.ints(4, 0, LENGTH - 10).forEach(start -> anomalous.set(start, start + 10));
    double[] scores =
        IntStream.range(0, LENGTH)
            .mapToDouble(i -> random.nextGaussian() + (anomalous.get(i) ? 2 : 0))
            .toArray();
    BitSet flagged = new BitSet();
    IntStream.range(0, LENGTH).filter(i -> scores[i] > 2).forEach(flagged::set);
    double[] readings = random.doubles(LENGTH).toArray();
    double[] values =
        Stream.of(anomalous, new BitSet())
            .mapToDouble(
                labels ->
                    ((Measure) step).value(new LabelledSeries(readings, labels, flagged, scores)))
            .toArray();
    Rule.SHAPES.require(
        Double.isFinite(values[0]) && !Double.isInfinite(values[1]),
        "its values are %s",
        Arrays.toString(values));
    return new double[][] {values};
  }
}
