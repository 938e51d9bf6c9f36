package org.outpost.api.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.model.Block;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.model.Observation;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/** The closed form and the smoothed model, against dense algebra and against plain simulation. */
class ExpectedErrorTest {
  private record Square(List<Site> targets, int times, Function<Block, Moments> prior)
      implements GaussianModel {
    @Override
    public Domain domain() {
      return () -> targets;
    }

    @Override
    public Moments moments(Block block) {
      return prior.apply(block);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EXPONENTIAL, 0.1, 2, STATIONARY",
    "GAUSSIAN, 1e-8, 1, FRESH",
    "SPHERICAL, 0.01, 3, FRESH"
  })
  void followsSensorsThatComeAndGo(Kernel kernel, double nugget, int times, TimeStart start) {
    RandomGenerator random = new Seed(1).generator();
    Plane plane = new Plane(kernel, 0.7, nugget, 0.6, start);
    List<Site> sites = Plane.sites(random, 9);
    List<Site> targets = Plane.sites(random, 5);
    double[] weights = {0, 0.5, 1, 1.5, 2};
    ExpectedError error =
        new Square(targets, times, block -> plane)
            .expectedError(Plane.block(1, 1, 1, times).setup(), sites, weights, 3)
            .orElseThrow();
    List<Site> sensors = new ArrayList<>();
    for (int step = 0; step < 200; step++) {
      int site = random.nextInt(sites.size());
      if (sensors.size() > 1
          && sensors.contains(sites.get(site))
          && random.nextInt(6) < sensors.size()) {
        sensors.remove(sites.get(site));
        error.remove(site);
      } else if (sensors.size() < 6) {
        sensors.add(sites.get(site));
        error.add(site);
      }
      if (random.nextInt(4) == 0) {
        int other = random.nextInt(sites.size());
        List<Site> more = Stream.concat(sensors.stream(), Stream.of(sites.get(other))).toList();
        assertThat(error.ifAdded()[other])
            .isCloseTo(dense(plane, more, targets, weights, times), withinPercentage(1e-4));
        assertThat(error.value())
            .isCloseTo(dense(plane, sensors, targets, weights, times), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void aFewPointsStandForAWidePrior() {
    RandomGenerator random = new Seed(2).generator();
    List<Site> sensors = Plane.sites(random, 6);
    Square model =
        new Square(
            Plane.sites(random, 20),
            1,
            block ->
                new Plane(
                    Kernel.EXPONENTIAL,
                    Math.exp(block.seed().generator().nextGaussian()),
                    0.05,
                    0));
    Estimate mean =
        Estimate.mean(
            IntStream.range(0, 4000)
                .mapToObj(i -> model.simulate(Plane.block(i, 6, 1, 1)).observe(sensors))
                .mapToDouble(seen -> seen.predictor().variance().orElseThrow())
                .toArray());
    double[] weights = Rows.filled(20, 1);
    ExpectedError error =
        model.expectedError(Plane.block(1, 6, 1, 1).setup(), sensors, weights, 5).orElseThrow();
    IntStream.range(0, 6).forEach(error::add);
    // The points are chosen among 96 draws, whose mean has this standard error.
    double se = mean.se() * Math.sqrt(4000.0 / 96);
    assertThat(error.value()).isBetween(mean.value() - 3 * se, mean.value() + 3 * se);
  }

  /** The mean square is exact. Its root and inverse root are within the share that is stated. */
  @ParameterizedTest
  @CsvSource({
    "EXPONENTIAL, 0.1, 1, 0.005, FRESH",
    "EXPONENTIAL, 0.1, 8, 0.005, FRESH",
    "EXPONENTIAL, 0.1, 8, 0.005, STATIONARY",
    "GAUSSIAN, 1e-4, 1, 0.05, FRESH"
  })
  void aSmoothedModelHasTheErrorsOfTheSimulatedOne(
      Kernel kernel, double nugget, int times, double share, TimeStart start) {
    RandomGenerator random = new Seed(3).generator();
    List<Site> sensors = Plane.sites(random, 7);
    Square model =
        new Square(Plane.sites(random, 40), times, b -> new Plane(kernel, 1, nugget, 0.8, start));
    double[][] exact = errors(model, sensors, times);
    double[][] smooth = errors(model.smoothed().orElseThrow(), sensors, times);
    for (double power : new double[] {1, 0.5, -0.5}) {
      Estimate wanted = moment(exact, power);
      Estimate gap = moment(smooth, power).minus(wanted);
      assertThat(Math.abs(gap.value()))
          .as("power " + power)
          .isLessThan(3 * gap.se() + (power == 1 ? 0 : share * wanted.value()));
    }
  }

  /** Errors in many blocks, where every fifth reading of the first sensor is 2 too high. */
  private static double[][] errors(Model model, List<Site> sensors, int times) {
    double[][] errors = new double[100][];
    for (int block = 0; block < errors.length; block++) {
      Observation seen = model.simulate(Plane.block(block, 7, 400 / times, times)).observe(sensors);
      double[][] values = seen.readings().values();
      double[] truth = values[0];
      values[0] = new double[truth.length];
      Arrays.setAll(values[0], i -> truth[i] + (i % 5 == 0 ? 2 : 0));
      errors[block] = seen.meanSquaredErrors(values);
    }
    return errors;
  }

  private static Estimate moment(double[][] errors, double power) {
    return Estimate.mean(
        Arrays.stream(errors)
            .mapToDouble(b -> Arrays.stream(b).map(e -> Math.pow(e, power)).average().orElseThrow())
            .toArray());
  }

  private static double dense(
      Plane plane, List<Site> sensors, List<Site> targets, double[] weights, int times) {
    DenseModel model = new DenseModel(plane, sensors, targets);
    return IntStream.range(0, targets.size())
        .mapToDouble(
            t ->
                weights[t]
                    * model.meanConditionalVariance(
                        DenseModel.cells(sensors.size() + t, 1, times),
                        DenseModel.cells(0, sensors.size(), times)))
        .average()
        .orElseThrow();
  }
}
