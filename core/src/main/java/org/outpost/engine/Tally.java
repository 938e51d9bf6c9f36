package org.outpost.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.outpost.api.model.Observation;
import org.outpost.api.score.Confusion;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.score.Sums;

/** The sums from which a design's metrics follow, for one block or for several. */
@SuppressWarnings("EnumOrdinal") // The index is never stored.
public final class Tally implements Outcome {
  private static final int METRICS = Metric.values().length;
  private static final int DRAWS = METRICS;
  private static final int TRUE_POSITIVES = METRICS + 1;
  private static final int FALSE_POSITIVES = METRICS + 2;
  private static final int TRUE_NEGATIVES = METRICS + 3;
  private static final int FALSE_NEGATIVES = METRICS + 4;

  /** The sum of the RMSE that counts the sensors' own gaps, and the blocks that have such gaps. */
  private static final int WITH_GAPS = METRICS + 5;

  private static final int GAPPY_BLOCKS = METRICS + 6;

  /** For each metric that is a mean its sum over draws, NaN if unknown; then the counts. */
  private final double[] sums;

  private final Set<Metric> wanted;
  private @Nullable Map<String, Tally> kinds;

  /** The sums of the utility. */
  private Map<String, double[]> own = Map.of();

  Tally(int draws, Set<Metric> wanted) {
    this(new double[GAPPY_BLOCKS + 1], wanted);
    sums[DRAWS] = draws;
  }

  private Tally(double[] sums, Set<Metric> wanted) {
    this.sums = sums;
    this.wanted = wanted;
  }

  /** One draw that has only these counts. */
  static Tally of(Confusion counts) {
    Tally tally =
        new Tally(
            1, EnumSet.of(Metric.SPECIFICITY, Metric.SENSITIVITY, Metric.ACCURACY, Metric.MCC));
    tally.sums[TRUE_POSITIVES] = (double) counts.truePositives();
    tally.sums[FALSE_POSITIVES] = (double) counts.falsePositives();
    tally.sums[TRUE_NEGATIVES] = (double) counts.trueNegatives();
    tally.sums[FALSE_NEGATIVES] = (double) counts.falseNegatives();
    return tally;
  }

  /** Records the prediction metrics of these values. */
  void addErrors(Observation truth, double[][] values, Metric inverse) {
    double[][] sampled =
        truth instanceof SampledObservation sample ? sample.errorsAndSpreads(values) : null;
    double[] meanSquaredErrors = sampled == null ? truth.meanSquaredErrors(values) : sampled[0];
    double sum = 0;
    double inverseSum = 0;
    for (int draw = 0; draw < meanSquaredErrors.length; draw++) {
      double error = meanSquaredErrors[draw];
      double rmse = Math.sqrt(error);
      double excess = sampled == null ? 0 : sampled[1][draw] / error / error;
      sum += rmse * (1 + excess / 8);
      inverseSum += (1 - 3 * excess / 8) / rmse;
    }
    if (meanSquaredErrors.length != sums[DRAWS] || !Double.isFinite(sum + inverseSum)) {
      throw new IllegalStateException("it must give one finite error above 0 for each draw");
    }
    sums[inverse.ordinal()] = inverseSum;
    if (inverse == Metric.IRMSE) {
      sums[Metric.RMSE.ordinal()] = sum;
      Optional<Observation> wider = truth.withGaps();
      sums[WITH_GAPS] =
          wider.isEmpty()
              ? sum
              : Arrays.stream(wider.get().meanSquaredErrors(values)).map(Math::sqrt).sum();
      sums[GAPPY_BLOCKS] = wider.isEmpty() ? 0 : 1;
    }
  }

  /** Whether the sensors had gaps that are scored apart. */
  boolean hasGaps() {
    return sums[GAPPY_BLOCKS] > 0;
  }

  double rmseWithGaps() {
    return sums[WITH_GAPS] / sums[DRAWS];
  }

  /** Records a metric by its mean over the draws. */
  void addMean(Metric metric, OptionalDouble mean) {
    if (mean.isPresent() && !Double.isFinite(mean.getAsDouble())) {
      throw new IllegalStateException("it gave " + mean.getAsDouble() + " for " + metric);
    }
    sums[metric.ordinal()] = mean.orElse(Double.NaN) * sums[DRAWS];
  }

  /** Counts one sensor's flagged cases against its anomalous ones. */
  void addCases(BitSet anomalous, BitSet flagged, long cases) {
    int positives = flagged.cardinality();
    BitSet both = (BitSet) flagged.clone();
    both.and(anomalous);
    int hits = both.cardinality();
    int misses = anomalous.cardinality() - hits;
    sums[TRUE_POSITIVES] += hits;
    sums[FALSE_POSITIVES] += positives - hits;
    sums[FALSE_NEGATIVES] += misses;
    sums[TRUE_NEGATIVES] += (double) (cases - positives - misses);
  }

  /** Starts the tally of one kind of fault in this block. */
  Tally addKind(String name) {
    if (kinds == null) {
      kinds = new LinkedHashMap<>();
    }
    Tally kind = untouched();
    kinds.put(name, kind);
    return kind;
  }

  int draws() {
    return (int) sums[DRAWS];
  }

  Set<String> kinds() {
    return kinds == null ? Set.of() : kinds.keySet();
  }

  Tally kind(String name) {
    return kinds == null ? untouched() : kinds.getOrDefault(name, untouched());
  }

  /** The tally of a kind that struck no reading in this block. */
  private Tally untouched() {
    Tally kind = new Tally((int) sums[DRAWS], wanted);
    kind.sums[Metric.IRMSE_UNCLEANED.ordinal()] = sums[Metric.IRMSE_PERFECT.ordinal()];
    return kind;
  }

  Tally plus(double sign, Tally other) {
    double[] result = new double[sums.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = sums[i] + sign * other.sums[i];
    }
    Tally both = new Tally(result, wanted);
    own.forEach((name, row) -> both.addRow(name, 1, row));
    other.own.forEach((name, row) -> both.addRow(name, sign, row));
    return both;
  }

  /** As {@link Sums#add}. */
  void add(String name, int index, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalStateException("it added " + value + " to its sum '" + name + "'");
    }
    row(name, index + 1)[index] += value;
  }

  Set<String> names() {
    return own.keySet();
  }

  /** One entry of {@link #means}. */
  double mean(String name, int index) {
    double[] row = own.get(name);
    return row == null || index >= row.length ? 0 : row[index] / sums[DRAWS];
  }

  @Override
  public double[] means(String name) {
    return Arrays.stream(own.getOrDefault(name, new double[0]))
        .map(sum -> sum / sums[DRAWS])
        .toArray();
  }

  private void addRow(String name, double sign, double[] values) {
    double[] row = row(name, values.length);
    for (int i = 0; i < values.length; i++) {
      row[i] += sign * values[i];
    }
  }

  private double[] row(String name, int length) {
    own = own.isEmpty() ? new TreeMap<>() : own;
    return own.compute(
        name,
        (key, row) ->
            row == null
                ? new double[length]
                : row.length < length ? Arrays.copyOf(row, length) : row);
  }

  @Override
  public OptionalDouble find(Metric metric) {
    if (!wanted.contains(metric)) {
      throw new IllegalStateException("it reads " + metric + ", which its metrics() leaves out");
    }
    double sum = sums[metric.ordinal()];
    return switch (metric) {
      case SPECIFICITY -> confusion().specificity();
      case SENSITIVITY -> confusion().sensitivity();
      case ACCURACY -> confusion().accuracy();
      case MCC -> confusion().mcc();
      default -> Double.isNaN(sum) ? OptionalDouble.empty() : OptionalDouble.of(sum / sums[DRAWS]);
    };
  }

  @Override
  public Confusion confusion() {
    Confusion counts =
        new Confusion(
            (long) sums[TRUE_POSITIVES],
            (long) sums[FALSE_POSITIVES],
            (long) sums[TRUE_NEGATIVES],
            (long) sums[FALSE_NEGATIVES]);
    if (counts.accuracy().isEmpty() && !NeededSteps.of(wanted).counting()) {
      throw new IllegalStateException("it reads the counts, but its metrics() need no detection");
    }
    return counts;
  }
}
