package org.outpost.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outpost.spatial.Models.SQUARE;
import static org.outpost.spatial.Models.assertRefused;
import static org.outpost.spatial.Models.observe;
import static org.outpost.spatial.Models.predictor;
import static org.outpost.spatial.Models.site;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.outpost.api.Model;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Site;

/** The covariance that the keys stand for, as kriging and simulation show it. */
class ProcessTest {
  /** One target, at (0, 0). */
  private static final String CENTRE = "region: {box: [-10, -10, 10, 10]}, targets: {grid: [1, 1]}";

  private final Models models;

  ProcessTest(@TempDir Path folder) {
    models = new Models(folder);
  }

  static Stream<Arguments> kernels() {
    return Stream.of(
        kernel("range: 7", h -> Math.exp(-3 * h / 7)),
        kernel("kernel: exponential, decay: 0.4", h -> Math.exp(-0.4 * h)),
        kernel("kernel: gaussian, range: 7", h -> Math.exp(-3 * h * h / 49)),
        kernel("kernel: gaussian, decay: 0.4", h -> Math.exp(-0.4 * h * h)),
        kernel(
            "kernel: spherical, range: 7",
            h -> h > 7 ? 0 : 1 - 1.5 * h / 7 + 0.5 * Math.pow(h / 7, 3)));
  }

  private static Arguments kernel(String keys, DoubleUnaryOperator correlation) {
    return Arguments.of(keys, correlation);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void oneSensorsWeightIsItsCovarianceOverItsVariance(
      String keys, DoubleUnaryOperator correlation) {
    Model model = models.of(CENTRE, keys, "variance: 3, nugget: 1");
    for (double h : new double[] {0, 0.1, 1, 3.5, 6.9, 7, 7.1, 12}) {
      double weight = predictor(model, 0.6 * h, -0.8 * h).predict(new double[][] {{1}})[0][0];
      assertThat(weight)
          .as("at %s", h)
          .isCloseTo(3 * correlation.applyAsDouble(h) / 4, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({"'nugget: 0.5', 0.5", "'nugget_ratio: 0.5', 2", "'times: 1', 0"})
  void aTargetKeepsItsNuggetUnderASensor(String key, double nugget) {
    Model model = models.of(CENTRE, "variance: 4, range: 5", key);
    assertThat(predictor(model, 0, 0).variance())
        .hasValueCloseTo(4 + nugget - 16 / (4 + nugget), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "'times: 2, autocorrelation: -0.6', 1.18 times the variance",
    "'autocorrelation: {uniform: [0, 1]}', training readings",
    "'times: 50, autocorrelation: 0.3',",
    "'times: 50, autocorrelation: 0.9, start: fresh',",
    "'times: 50, autocorrelation: 0.9, start: stationary',"
  })
  void warnsWhereAStartThatNobodyChoseChangesTheVariance(String keys, @Nullable String words) {
    List<String> warnings = models.of(CENTRE, "variance: 4, range: 5", keys).warnings();
    if (words == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(words, "model.start");
    }
  }

  @ParameterizedTest
  @CsvSource({"'times: 2', 1.36", "'times: 2, start: stationary', 1"})
  void timeHasTheStatedAutocorrelation(String keys, double growth) {
    Model model = models.of(CENTRE, "variance: 4, range: 5, mean: 7, autocorrelation: -0.6", keys);
    BlockReadings readings = observe(model, site(model, 1, 1), 1, 20_000, false).readings();
    double[] values = readings.values()[0];

    assertThat(readings.times()).isEqualTo(2);
    assertMean(20_000, draw -> (values[2 * draw] - 7) * (values[2 * draw + 1] - 7), -0.6 * 4);
    assertMean(20_000, draw -> Math.pow(values[2 * draw + 1] - 7, 2), growth * 4);
  }

  /** With a variance uniform from 1 to 9, its mean is 5 and its mean square 91 / 3. */
  @ParameterizedTest
  @CsvSource({"false, 30.3333", "true, 25"})
  void drawsAndTrainingRowsShareTheVarianceUnlessItIsRedrawn(boolean redrawn, double product) {
    Model model = models.of(CENTRE, "variance: {uniform: [1, 9]}, range: 5");
    Site sensor = site(model, 1, 1);
    double[][] values = new double[100_000][];
    for (int block = 0; block < values.length; block++) {
      Observation seen = observe(model, sensor, block, 2, redrawn);
      values[block] =
          Stream.of(seen.readings(), seen.training())
              .flatMapToDouble(r -> Arrays.stream(r.values()[0]))
              .map(v -> v * v)
              .toArray();
    }
    for (int i = 0; i < 4; i++) {
      int one = i;
      assertMean(values.length, block -> values[block][one], 5);
      assertMean(
          values.length, block -> values[block][one] * values[block][(one + 1) % 4], product);
    }
  }

  @Test
  void aTableGivesEachBlockOneRowOfParameters() {
    String table = models.file("draws.csv", "mean,sigma2,range,nugget_ratio\n1,2,3,1\n2,4,6,3\n");
    Model model =
        models.of(CENTRE, "parameter_draws: {file: " + table + ", columns: {variance: sigma2}}");
    Set<Double> means = new HashSet<>();
    for (int block = 0; block < 20; block++) {
      Predictor predictor = observe(model, site(model, 1, 0), block, 1, false).predictor();
      means.add(predictor.mean(0, 0));
      double expected = predictor.mean(0, 0) == 1 ? 4 - Math.exp(-2) : 16 - Math.exp(-1);
      assertThat(predictor.variance()).hasValueCloseTo(expected, within(1e-12));
    }
    assertThat(means).containsOnly(1.0, 2.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "range: 1 | variance | missing",
        "variance: 1 | range | missing",
        "variance: 1, range: 1, decay: 1 | decay | not both",
        "variance: 1, range: 1, nugget: 1, nugget_ratio: 1 | nugget_ratio | not both",
        "variance: 1, range: 1, kernel: linear | kernel | use spherical",
        "variance: 1, decay: 1, kernel: spherical | decay | give 'range'"
      })
  void refusesKeysThatGiveNoCovariance(String keys, String key, String words) {
    assertRefused(() -> models.of(SQUARE, keys), key, words);
  }

  @Test
  void aRedrawnVarianceNeedsANuggetThatFollowsIt() {
    Model absolute = models.plain(SQUARE, "nugget: 0.1");
    Model relative = models.plain(SQUARE, "nugget_ratio: 0.1");
    Model none = models.plain(SQUARE);
    absolute.check(Models.setup(absolute, false));
    relative.check(Models.setup(relative, true));
    none.check(Models.setup(none, true));
    assertRefused(() -> absolute.check(Models.setup(absolute, true)), "nugget", "nugget_ratio");
  }

  private static void assertMean(int count, IntToDoubleFunction value, double expected) {
    Estimate mean = Estimate.mean(IntStream.range(0, count).mapToDouble(value).toArray());
    assertThat(mean.value()).isCloseTo(expected, within(4 * mean.se()));
  }
}
