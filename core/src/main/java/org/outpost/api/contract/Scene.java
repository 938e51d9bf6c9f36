package org.outpost.api.contract;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.gaussian.GaussianModel;
import org.outpost.api.gaussian.Moments;
import org.outpost.api.model.Block;
import org.outpost.api.model.Observation;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Layout;
import org.outpost.api.space.Site;

/** One block of a plain Gaussian field, seen by sensors at random sites. */
final class Scene {
  static final int DRAWS = 12;

  private final Setup setup;
  private final Seed seed;
  private final Layout layout;
  private final Observation truth;

  private record Smooth(double nugget, double autocorrelation) implements Moments {
    @Override
    public double mean(Site site) {
      return 10 + site.x();
    }

    @Override
    public double covariance(Site a, Site b) {
      return Math.exp(-Math.hypot(a.x() - b.x(), a.y() - b.y()));
    }
  }

  private record Plain(Domain domain, List<Site> targets) implements GaussianModel {
    @Override
    public Moments moments(Block block) {
      return new Smooth(0.1, 0.5);
    }
  }

  Scene(Setup setup, Seed seed) {
    TrialDomain grid = new TrialDomain(setup);
    List<Site> sites = sites(grid, setup.sensors(), seed);
    this.setup = setup;
    this.seed = seed;
    this.layout = new Layout(grid, sites);
    this.truth = model(grid).simulate(new Block(setup, DRAWS, seed)).observe(sites);
  }

  /** The field's model, with three targets. */
  static GaussianModel model(Domain domain) {
    return new Plain(domain, List.of(Site.at(0.2, 0.3), Site.at(0.7, 0.1), Site.at(0.6, 0.9)));
  }

  /** A random design. */
  static List<Site> sites(Domain domain, int sensors, Seed seed) {
    return new DesignSpace(domain, sensors).randomDesign(seed.child("sites").generator()).sites();
  }

  Observation truth() {
    return truth;
  }

  /** A copy of the training set. */
  Training training() {
    BlockReadings clean =
        BlockReadings.of(setup.trainingLength(), PlainNumbers.copy(truth.training().values()));
    return new Training(clean, layout, seed.child("detector"));
  }

  /** A copy of what a detector is given. In every other scene some readings are missing. */
  BlockReadings readings() {
    return withGaps(faulty());
  }

  /** These values, with this scene's missing readings. */
  BlockReadings withGaps(double[][] values) {
    RandomGenerator random = seed.child("gaps").generator();
    List<Series> series = new ArrayList<>();
    for (double[] row : values) {
      BitSet missing = new BitSet();
      for (int i = 0; i < row.length; i++) {
        missing.set(i, seed.value() % 2 == 1 && random.nextDouble() < 0.05);
      }
      series.add(new Series(setup.times(), row, missing));
    }
    return new BlockReadings(series);
  }

  /** The true values, with errors of many sizes on about one reading of a sensor in two draws. */
  double[][] faulty() {
    RandomGenerator random = seed.child("faults").generator();
    double[][] values = PlainNumbers.copy(truth.readings().values());
    for (double[] row : values) {
      for (int i = 0; i < row.length; i++) {
        if (random.nextDouble() < Math.min(0.2, 0.5 / setup.times())) {
          row[i] += 8 * random.nextGaussian();
        }
      }
    }
    return values;
  }
}
