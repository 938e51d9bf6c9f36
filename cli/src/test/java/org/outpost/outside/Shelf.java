package org.outpost.outside;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

/** Ten candidates in a row that all read one standard normal value, with a little noise. */
public final class Shelf implements Model.Provider<Fault.Settings> {
  /** The standard deviation of a sensor's noise. */
  public static final double NOISE = 0.5;

  @Override
  public String id() {
    return "shelf";
  }

  @Override
  public Model create(Fault.Settings settings) {
    return new Row(settings.fault());
  }

  private record Place(double x, double y) implements Site {}

  private record Row(Fault fault) implements Model {
    @Override
    public Domain domain() {
      return () -> IntStream.range(0, 10).<Site>mapToObj(i -> new Place(i, 0)).toList();
    }

    @Override
    public List<Site> targets() {
      return List.of(new Place(4.5, 1));
    }

    @Override
    public Field simulate(Block block) {
      fault.strike();
      double[] level = normals(block.seed().child("level"), block.draws());
      int length = block.setup().trainingLength();
      double[] past = normals(block.seed().child("past"), length);
      return sites -> {
        double[][] readings =
            noisy(
                level,
                sites.size() + (fault == Fault.SHAPE ? 1 : 0),
                block.seed().child("readings"));
        readings[0][0] += fault == Fault.NAN ? Double.NaN : 0;
        return new Seen(
            fault,
            BlockReadings.of(1, readings),
            BlockReadings.of(length, noisy(past, sites.size(), block.seed().child("training"))),
            BlockReadings.of(1, level));
      };
    }

    private static double[] normals(Seed seed, int count) {
      return DoubleStream.generate(seed.generator()::nextGaussian).limit(count).toArray();
    }

    private static double[][] noisy(double[] level, int sensors, Seed seed) {
      double[][] values = new double[sensors][];
      for (int sensor = 0; sensor < sensors; sensor++) {
        double[] noise = normals(seed.child(sensor), level.length);
        Arrays.setAll(noise, i -> level[i] + NOISE * noise[i]);
        values[sensor] = noise;
      }
      return values;
    }
  }

  private record Seen(
      Fault fault, BlockReadings readings, BlockReadings training, BlockReadings targets)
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
      double[] mean = new double[values[0].length];
      Arrays.setAll(
          mean, i -> Arrays.stream(values).mapToDouble(row -> row[i]).sum() / values.length);
      mean[0] += fault == Fault.NAN_PREDICTION ? Double.NaN : 0;
      return fault == Fault.PREDICTION_SHAPE ? new double[][] {mean, mean} : new double[][] {mean};
    }

    @Override
    public void impute(double[][] values, BlockFlags flags) {
      if (fault != Fault.NAN_IMPUTATION) {
        Predictor.super.impute(values, flags);
      }
      values[0][0] = Double.NaN;
    }
  }
}
