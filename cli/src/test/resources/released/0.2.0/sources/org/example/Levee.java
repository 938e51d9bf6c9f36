package org.example;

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
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Prior;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

@Doc("Eight gauges that read one water level, each with more noise than the last.")
public final class Levee implements Model.Provider<Levee.Settings> {
  public record Settings(@Doc("The level's standard deviation") @Positive Prior level) {}

  @Override
  public String id() {
    return "levee";
  }

  @Override
  public Model create(Settings settings) {
    return new Model() {
      @Override
      public Domain domain() {
        return () -> IntStream.range(0, 8).mapToObj(i -> Site.at(i, 0)).toList();
      }

      @Override
      public List<Site> targets() {
        return List.of(Site.at(0, 1));
      }

      @Override
      public Field simulate(Block block) {
        Seed seed = block.seed();
        double sd = settings.level().draw(seed.child("sd").generator());
        int length = block.setup().trainingLength();
        double[] level = normals(seed.child("level"), block.draws(), sd);
        double[] past = normals(seed.child("past"), length, sd);
        return sites ->
            new Seen(
                BlockReadings.of(1, read(level, sites, seed.child("readings"))),
                BlockReadings.of(length, read(past, sites, seed.child("training"))),
                BlockReadings.of(1, level));
      }
    };
  }

  private static double[] normals(Seed seed, int count, double sd) {
    return DoubleStream.generate(seed.generator()::nextGaussian).limit(count).map(z -> sd * z).toArray();
  }

  private static double[][] read(double[] level, List<? extends Site> sites, Seed seed) {
    double[][] values = new double[sites.size()][];
    for (int sensor = 0; sensor < values.length; sensor++) {
      double x = sites.get(sensor).x();
      double[] row = normals(seed.child((long) x), level.length, 0.2 + 0.1 * x);
      Arrays.setAll(row, i -> level[i] + row[i]);
      values[sensor] = row;
    }
    return values;
  }

  private record Seen(BlockReadings readings, BlockReadings training, BlockReadings targets)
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
      Arrays.setAll(mean, i -> Arrays.stream(values).mapToDouble(row -> row[i]).sum() / values.length);
      return new double[][] {mean};
    }
  }
}
