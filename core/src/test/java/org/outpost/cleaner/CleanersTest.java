package org.outpost.cleaner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outpost.api.Cleaner;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;
import org.outpost.api.Seed;
import org.outpost.api.gaussian.GaussianField;
import org.outpost.api.gaussian.Moments;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.readings.Series;
import org.outpost.api.space.Site;
import org.outpost.engine.Dimensions;

class CleanersTest {
  /** Two sensors, two draws and two times. */
  private final BlockReadings readings =
      BlockReadings.of(2, new double[] {1, 2, 3, 4}, new double[] {5, 6, 7, 8});

  /** A model that knows its mean, which changes with time, and cannot impute. */
  private static final class MeanOnly implements Predictor {
    @Override
    public double mean(int sensor, int time) {
      return 100 + 10 * sensor + time;
    }

    @Override
    public double[][] predict(double[][] values) {
      return values;
    }
  }

  /** Mean 1, and a correlation of 0.5 between any two sites. */
  private static final class Exchangeable implements Moments {
    @Override
    public double mean(Site site) {
      return 1;
    }

    @Override
    public double covariance(Site a, Site b) {
      return 3;
    }

    @Override
    public double nugget() {
      return 3;
    }
  }

  @Test
  void noneKeepsFlaggedReadings() {
    assertThat(clean(new KeepFlagged(), new MeanOnly())).isDeepEqualTo(readings.values());
  }

  @Test
  void priorMeanTakesTheMeanOfThatSensorAndTime() {
    assertThat(clean(new PriorMean(), new MeanOnly()))
        .isDeepEqualTo(new double[][] {{1, 101, 3, 101}, {5, 6, 110, 111}});
    assertThat(readings.values()[0]).containsExactly(1, 2, 3, 4);
  }

  @Test
  void interpolateDrawsALineWithinEachDrawAndSkipsMissingReadings() {
    assertThat(clean(new StraightLine(), new MeanOnly()))
        .isDeepEqualTo(new double[][] {{1, 1, 3, 3}, {5, 6, 110, 111}});
    BitSet missing = BitSet.valueOf(new long[] {0b100});
    BlockReadings gappy =
        new BlockReadings(List.of(new Series(5, new double[] {2, 99, 99, 99, 10}, missing)));
    BlockFlags flags = new BlockFlags(gappy);
    flags.sensor(0).or(BitSet.valueOf(new long[] {0b1010}));
    Cleaning cleaning = new Cleaning(gappy, flags, new MeanOnly());
    new StraightLine().create(new Plugin.NoSettings()).clean(cleaning);
    assertThat(cleaning.values()[0]).containsExactly(2, 4, 99, 8, 10);
  }

  @Test
  void krigingRegressesOnTheKeptReadings() {
    Block block = new Block(new Dimensions(2, 2, 2, false, false), 2, new Seed(1));
    Field field = new GaussianField(block, List.of(Site.at(0, 0)), new Exchangeable());
    double[][] cleaned =
        clean(
            new ConditionalMean(),
            field.observe(List.of(Site.at(1, 0), Site.at(2, 0))).predictor());

    assertThat(cleaned[0]).containsExactly(new double[] {1, 3.5, 3, 1}, within(1e-12));
    assertThat(cleaned[1]).containsExactly(new double[] {5, 6, 2, 1}, within(1e-12));
  }

  @Test
  void krigingIsRefusedWhereTheModelCannotImpute() {
    assertThatThrownBy(() -> clean(new ConditionalMean(), new MeanOnly()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cleaner: prior-mean");
  }

  private double[][] clean(Cleaner.Provider<Plugin.NoSettings> cleaner, Predictor predictor) {
    BlockFlags flags = new BlockFlags(readings);
    flags.sensor(0).set(1);
    flags.sensor(0).set(3);
    flags.sensor(1).set(2, 4);
    Cleaning cleaning = new Cleaning(readings, flags, predictor);
    cleaner.create(new Plugin.NoSettings()).clean(cleaning);
    return cleaning.values();
  }
}
