package org.outpost.detectors.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.outpost.api.Plugin;
import org.outpost.api.Seed;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Training;

class FlagNothingTest {
  @Test
  void passesEvenAWildReading() {
    BlockReadings readings = BlockReadings.of(1, new double[] {0, 1e9});
    BlockFlags flags = new BlockFlags(readings);
    Training training = new Training(BlockReadings.of(2, new double[] {0, 1}), null, new Seed(1));
    new FlagNothing().create(new Plugin.NoSettings()).train(training).flagBlock(readings, flags);
    assertThat(flags.sensor(0).stream()).isEmpty();
  }
}
