package org.outpost.api.contract;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.outpost.api.contract.Offers.assertBreaks;
import static org.outpost.api.contract.Offers.detector;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Setup;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.SettingException;

class DetectorContractTest {
  private static AnomalyDetector.Trained above(double limit) {
    return (readings, flags) ->
        readings.forEach((time, sensor, value) -> flags.set(time, sensor, value > limit));
  }

  /** A detector that does this to a block, and flags nothing in a single draw. */
  private static AnomalyDetector.Trained inBlocks(BiConsumer<BlockReadings, BlockFlags> work) {
    return new AnomalyDetector.Trained() {
      @Override
      public void flag(Readings readings, Flags flags) {}

      @Override
      public void flagBlock(BlockReadings readings, BlockFlags flags) {
        work.accept(readings, flags);
      }
    };
  }

  @Test
  void passesADetectorThatDrawsFromItsSeed() {
    AnomalyDetector coin =
        training -> {
          RandomGenerator random = training.seed().generator();
          return (readings, flags) ->
              readings.forEach(
                  (time, sensor, value) ->
                      flags.set(time, sensor, value + random.nextGaussian() > 12));
        };
    assertThatNoException().isThrownBy(detector(coin)::verify);
  }

  @Test
  void catchesRandomNumbersOfItsOwn() {
    SplittableRandom own = new SplittableRandom(1);
    assertBreaks(
        detector(training -> above(11 + own.nextDouble())), "determinism", "another answer");
  }

  @Test
  void catchesSortingTheTrainingSetInPlace() {
    AnomalyDetector sorts =
        training -> {
          Arrays.sort(training.series(0).values());
          return above(12);
        };
    assertBreaks(detector(sorts), "inputs", "changed the training readings");
  }

  @Test
  void catchesChangedReadings() {
    assertBreaks(
        detector(training -> inBlocks((readings, flags) -> readings.series(0).missing().clear())),
        "inputs",
        "which readings are missing");
    assertBreaks(
        detector(training -> inBlocks((readings, flags) -> readings.values()[1][0] = 0)),
        "inputs",
        "changed the readings");
  }

  @Test
  void catchesAFlagPastTheEndAndANull() {
    assertBreaks(
        detector(
            training ->
                inBlocks((readings, flags) -> flags.sensor(0).set(flags.draws() * flags.times()))),
        "shapes",
        "past the end");
    assertBreaks(detector(training -> null), "shapes", "train() gave null");
  }

  @Test
  void catchesAShortcutThatDisagrees() {
    assertBreaks(
        detector(training -> inBlocks((readings, flags) -> flags.sensor(0).set(0))),
        "determinism",
        "flagBlock() and flag()");
  }

  @Test
  void catchesLearningFromEarlierDraws() {
    AnomalyDetector adapts =
        training -> {
          double[] highest = {11};
          return (readings, flags) ->
              readings.forEach(
                  (time, sensor, value) -> {
                    flags.set(time, sensor, value > highest[0]);
                    highest[0] = Math.max(highest[0], value);
                  });
        };
    assertBreaks(detector(adapts), "determinism", "one draw changed the flags of another");
  }

  @Test
  void catchesTrainingThatIsKeptInAField() {
    double[] limit = new double[1];
    AnomalyDetector shares =
        training -> {
          limit[0] = training.means()[0];
          return (readings, flags) -> above(limit[0]).flag(readings, flags);
        };
    assertBreaks(detector(shares), "threads", "already trained");
  }

  @Test
  void catchesADerivedValueThatDependsOnTraining() {
    ThreadLocal<Double> limit = new ThreadLocal<>();
    Function<Series, Double> stale = series -> limit.get();
    AnomalyDetector derives =
        training ->
            new AnomalyDetector.Trained() {
              @Override
              public void flag(Readings readings, Flags flags) {
                above(training.means()[0]).flag(readings, flags);
              }

              @Override
              public void flagBlock(BlockReadings readings, BlockFlags flags) {
                limit.set(training.means()[0]);
                above(readings.series(0).derive(stale)).flagBlock(readings, flags);
              }
            };
    assertBreaks(detector(derives), "determinism", "Series.derive()");
  }

  @Test
  void catchesASharedWorkArray() {
    double[] work = new double[1];
    AnomalyDetector races =
        training -> {
          work[0] = training.means()[0];
          // Lets another thread in, however few cores there are.
          LockSupport.parkNanos(2_000_000);
          return above(work[0]);
        };
    assertBreaks(detector(races), "threads", "several threads");
  }

  @Test
  void reportsWhatItThrows() {
    AnomalyDetector assumesTime = training -> (readings, flags) -> readings.get(1, 0);
    assertThatThrownBy(detector(assumesTime)::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("the plugin 'offer' threw")
        .hasCauseInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void triesOnlyShapesThatTheStepAcceptsAndNeedsOne() {
    AnomalyDetector needsLongSeries =
        new AnomalyDetector() {
          @Override
          public Trained train(Training training) {
            return (readings, flags) -> flags.set(299, 0, true);
          }

          @Override
          public void check(Setup setup) {
            if (setup.times() < 300) {
              throw new SettingException("", "it needs 300 times");
            }
          }
        };
    assertBreaks(detector(needsLongSeries), "settings", "it needs 300 times");
    assertThatNoException().isThrownBy(detector(needsLongSeries).withShape(2, 300, 10)::verify);
  }
}
