package org.outpost.api.contract;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.outpost.api.contract.Offers.assertBreaks;
import static org.outpost.api.contract.Offers.model;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

class ModelContractTest {
  private enum Flaw {
    NONE,
    TWIN_CANDIDATES,
    IGNORES_SEED,
    RUNNING_GENERATOR,
    REUSES_ARRAYS,
    SHORT_TRAINING,
    NAN_PREDICTION,
    CENTRES_IN_PLACE,
    WRONG_SHORTCUT,
    IMPUTES_ALL
  }

  @Test
  void passesASoundModel() {
    assertThatNoException().isThrownBy(model(new Noise(Flaw.NONE))::verify);
  }

  @ParameterizedTest
  @CsvSource({
    "TWIN_CANDIDATES, shapes, listed twice",
    "IGNORES_SEED, determinism, different seeds",
    "RUNNING_GENERATOR, determinism, saw before",
    "REUSES_ARRAYS, inputs, had handed out",
    "SHORT_TRAINING, shapes, its training readings have 7 times",
    "NAN_PREDICTION, shapes, its predictions include NaN",
    "CENTRES_IN_PLACE, inputs, predicting changed",
    "WRONG_SHORTCUT, determinism, meanSquaredErrors()",
    "IMPUTES_ALL, inputs, impute() changed"
  })
  void catches(Flaw flaw, String rule, String seen) {
    assertBreaks(model(new Noise(flaw)), rule, seen);
  }

  /** Independent values everywhere, and one target that is predicted by the first sensor. */
  private record Noise(Flaw flaw) implements Model {
    @Override
    public Domain domain() {
      return () ->
          IntStream.range(0, 20)
              .mapToObj(i -> Site.at(flaw == Flaw.TWIN_CANDIDATES ? i % 19 : i, 0))
              .toList();
    }

    @Override
    public List<Site> targets() {
      return List.of(Site.at(0, 1));
    }

    @Override
    public Field simulate(Block block) {
      Seed seed = flaw == Flaw.IGNORES_SEED ? new Seed(1) : block.seed();
      RandomGenerator running = seed.generator();
      double[][] kept = new double[block.setup().sensors()][block.draws()];
      return sites -> {
        RandomGenerator random = flaw == Flaw.RUNNING_GENERATOR ? running : seed.generator();
        double[][] values = flaw == Flaw.REUSES_ARRAYS ? kept : PlainNumbers.copy(kept);
        double[][] training =
            new double[sites.size()]
                [flaw == Flaw.SHORT_TRAINING ? 7 : block.setup().trainingLength()];
        double[] target = random.doubles(block.draws()).toArray();
        for (int sensor = 0; sensor < sites.size(); sensor++) {
          double x = sites.get(sensor).x();
          Arrays.setAll(values[sensor], i -> x + random.nextDouble());
        }
        return new Seen(
            flaw,
            BlockReadings.of(1, values),
            BlockReadings.of(training[0].length, training),
            BlockReadings.of(1, target));
      };
    }
  }

  private record Seen(
      Flaw flaw, BlockReadings readings, BlockReadings training, BlockReadings targets)
      implements Observation, Predictor {
    @Override
    public Predictor predictor() {
      return this;
    }

    @Override
    public double mean(int sensor, int time) {
      return 0;
    }

    @Override
    public double[][] predict(double[][] values) {
      double[] predicted = flaw == Flaw.CENTRES_IN_PLACE ? values[0] : values[0].clone();
      predicted[0] -= flaw == Flaw.NAN_PREDICTION ? Double.NaN : 1;
      return new double[][] {predicted};
    }

    @Override
    public double[] meanSquaredErrors(double[][] values) {
      double[] errors = Observation.super.meanSquaredErrors(values);
      errors[1] *= flaw == Flaw.WRONG_SHORTCUT ? 1.001 : 1;
      return errors;
    }

    @Override
    public void impute(double[][] values, BlockFlags flags) {
      if (flaw != Flaw.IMPUTES_ALL) {
        Predictor.super.impute(values, flags);
      }
      Arrays.stream(values).forEach(row -> Arrays.fill(row, 0));
    }
  }
}
