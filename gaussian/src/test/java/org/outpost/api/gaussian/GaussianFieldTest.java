package org.outpost.api.gaussian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.InputException;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.gaussian.DenseModel.Cell;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;

class GaussianFieldTest {
  private static final List<Site> TARGETS =
      List.of(Site.at(0.1, 0.1), Site.at(0.4, 0.2), Site.at(0.9, 0.9));

  /** One stands on a target, and two share a spot. */
  private static final List<Site> SENSORS =
      List.of(Site.at(0.3, 0.3), TARGETS.get(1), Site.at(0.3, 0.3), Site.at(0.8, 0.7));

  private static final int TIMES = 3;
  private static final int BLOCKS = 12_000;
  private static final int TRAINING = 2;

  /** A value of a block: its part is draw 0, draw 1 or the training set. */
  private record Variable(int part, Cell cell) {
    double in(Observation seen) {
      if (part == TRAINING) {
        return seen.training().draw(0).get(cell.time(), cell.site());
      }
      return cell.site() < SENSORS.size()
          ? seen.readings().draw(part).get(cell.time(), cell.site())
          : seen.targets().draw(part).get(cell.time(), cell.site() - SENSORS.size());
    }
  }

  /** Five standard errors, since each case makes some 1,500 comparisons. */
  @ParameterizedTest
  @CsvSource({
    "EXPONENTIAL, 0.7, 0.6, false, STATIONARY",
    "GAUSSIAN, 0, -0.5, false, FRESH",
    "SPHERICAL, 0.7, 0.6, true, FRESH"
  })
  void drawsAndTrainingAreIndependentAndHaveTheStatedCovariance(
      Kernel kernel, double nugget, double phi, boolean redrawn, TimeStart start) {
    Plane moments = new Plane(kernel, 0.8, nugget, phi, start);
    DenseModel dense = new DenseModel(moments, SENSORS, TARGETS);
    List<Variable> variables = new ArrayList<>();
    for (int part = 0; part <= TRAINING; part++) {
      for (Cell cell :
          DenseModel.cells(0, SENSORS.size() + (part == TRAINING ? 0 : TARGETS.size()), TIMES)) {
        variables.add(new Variable(part, cell));
      }
    }
    double[][] residuals = new double[variables.size()][BLOCKS];
    for (int block = 0; block < BLOCKS; block++) {
      Observation seen = field(moments, block, 2, TIMES, redrawn).observe(SENSORS);
      for (int i = 0; i < residuals.length; i++) {
        residuals[i][block] = variables.get(i).in(seen) - dense.mean(variables.get(i).cell());
      }
    }

    double[] products = new double[BLOCKS];
    for (int i = 0; i < residuals.length; i++) {
      Variable a = variables.get(i);
      assertMean(residuals[i], 0, a.toString());
      for (int j = 0; j <= i; j++) {
        Variable b = variables.get(j);
        for (int block = 0; block < BLOCKS; block++) {
          products[block] = residuals[i][block] * residuals[j][block];
        }
        // The scale is 0.5 or 2: its mean square is 2.125, and two of them multiply to 1.25².
        boolean oneScale = a.part() != TRAINING || a.cell().time() == b.cell().time();
        double scales = !redrawn ? 1 : oneScale ? 2.125 : 1.25 * 1.25;
        assertMean(
            products,
            a.part() == b.part() ? scales * dense.covariance(a.cell(), b.cell()) : 0,
            a + " with " + b);
      }
    }
  }

  @Test
  void aRedrawnVarianceCoversOneWholeDrawOrOneTrainingRow() {
    Moments onOrOff =
        new Moments() {
          @Override
          public double mean(Site site) {
            return 0;
          }

          @Override
          public double covariance(Site a, Site b) {
            return 1;
          }

          @Override
          public double nugget() {
            return 1;
          }

          @Override
          public double drawScale(RandomGenerator random) {
            return random.nextBoolean() ? 1 : 1e-30;
          }
        };
    Observation seen = field(onOrOff, 1, 60, 60, true).observe(SENSORS);
    Set<Set<Boolean>> draws = new HashSet<>();
    Map<Integer, Set<Boolean>> rows = new HashMap<>();
    for (int draw = 0; draw < 60; draw++) {
      Set<Boolean> on = new HashSet<>();
      seen.readings().draw(draw).forEach((time, sensor, value) -> on.add(Math.abs(value) > 1e-15));
      seen.targets().draw(draw).forEach((time, target, value) -> on.add(Math.abs(value) > 1e-15));
      draws.add(on);
    }
    seen.training()
        .draw(0)
        .forEach(
            (time, sensor, value) ->
                rows.computeIfAbsent(time, key -> new HashSet<>()).add(Math.abs(value) > 1e-15));

    assertThat(draws).isEqualTo(Set.of(Set.of(true), Set.of(false)));
    assertThat(Set.copyOf(rows.values())).isEqualTo(draws);
  }

  /** A smooth kernel on many close targets without a nugget is singular to rounding. */
  @ParameterizedTest
  @CsvSource({"GAUSSIAN, 0, 1", "GAUSSIAN, 0, 3", "EXPONENTIAL, 0.3, 3"})
  void simulatedErrorsAverageToTheKrigingVariance(Kernel kernel, double nugget, int times) {
    RandomGenerator random = new SplittableRandom(1);
    Field field =
        new GaussianField(
            Plane.block(1, 12, 1500, times),
            Plane.sites(random, 300),
            new Plane(kernel, 1.5, nugget, 0.8));
    Observation seen = field.observe(Plane.sites(random, 12));
    assertMean(
        seen.meanSquaredErrors(seen.readings().values()),
        seen.predictor().variance().orElseThrow(),
        "squared error");
  }

  @Property(seed = "1", tries = 40)
  void aFieldThatHasSeenOtherDesignsGivesWhatAFreshOneGives(
      @ForAll long seed, @ForAll boolean redrawn) {
    RandomGenerator random = new SplittableRandom(seed);
    Plane moments = new Plane(Kernel.SPHERICAL, 0.7, 0.1, 0.5);
    Field used = field(moments, seed, 5, 4, redrawn);
    Design design = new Design(Plane.sites(random, 6));
    Map<Design, Observation> seen = new LinkedHashMap<>();
    for (int step = 0; step < 12; step++) {
      design = change(design, random);
      Observation observation = used.observe(design.sites());
      seen.put(design, observation);
      // A search asks only for what its utility needs, so some parts are made late or never.
      switch (random.nextInt(4)) {
        case 0 -> observation.training();
        case 1 -> observation.readings();
        case 2 -> answers(observation);
        default -> {}
      }
      if (random.nextBoolean()) {
        assertThat(answers(observation))
            .isDeepEqualTo(answers(field(moments, seed, 5, 4, redrawn).observe(design.sites())));
      }
    }
    seen.forEach(
        (earlier, observation) ->
            assertThat(answers(observation))
                .isDeepEqualTo(
                    answers(field(moments, seed, 5, 4, redrawn).observe(earlier.sites()))));
  }

  @Test
  void movingTheLastSensorKeepsTheOtherSeriesAndTheTargets() {
    Field field = field(new Plane(Kernel.EXPONENTIAL, 1, 0.1, 0.5), 1, 10, 5, false);
    Observation before = field.observe(SENSORS);
    Observation after = field.observe(new Design(SENSORS).with(3, Site.at(0.8, 0.7001)).sites());

    assertThat(after.targets().values()).isDeepEqualTo(before.targets().values());
    for (int sensor = 0; sensor < 3; sensor++) {
      assertThat(after.readings().series(sensor)).isSameAs(before.readings().series(sensor));
      assertThat(after.training().series(sensor)).isSameAs(before.training().series(sensor));
    }
    // Common random numbers: a small move is a small change, where fresh noise would give about 1.
    assertThat(after.readings().values()[3])
        .isNotEqualTo(before.readings().values()[3])
        .containsExactly(before.readings().values()[3], within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, Infinity", "1, NaN"})
  void parametersThatGiveNoCovarianceAreRefused(double range, double nugget) {
    Plane moments = new Plane(Kernel.EXPONENTIAL, range, nugget, 0);
    assertThatThrownBy(() -> field(moments, 1, 2, 2, false).observe(SENSORS).readings())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("priors gave a variance of");
  }

  private static Field field(Moments moments, long seed, int draws, int length, boolean redrawn) {
    Setup setup = new Plane.Shape(SENSORS.size(), TIMES, length, redrawn, false);
    return new GaussianField(new Block(setup, draws, new Seed(seed)), TARGETS, moments);
  }

  private static Design change(Design design, RandomGenerator random) {
    int sensor = random.nextInt(design.size());
    Site site = Plane.sites(random, 1).get(0);
    return switch (random.nextInt(5)) {
      case 0 -> design.plus(site);
      case 1 -> design.size() > 1 ? design.without(sensor) : design;
      case 2 -> design.without(sensor).plus(design.site(sensor));
      case 3 -> design.with(sensor, design.site(0));
      default -> design.with(sensor, site);
    };
  }

  /** Everything that an observation tells. */
  private static double[][] answers(Observation seen) {
    BlockFlags flags = new BlockFlags(seen.readings());
    flags.sensor(0).set(1, 2 * TIMES);
    double[][] cleaned = new Cleaning(seen.readings(), flags, seen.predictor()).values();
    seen.predictor().impute(cleaned, flags);
    double[][] scores = {
      seen.meanSquaredErrors(cleaned), {seen.predictor().variance().orElseThrow()}
    };
    return Stream.of(
            seen.readings().values(),
            seen.training().values(),
            seen.targets().values(),
            cleaned,
            seen.predictor().predict(cleaned),
            scores)
        .flatMap(Arrays::stream)
        .toArray(double[][]::new);
  }

  private static void assertMean(double[] values, double expected, String what) {
    Estimate mean = Estimate.mean(values);
    assertThat(mean.value()).as(what).isCloseTo(expected, within(5 * mean.se()));
  }
}
