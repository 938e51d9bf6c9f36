package org.outpost.api.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;
import org.outpost.api.space.Site;

/**
 * One block of a Gaussian model. The targets are simulated once. Each sensor is then simulated
 * given the targets and the sensors before it, so a design costs only the sensors in which it
 * differs from the last one, and those after them.
 */
public final class GaussianField implements Field {
  private final Moments moments;
  private final int times;
  private final Seed seed;
  private final boolean smooth;
  private final double @Nullable [] scales;
  private final TargetField targets;
  private final SquaredErrors errors;
  private final Noise sensorNoise;
  private final Noise trainingNoise;
  private final List<Sensor> sensors = new ArrayList<>();
  private @Nullable ErrorSpread spread;

  /** The field of a block, whose parameters give these moments. */
  public GaussianField(Block block, List<Site> targets, Moments moments) {
    this(block, targets, moments, false);
  }

  /** A smooth field simulates only its sensors, and has its errors from {@link ErrorSpread}. */
  GaussianField(Block block, List<Site> targets, Moments moments, boolean smooth) {
    Setup setup = block.setup();
    this.seed = block.seed().child("field");
    this.smooth = smooth;
    int draws = block.draws();
    int length = setup.trainingLength();
    boolean redrawn = setup.redrawsVariance();
    this.moments = moments;
    this.times = setup.times();
    this.scales = redrawn ? scales(moments, seed.child("draw scales"), draws, times) : null;
    double[] rowScales = redrawn ? scales(moments, seed.child("row scales"), length, 1) : null;
    this.targets =
        new TargetField(
            moments,
            targets,
            new Noise(seed.child("targets"), draws, times, moments, scales),
            !smooth);
    this.errors = new SquaredErrors(this.targets, times);
    this.sensorNoise = new Noise(seed.child("sensors"), draws, times, moments, scales);
    this.trainingNoise = new Noise(seed.child("training"), 1, length, moments, rowScales);
  }

  private GaussianField(GaussianField plain, double[] weights) {
    this.moments = plain.moments;
    this.times = plain.times;
    this.seed = plain.seed;
    this.smooth = plain.smooth;
    this.scales = plain.scales;
    this.targets = new TargetField(plain.targets, weights);
    this.errors = new SquaredErrors(targets, times);
    this.sensorNoise = plain.sensorNoise;
    this.trainingNoise = plain.trainingNoise;
  }

  /** The memory that a field holds, for {@link org.outpost.api.Model#fieldBytes}. */
  public static long bytes(Setup setup, int draws, int targets) {
    long row = (long) draws * setup.times();
    long target = row + targets;
    long sensor = 3 * row + 2L * (targets + setup.trainingLength() + setup.sensors());
    return Double.BYTES * (targets * target + setup.sensors() * sensor);
  }

  @Override
  public Observation observe(List<Site> sites) {
    int shared = 0;
    while (shared < Math.min(sensors.size(), sites.size())
        && sensors.get(shared).site().equals(sites.get(shared))) {
      shared++;
    }
    sensors.subList(shared, sensors.size()).clear();
    for (int i = shared; i < sites.size(); i++) {
      sensors.add(new Sensor(sites.get(i), sensors, moments, targets));
    }
    return new View(List.copyOf(sensors));
  }

  @Override
  public Field weighted(double[] weights) {
    return new GaussianField(this, weights);
  }

  /** So many random factors, each repeated for the entries that it covers. */
  private static double[] scales(Moments moments, Seed seed, int count, int entries) {
    RandomGenerator random = seed.generator();
    double[] scales = new double[count * entries];
    for (int start = 0; start < scales.length; start += entries) {
      Arrays.fill(scales, start, start + entries, moments.drawScale(random));
    }
    return scales;
  }

  private final class View implements Observation {
    private final List<Sensor> design;
    private final Kriging kriging;

    View(List<Sensor> design) {
      this.design = design;
      this.kriging = new Kriging(design, targets, times, moments);
    }

    @Override
    public BlockReadings readings() {
      return each(sensor -> sensor.readings(sensorNoise, times));
    }

    @Override
    public BlockReadings training() {
      return each(sensor -> sensor.training(trainingNoise));
    }

    @Override
    public BlockReadings targets() {
      if (smooth) {
        throw new IllegalStateException("a smoothed model does not simulate its targets");
      }
      double[][] values = new double[targets.size()][];
      Arrays.setAll(values, targets::values);
      return BlockReadings.of(times, values);
    }

    @Override
    public Predictor predictor() {
      return kriging;
    }

    @Override
    public double[] meanSquaredErrors(double[][] values) {
      if (!smooth) {
        return errors.of(design, values);
      }
      if (spread == null) {
        spread =
            new ErrorSpread(moments, targets, times, scales, seed.child("anchors").generator());
      }
      return spread.errors(design, errors.shifts(design, values, readings().values()));
    }

    private BlockReadings each(Function<Sensor, Series> series) {
      Series[] all = new Series[design.size()];
      for (int i = 0; i < all.length; i++) {
        all[i] = series.apply(design.get(i));
      }
      return new BlockReadings(Arrays.asList(all));
    }
  }
}
