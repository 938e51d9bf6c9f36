package org.outpost.api.contract;

import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.outpost.api.Seed;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;

/** Readings and flags as plain numbers. */
final class PlainNumbers {
  private PlainNumbers() {}

  static double[][] copy(double[][] table) {
    return Arrays.stream(table).map(double[]::clone).toArray(double[][]::new);
  }

  /** A copy of the rows of several tables, one after the other. */
  static double[][] join(double[][]... tables) {
    return copy(Arrays.stream(tables).flatMap(Arrays::stream).toArray(double[][]::new));
  }

  /** The indices of the marked readings. */
  static double[] of(BitSet marks) {
    return marks.stream().asDoubleStream().toArray();
  }

  static double[][] of(BlockFlags flags) {
    return IntStream.range(0, flags.sensors())
        .mapToObj(s -> of(flags.sensor(s)))
        .toArray(double[][]::new);
  }

  /** Flags on a tenth of the readings, and on all those of the first draw. */
  static BlockFlags randomFlags(BlockReadings readings, Seed seed) {
    RandomGenerator random = seed.child("flags").generator();
    BlockFlags flags = new BlockFlags(readings);
    for (int sensor = 0; sensor < flags.sensors(); sensor++) {
      for (int i = 0; i < flags.draws() * flags.times(); i++) {
        flags.sensor(sensor).set(i, i < flags.times() || random.nextDouble() < 0.1);
      }
    }
    return flags;
  }

  /** Whether only marked readings differ. */
  static boolean differOnlyAt(BitSet marks, double[] before, double[] after) {
    return IntStream.range(0, before.length).allMatch(i -> marks.get(i) || before[i] == after[i]);
  }

  /** Requires finite readings in the old shape, of which only flagged ones are new. */
  static void requireCleaned(String who, double[][] before, double[][] after, BlockFlags flags) {
    Rule.requireTable("the readings after " + who, after, before.length, before[0].length);
    for (int sensor = 0; sensor < before.length; sensor++) {
      Rule.INPUTS.require(
          differOnlyAt(flags.sensor(sensor), before[sensor], after[sensor]),
          "%s changed a reading that is not flagged",
          who);
    }
  }
}
