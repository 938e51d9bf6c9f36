package org.outpost.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outpost.river.kernel.Part.ABSENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.Seed;
import org.outpost.api.gaussian.Kernel;
import org.outpost.api.gaussian.Mean;
import org.outpost.api.gaussian.TimeStart;
import org.outpost.api.model.Block;
import org.outpost.api.model.Observation;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.settings.Prior;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.river.kernel.Part;
import org.outpost.river.kernel.StreamCovariance;
import org.outpost.river.network.Network;
import org.outpost.river.network.Polyline;
import org.outpost.river.network.Reach;
import org.outpost.river.network.RiverSite;
import org.outpost.river.network.Ruler;
import org.outpost.river.network.Shares;
import org.outpost.river.network.Tree;

class RandomRiverTest {
  private static final int SENSORS = 3;
  private static final int TARGETS = 4;
  private static final int TIMES = 3;
  private static final double NUGGET = 0.1;
  private static final List<Kernel> DOWN =
      List.of(Kernel.EXPONENTIAL, Kernel.SPHERICAL, Kernel.LINEAR);
  private static final List<Kernel> PLANE =
      List.of(Kernel.EXPONENTIAL, Kernel.SPHERICAL, Kernel.GAUSSIAN);

  /** With 1e-9 of the variance added, as sites may share a place. */
  @Property(tries = 100, seed = "1")
  void everyKernelIsPositiveDefiniteOnAnyForest(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = forest(random);
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      var edge = network.edges().get(random.nextInt(network.edges().size()));
      // A third of the sites fall on the very ends of their edges.
      sites.add(
          RiverSite.on(
              edge, edge.length() * random.nextDouble(-0.25, 1.25), Crs.NONE, null, Map.of()));
    }
    for (Kernel kernel : Kernel.values()) {
      Part part = new Part(kernel, 1, Math.exp(random.nextDouble(-1, 4)));
      List<StreamCovariance> covariances = new ArrayList<>();
      covariances.add(new StreamCovariance(network, part, ABSENT, ABSENT));
      if (DOWN.contains(kernel)) {
        covariances.add(new StreamCovariance(network, ABSENT, part, ABSENT));
      }
      if (PLANE.contains(kernel)) {
        covariances.add(new StreamCovariance(network, ABSENT, ABSENT, part));
      }
      for (StreamCovariance covariance : covariances) {
        assertThat(factor(matrix(covariance, sites, 1e-9)).getEntry(39, 39)).isPositive();
      }
    }
  }

  @Property(tries = 20, seed = "2")
  void theTargetsOrderLeavesTheTailUpFactorWithoutFill(@ForAll long seed) {
    RiverModel model =
        Models.tailUp(Keys.generated(60, seed), Keys.count(50), Keys.count(5), Map.of());
    Part part = new Part(Kernel.EXPONENTIAL, 1, 10);
    RealMatrix matrix =
        matrix(
            new StreamCovariance(model.network(), part, ABSENT, ABSENT), model.targets(), NUGGET);
    RealMatrix factor = factor(matrix);
    for (int i = 0; i < 50; i++) {
      for (int j = 0; j < i; j++) {
        assertThat(factor.getEntry(i, j) == 0).isEqualTo(matrix.getEntry(i, j) == 0);
      }
    }
  }

  /** The bound is 5 standard errors, for some 2,500 comparisons in all. */
  @Property(tries = 10, seed = "3")
  void simulatedFieldsHaveTheStatedMeanAndCovariance(@ForAll long seed) {
    int draws = 20_000;
    Case river = Case.of(seed, draws);
    List<double[]> series = new ArrayList<>(List.of(river.observed.readings().values()));
    series.addAll(List.of(river.observed.targets().values()));
    RealMatrix stated = river.covariance;
    for (int i = 0; i < stated.getRowDimension(); i++) {
      double[] first = river.residuals(series, i, draws);
      assertThat(Arrays.stream(first).sum() / draws)
          .isCloseTo(0, within(5 * Math.sqrt(stated.getEntry(i, i) / draws)));
      for (int j = 0; j <= i; j++) {
        double[] second = river.residuals(series, j, draws);
        double sample =
            IntStream.range(0, draws).mapToDouble(d -> first[d] * second[d]).sum() / draws;
        double c = stated.getEntry(i, j);
        double se = Math.sqrt((stated.getEntry(i, i) * stated.getEntry(j, j) + c * c) / draws);
        assertThat(sample).isCloseTo(c, within(5 * se));
      }
    }
  }

  @Property(tries = 50, seed = "4")
  void predictionAfterImputingIsSpaceTimeKrigingOnTheKeptReadings(@ForAll long seed) {
    Case river = Case.of(seed, 1);
    Random random = new Random(seed);
    int[] kept =
        IntStream.range(0, SENSORS * TIMES).filter(i -> i == 4 || random.nextInt(3) > 0).toArray();
    double[][] values = river.observed.readings().values();
    double[][] cleaned = new double[SENSORS][TIMES];
    BlockFlags flags = new BlockFlags(river.observed.readings());
    IntStream.range(0, SENSORS).forEach(sensor -> flags.sensor(sensor).set(0, TIMES));
    RealVector residuals = new ArrayRealVector(kept.length);
    for (int k = 0; k < kept.length; k++) {
      int sensor = kept[k] / TIMES;
      int time = kept[k] % TIMES;
      flags.sensor(sensor).clear(time);
      cleaned[sensor][time] = values[sensor][time];
      residuals.setEntry(k, values[sensor][time] - river.means[sensor]);
    }
    river.observed.predictor().impute(cleaned, flags);
    double[][] predicted = river.observed.predictor().predict(cleaned);

    RealVector weights =
        new CholeskyDecomposition(river.covariance.getSubMatrix(kept, kept))
            .getSolver()
            .solve(residuals);
    for (int i = SENSORS * TIMES; i < (SENSORS + TARGETS) * TIMES; i++) {
      double dense =
          river.means[i / TIMES]
              + river.covariance.getSubMatrix(new int[] {i}, kept).operate(weights).getEntry(0);
      assertThat(predicted[i / TIMES - SENSORS][i % TIMES]).isCloseTo(dense, within(1e-9));
    }
  }

  /** A random mix of kernels, with the dense moments of sensors and then targets, time by time. */
  private static final class Case {
    final Observation observed;
    final RealMatrix covariance;
    final double[] means;

    Case(Observation observed, RealMatrix space, double phi, TimeStart start, List<Site> sites) {
      this.observed = observed;
      this.means =
          sites.stream()
              .mapToDouble(s -> 1 + 2 * (Double) ((RiverSite) s).edge().attributes().get("X1"))
              .toArray();
      int size = sites.size() * TIMES;
      this.covariance = new Array2DRowRealMatrix(size, size);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          // Each innovation up to the earlier time reaches both readings.
          double time = 0;
          for (int t = 0; t <= Math.min(i % TIMES, j % TIMES); t++) {
            time += Math.pow(phi, i % TIMES + j % TIMES - 2 * t);
          }
          if (start == TimeStart.STATIONARY) {
            time = Math.pow(phi, Math.abs(i % TIMES - j % TIMES));
          }
          covariance.setEntry(i, j, time * space.getEntry(i / TIMES, j / TIMES));
        }
      }
    }

    static Case of(long seed, int draws) {
      Random random = new Random(seed);
      Part up = new Part(Kernel.values()[random.nextInt(4)], 2, random.nextDouble(3, 20));
      Part down = new Part(DOWN.get(random.nextInt(3)), 0.7, random.nextDouble(3, 20));
      Part plane = new Part(PLANE.get(random.nextInt(3)), 0.4, random.nextDouble(1, 8));
      double phi = random.nextDouble(-0.5, 0.95);
      TimeStart start = TimeStart.values()[Math.floorMod(seed, 2)];
      RiverModel model =
          new RiverModel(
              new River.Settings(
                  Keys.generated(15, seed),
                  Keys.count(TARGETS),
                  Keys.count(12),
                  new Mean(Prior.fixed(1), Map.of("X1", Prior.fixed(2))),
                  keys(up),
                  keys(down),
                  keys(plane),
                  Prior.fixed(NUGGET),
                  TIMES,
                  Prior.fixed(phi),
                  start,
                  null,
                  null));
      List<Site> sensors = new DesignSpace(model.domain(), SENSORS).randomDesign(random).sites();
      Block block =
          new Block(new Models.Shape(SENSORS, TIMES, 5, false, true), draws, new Seed(seed));
      List<Site> sites = new ArrayList<>(sensors);
      sites.addAll(model.targets());
      RealMatrix space =
          matrix(new StreamCovariance(model.network(), up, down, plane), sites, NUGGET);
      return new Case(model.simulate(block).observe(sensors), space, phi, start, sites);
    }

    double[] residuals(List<double[]> series, int index, int draws) {
      double[] values = series.get(index / TIMES);
      return IntStream.range(0, draws)
          .mapToDouble(draw -> values[draw * TIMES + index % TIMES] - means[index / TIMES])
          .toArray();
    }

    private static River.PartKeys keys(Part part) {
      return Models.part(part.kernel(), part.variance(), part.range());
    }
  }

  /**
   * Several rivers, some that share an outlet, with any number of inflows and some zero weights.
   */
  private static Network forest(Random random) {
    List<Reach> reaches = new ArrayList<>();
    double[] weights = new double[random.nextInt(1, 25)];
    for (int i = 0; i < weights.length; i++) {
      int below = random.nextInt(i + 1) - 1;
      Coordinate foot =
          below == Tree.NONE ? new Coordinate(0, 0) : reaches.get(below).line().start();
      Coordinate top = new Coordinate(foot.x + random.nextGaussian(), foot.y + random.nextDouble());
      reaches.add(
          new Reach("" + i, Polyline.of(Crs.NONE, top, foot), below, random.nextInt(2), Map.of()));
      weights[i] = random.nextInt(4);
    }
    Tree tree = Network.treeOf(reaches);
    return Network.of(reaches, tree, Shares.byWeight(tree, weights), new Ruler(Crs.NONE, 0.001));
  }

  private static RealMatrix matrix(StreamCovariance covariance, List<Site> sites, double nugget) {
    RealMatrix matrix = new Array2DRowRealMatrix(sites.size(), sites.size());
    for (int i = 0; i < sites.size(); i++) {
      for (int j = 0; j < sites.size(); j++) {
        matrix.setEntry(
            i, j, covariance.between((RiverSite) sites.get(i), (RiverSite) sites.get(j)));
      }
      matrix.addToEntry(i, i, nugget);
    }
    return matrix;
  }

  /** Throws unless the matrix is symmetric and positive definite. */
  private static RealMatrix factor(RealMatrix matrix) {
    return new CholeskyDecomposition(matrix, 1e-15, 0).getL();
  }
}
