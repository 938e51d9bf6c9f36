package org.outpost.replay;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Seed;
import org.outpost.api.readings.Contamination;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;

/**
 * Faults with the figures of six labelled river records. One starts at every 1,500th reading. Of
 * 100, 80 last up to four readings, 10 up to a hundred, and 10 longer; those hold over nine tenths
 * of the faulty readings. Sizes are spread evenly in their logarithm.
 */
@AutoService(AnomalyGenerator.Provider.class)
@Doc(
    "Faults as river sensors have them, for those with no record to replay: mostly brief, while a"
        + " few that last for hundreds of readings hold nearly all the faulty ones.")
@Cite(value = FieldFaults.SOURCE, doi = FieldFaults.DOI)
public final class FieldFaults implements AnomalyGenerator.Provider<FieldFaults.Settings> {
  static final String SOURCE =
      "Leigh et al. (2019), A framework for automated anomaly detection in high frequency"
          + " water-quality data from in situ sensors";
  static final String DOI = "10.1016/j.scitotenv.2019.02.085";

  private static final int COUNT = 500;
  private static final double SMALLEST = 0.1;
  private static final double LARGEST = 15;
  private static final List<String> LASTING =
      List.of("level-shift", "noise", "drift", "noise", "level-shift", "drift", "stuck");

  /** The keys of {@code field}. */
  public record Settings(
      @Doc("The chance that a reading starts a fault") @Default("0.00065") @Range(min = 0, max = 1)
          double probability,
      @Doc(FaultCatalogue.SCALE) @Positive @Nullable Double scale,
      @Doc(Contamination.RISK) @Nullable String risk) {}

  @Override
  public String id() {
    return "field";
  }

  @Override
  public AnomalyGenerator create(Settings settings) {
    // The seed is fixed, because the faults belong to the preset and not to a run.
    RandomGenerator random = new Seed(0).child("field").generator();
    List<FaultCatalogue.Fault> faults = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      double rank = (i + 0.5) / COUNT;
      int length = length(rank);
      String kind = rank < 0.8 ? "spike" : LASTING.get(i % LASTING.size());
      double size =
          (i % 2 == 0 ? 1 : -1) * SMALLEST * Math.pow(LARGEST / SMALLEST, i * 0.618034 % 1);
      double[] errors = new double[length];
      Arrays.setAll(
          errors,
          time ->
              switch (kind) {
                case "noise" -> size * random.nextGaussian();
                case "drift" -> 2 * size * (time + 1) / length;
                default -> size;
              });
      faults.add(new FaultCatalogue.Fault(kind, errors, kind.equals("stuck")));
    }
    return FaultCatalogue.of(faults, settings.probability(), settings.scale(), settings.risk());
  }

  /** The quantile function of the lengths. */
  private static int length(double rank) {
    if (rank < 0.8) {
      return rank < 0.62 ? 1 : rank < 0.72 ? 2 : rank < 0.77 ? 3 : 4;
    }
    return (int)
        (rank < 0.9 ? 5 * Math.pow(20, (rank - 0.8) * 10) : 101 * Math.pow(13, (rank - 0.9) * 10));
  }
}
