package org.outpost.api.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.InputException;
import org.outpost.api.gaussian.Parameters.Support;
import org.outpost.api.search.Estimate;
import org.outpost.api.settings.Prior;
import org.outpost.api.settings.SettingException;

class ParametersTest {
  private static final Mean NO_MEAN = new Mean(null, Map.of());

  private static final Prior UNIFORM =
      new Prior() {
        @Override
        public double draw(RandomGenerator random) {
          return random.nextDouble();
        }

        @Override
        public double lower() {
          return 0;
        }

        @Override
        public double upper() {
          return 1;
        }
      };

  @TempDir Path folder;

  @Test
  void priorsAreFixedWithinABlockAndIndependentOtherwise() {
    Parameters parameters = new Parameters(null);
    Parameter first = parameters.require("range", UNIFORM, Support.POSITIVE);
    double[] ranges = values(first);
    double[] variances = values(parameters.require("variance", UNIFORM, Support.POSITIVE));
    parameters.finish();

    assertThat(values(first)).isEqualTo(ranges).doesNotHaveDuplicates();
    assertThat(Estimate.mean(ranges).value())
        .isCloseTo(0.5, within(4 / Math.sqrt(12.0 * ranges.length)));
    assertUncorrelated(ranges, variances);
  }

  @Test
  void aBlockTakesOneWholeRowAndEveryRowIsAsLikely() throws IOException {
    Parameters parameters = table("lp__,variance,range\n-7,1,10\n-8,2,20\n-9,3,30\n", Map.of());
    double[] variances = values(parameters.require("variance", null, Support.POSITIVE));
    double[] ranges = values(parameters.require("range", null, Support.POSITIVE));
    double[] nuggets = values(parameters.require("nugget", UNIFORM, Support.NOT_NEGATIVE));
    parameters.finish();

    assertThat(ranges).isEqualTo(Arrays.stream(variances).map(v -> 10 * v).toArray());
    assertUncorrelated(variances, nuggets);
    for (double variance : new double[] {1, 2, 3}) {
      double count = Arrays.stream(variances).filter(v -> v == variance).count();
      assertThat(count)
          .isCloseTo(variances.length / 3.0, within(4 * Math.sqrt(variances.length * 2 / 9.0)));
    }
  }

  @Test
  void aFreeDrawTakesAnyRow() throws IOException {
    Parameter variance =
        table("variance\n1\n2\n3\n", Map.of()).require("variance", null, Support.POSITIVE);
    RandomGenerator random = new SplittableRandom(1);
    assertThat(DoubleStream.generate(() -> variance.draw(random)).limit(100))
        .containsOnly(1.0, 2.0, 3.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tail_up.range\n2.5\n",
        "x,tail_up_range\n1,2.5\n",
        "\"\",\"Tail_Up.Range\"\r\n\"1\",2.5\r\n",
        "x;tail_up.range\n1;2,5\n",
        "# model = ssn\n"
            + "lp__,tail_up.range\n"
            + "# Adaptation terminated\n"
            + "-3,2.5e0\n"
            + "# Elapsed Time: 1 s\n"
      })
  void readsTablesAsStanRAndSpreadsheetsWriteThem(String text) throws IOException {
    assertThat(values(table(text, Map.of()).require("tail_up.range", null, Support.POSITIVE)))
        .containsOnly(2.5);
  }

  @Test
  void aMappedColumnGivesOnlyTheKeyThatItIsMappedTo() throws IOException {
    Parameters parameters =
        table("Range,sigma2\n4,5\n", Map.of("decay", "range", "variance", "sigma2"));
    assertThat(parameters.find("range", null, Support.POSITIVE)).isEmpty();
    assertThat(values(parameters.require("decay", null, Support.POSITIVE))).containsOnly(4);
    assertThat(values(parameters.require("variance", null, Support.POSITIVE))).containsOnly(5);
  }

  @Test
  void aParameterThatIsLeftOutIsZeroOrRefused() {
    Parameters parameters = new Parameters(null);
    assertThat(values(parameters.orZero("nugget", null, Support.NOT_NEGATIVE))).containsOnly(0);
    assertRefused(() -> parameters.require("range", null, Support.POSITIVE), "range", "missing");
  }

  @ParameterizedTest
  @CsvSource({
    "POSITIVE, 0, above 0",
    "NOT_NEGATIVE, -0.1, 0 or more",
    "CORRELATION, -1.01, from -1 to 1"
  })
  void aValueOutOfRangeIsRefusedWithItsLine(Support support, String value, String words)
      throws IOException {
    Parameters parameters = table("a,b\n1,1\n1," + value + "\n", Map.of());
    assertThatThrownBy(() -> parameters.find("b", null, support))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("draws.csv:3", "'b'", value + " must be " + words);
  }

  @ParameterizedTest
  @CsvSource({
    "NA, b, draws.csv:3",
    "Inf, b, draws.csv:3",
    "3 km, b, draws.csv:3",
    "1, phi, no column 'phi'"
  })
  void aCellOrColumnWithoutNumbersIsRefused(String cell, String column, String words)
      throws IOException {
    Parameters parameters = table("a,b\n1,1\n1," + cell + "\n", Map.of("range", column));
    assertThatThrownBy(() -> parameters.find("range", null, Support.REAL))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aTableThatIsEmptyUnusedOrInConflictIsRefused() throws IOException {
    assertRefused(() -> table("range,variance\n", Map.of()), "parameter_draws", "no rows");
    assertRefused(
        () -> table("range\n1\n", Map.of()).find("range", UNIFORM, Support.POSITIVE),
        "range",
        "also given by the column 'range'");

    Parameters unused = table("phi\n1\n", Map.of());
    assertRefused(
        () -> unused.require("range", null, Support.POSITIVE), "range", "draws.csv are: 'phi'");
    unused.require("range", UNIFORM, Support.POSITIVE);
    assertRefused(unused::finish, "parameter_draws", "is named as a parameter (range)");

    Parameters misspelt = table("phi\n1\n", Map.of("rnage", "phi"));
    misspelt.require("range", UNIFORM, Support.POSITIVE);
    assertRefused(
        misspelt::finish,
        "parameter_draws.columns",
        "'rnage' is not a parameter of this model; use range");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mean.intercept,mean.coefficients.dist_m",
        "mean_intercept,mean_coefficients_dist_m",
        "Mean,Mean.Coefficients.dist_m"
      })
  void aTrendFindsItsColumnsUnderEverySpelling(String header) throws IOException {
    Parameters parameters = table(header + "\n100,10\n", Map.of());
    Trend trend = new Trend(new Mean(null, Map.of("elev", Prior.fixed(-1))), parameters);
    parameters.finish();

    assertThat(trend.covariates()).containsExactly("elev", "dist_m");
    assertThat(trend.in(Plane.block(1, 1, 1, 1)).applyAsDouble(new double[] {2, 3})).isEqualTo(128);
  }

  @Test
  void aTrendTakesMappedColumns() throws IOException {
    Trend trend =
        new Trend(
            NO_MEAN,
            table(
                "beta.1,beta.2\n100,10\n",
                Map.of("mean.intercept", "beta.1", "mean.coefficients.elev", "beta.2")));
    assertThat(trend.covariates()).containsExactly("elev");
    assertThat(trend.in(Plane.block(1, 1, 1, 1)).applyAsDouble(new double[] {2})).isEqualTo(120);
  }

  @Test
  void aTrendWithNoTermsIsZero() {
    assertThat(
            new Trend(NO_MEAN, new Parameters(null))
                .in(Plane.block(1, 1, 1, 1))
                .applyAsDouble(new double[0]))
        .isZero();
  }

  private Parameters table(String text, Map<String, String> columns) throws IOException {
    return new Parameters(
        new ParameterDraws(Files.writeString(folder.resolve("draws.csv"), text), columns));
  }

  private static double[] values(Parameter parameter) {
    return IntStream.range(0, 3000)
        .mapToDouble(seed -> parameter.in(Plane.block(seed, 1, 1, 1)))
        .toArray();
  }

  private static void assertUncorrelated(double[] a, double[] b) {
    assertThat(new PearsonsCorrelation().correlation(a, b))
        .isCloseTo(0, within(4 / Math.sqrt(a.length)));
  }

  private static void assertRefused(ThrowingCallable action, String key, String words) {
    assertThatThrownBy(action)
        .isInstanceOfSatisfying(SettingException.class, e -> assertThat(e.key()).isEqualTo(key))
        .hasMessageContaining(words);
  }
}
