package org.outpost.api.contract;

import java.util.Arrays;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Step;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Training;

/** Trains a detector and has it flag a block. */
final class DetectorTrial implements Trial {
  @Override
  public double[][] answer(Step step, Setup setup, Seed seed) {
    Scene scene = new Scene(setup, seed);
    Training training = scene.training();
    BlockReadings readings = scene.readings();
    BlockReadings untouched = scene.readings();
    BlockFlags flags = flag(train(step, training), readings);
    for (int sensor = 0; sensor < setup.sensors(); sensor++) {
      Rule.INPUTS.require(
          Arrays.equals(
              training.series(sensor).values(), scene.truth().training().series(sensor).values()),
          "it changed the training readings. Series.values() is no copy; clone it first");
      Rule.INPUTS.require(
          readings.series(sensor).missing().equals(untouched.series(sensor).missing()),
          "it changed which readings are missing");
      Rule.SHAPES.require(
          flags.sensor(sensor).length() <= Scene.DRAWS * setup.times(),
          "it flagged a reading past the end of the block");
    }
    Rule.INPUTS.require(
        Arrays.deepEquals(readings.values(), untouched.values()),
        "it changed the readings. Series.values() is no copy; clone it first");
    return PlainNumbers.of(flags);
  }

  @Override
  public void inspect(Step step, Setup setup, Seed seed) {
    Scene scene = new Scene(setup, seed);
    Scene other = new Scene(setup, seed.child("other"));
    double[][] expected = answer(step, setup, seed);

    AnomalyDetector.Trained earlier = train(step, scene.training());
    train(step, other.training());
    Rule.THREADS.require(
        Arrays.deepEquals(expected, PlainNumbers.of(flag(earlier, scene.readings()))),
        "training it on other data changed a detector that was already trained. Keep what it"
            + " learns in the object that train() returns");

    Rule.DETERMINISM.require(
        Arrays.deepEquals(
            expected, PlainNumbers.of(flagEach(train(step, scene.training()), scene.readings()))),
        "flagBlock() and flag() give different flags");

    BlockReadings seen = scene.readings();
    flag(train(step, other.training()), seen);
    Rule.DETERMINISM.require(
        Arrays.deepEquals(expected, PlainNumbers.of(flag(train(step, scene.training()), seen))),
        "its flags depend on who saw a series before. A function for Series.derive() may depend"
            + " on nothing but the series");

    requireIndependentDraws(step, scene, other, setup.times());
  }

  /** Replaces the first half of the draws, which must leave the flags of the rest as they were. */
  private static void requireIndependentDraws(Step step, Scene scene, Scene other, int times) {
    int half = Scene.DRAWS / 2 * times;
    int end = Scene.DRAWS * times;
    double[][] mixed = scene.faulty();
    double[][] replacement = other.faulty();
    for (int sensor = 0; sensor < mixed.length; sensor++) {
      System.arraycopy(replacement[sensor], 0, mixed[sensor], 0, half);
    }
    BlockFlags before = flag(train(step, scene.training()), scene.readings());
    BlockFlags after = flag(train(step, scene.training()), scene.withGaps(mixed));
    for (int sensor = 0; sensor < mixed.length; sensor++) {
      Rule.DETERMINISM.require(
          before.sensor(sensor).get(half, end).equals(after.sensor(sensor).get(half, end)),
          "the readings of one draw changed the flags of another. Draws are independent, so start"
              + " each from what training gave");
    }
  }

  private static AnomalyDetector.Trained train(Step step, Training training) {
    AnomalyDetector.Trained trained = ((AnomalyDetector) step).train(training);
    Rule.SHAPES.require(trained != null, "train() gave null");
    return trained;
  }

  private static BlockFlags flag(AnomalyDetector.Trained trained, BlockReadings readings) {
    BlockFlags flags = new BlockFlags(readings);
    trained.flagBlock(readings, flags);
    return flags;
  }

  private static BlockFlags flagEach(AnomalyDetector.Trained trained, BlockReadings readings) {
    BlockFlags flags = new BlockFlags(readings);
    for (int draw = 0; draw < readings.draws(); draw++) {
      trained.flag(readings.draw(draw), flags.draw(draw));
    }
    return flags;
  }
}
