package org.outpost.utility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;
import org.outpost.api.Utility;
import org.outpost.api.score.Confusion;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.utility.Dual.Detection;

class UtilitiesTest {
  private static final Confusion COUNTS = new Confusion(6, 10, 90, 4);

  /** Like the engine's outcomes, it knows only the metrics that the utility has named. */
  private record Given(Set<Metric> named, Confusion confusion) implements Outcome {
    @Override
    public OptionalDouble find(Metric metric) {
      assertThat(named).contains(metric);
      return switch (metric) {
        case IRMSE -> OptionalDouble.of(5);
        case IRMSE_UNCLEANED -> OptionalDouble.of(4);
        case IRMSE_PERFECT -> OptionalDouble.of(8);
        case RMSE -> OptionalDouble.of(0.3);
        case KRIGING_VARIANCE -> OptionalDouble.of(0.02);
        case SPECIFICITY -> confusion.specificity();
        case SENSITIVITY -> confusion.sensitivity();
        case ACCURACY -> confusion.accuracy();
        case MCC -> confusion.mcc();
        default -> OptionalDouble.empty();
      };
    }
  }

  @ParameterizedTest
  @CsvSource({
    "irmse, 5",
    "irmse_uncleaned, 4",
    "irmse_perfect, 8",
    "rmse, -0.3",
    "kriging-variance, -0.02",
    "specificity, 0.9",
    "sensitivity, 0.6",
    "accuracy, 0.872727",
    "mcc, 0.407705"
  })
  void eachMetricIsAUtilityToMaximise(String id, double expected) {
    Utility utility = single(id);
    assertThat(utility.metrics()).hasSize(1);
    assertThat(value(utility, COUNTS)).isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "1, SPECIFICITY, 4.5",
    "2, SPECIFICITY, 4.05",
    "0, SPECIFICITY, 5",
    "1, SENSITIVITY, 3",
    "1, ACCURACY, 4.363636",
    "1, MCC, 2.038526"
  })
  void dualIsIrmseTimesAPowerOfDetection(double weight, Detection detection, double expected) {
    assertThat(value(dual(weight, detection), COUNTS)).isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.5, -2.5", "1, -1.25", "2, -0.3125"})
  void aNegativeMccIsNeverRewarded(double weight, double expected) {
    assertThat(value(dual(weight, Detection.MCC), new Confusion(3, 5, 3, 5))).isEqualTo(expected);
  }

  @Test
  void withNoWeightDetectionMayBeUndefined() {
    assertThat(value(dual(0, Detection.MCC), new Confusion(0, 0, 10, 0))).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({
    "SENSITIVITY, 0, 1, 9, 0, Raise the anomalies' probability",
    "MCC, 0, 1, 9, 0, Raise the anomalies' probability",
    "SPECIFICITY, 9, 0, 0, 1, Lower the anomalies' probability",
    "MCC, 0, 0, 9, 1, the detector flags nothing"
  })
  void anUndefinedMetricIsRefusedWithItsCause(
      Detection detection, int tp, int fp, int tn, int fn, String cause) {
    String id = detection.name().toLowerCase(Locale.ROOT);
    for (Utility utility : List.of(single(id), dual(1, detection))) {
      assertThatThrownBy(() -> value(utility, new Confusion(tp, fp, tn, fn)))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("needs " + id, "undefined", cause);
    }
  }

  private static Utility single(String id) {
    for (Utility.Provider<?> provider : ServiceLoader.load(Utility.Provider.class)) {
      if (provider.id().equals(id)) {
        return ((SingleMetric) provider).create(new Plugin.NoSettings());
      }
    }
    throw new AssertionError("no utility is called " + id);
  }

  private static Utility dual(double weight, Detection detection) {
    return new Dual().create(new Dual.Settings(weight, detection));
  }

  private static double value(Utility utility, Confusion counts) {
    return utility.value(new Given(utility.metrics(), counts));
  }
}
