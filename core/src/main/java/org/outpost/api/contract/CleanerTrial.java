package org.outpost.api.contract;

import java.util.Arrays;
import org.outpost.api.Cleaner;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Step;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Cleaning;

/** Has a cleaner replace random readings, and all those of one draw. */
final class CleanerTrial implements Trial {
  @Override
  public double[][] answer(Step step, Setup setup, Seed seed) {
    Scene scene = new Scene(setup, seed);
    BlockReadings readings = BlockReadings.of(setup.times(), scene.faulty());
    BlockFlags flags = PlainNumbers.randomFlags(readings, seed);
    double[][] flagged = PlainNumbers.of(flags);
    Cleaning cleaning = new Cleaning(readings, flags, scene.truth().predictor());
    ((Cleaner) step).clean(cleaning);
    Rule.INPUTS.require(Arrays.deepEquals(flagged, PlainNumbers.of(flags)), "it changed the flags");
    PlainNumbers.requireCleaned("clean()", readings.values(), cleaning.values(), flags);
    return cleaning.values();
  }
}
