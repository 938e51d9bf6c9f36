package org.outpost.api.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.outpost.api.Optimiser;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Step;
import org.outpost.api.gaussian.GaussianModel;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;

/** Has an optimiser cover a grid, against a cheap and noisy objective. */
final class OptimiserTrial implements Trial {
  @Override
  public double[][] answer(Step step, Setup setup, Seed seed) {
    Cover search =
        new Cover(
            new DesignSpace(new TrialDomain(setup), setup.sensors()),
            setup,
            seed,
            Thread.currentThread());
    Design design = ((Optimiser) step).optimise(search);
    Rule.SHAPES.require(
        design != null && search.space().allows(design),
        "it gave a design that the space does not allow: %s",
        String.valueOf(design));
    search.requireOwnSites(design);
    return design.sites().stream()
        .map(site -> new double[] {site.x(), site.y()})
        .toArray(double[][]::new);
  }

  private record Cover(DesignSpace space, Setup setup, Seed seed, Thread caller) implements Search {
    private static final int BLOCKS = 20;

    @Override
    public Sample sample(Seed sample, int draws) {
      requireCaller();
      Rule.SHAPES.require(draws >= 2, "it asked for %d draws; a sample needs two or more", draws);
      return designs -> {
        requireCaller();
        return designs.stream().map(design -> score(design, sample, draws)).toList();
      };
    }

    @Override
    public Optional<ExpectedError> expectedError(List<Site> sites, int priorPoints, Seed sample) {
      GaussianModel model = Scene.model(space.domain());
      double[] weights = new double[model.targets().size()];
      Arrays.fill(weights, 1);
      return model.expectedError(setup, sites, weights, priorPoints);
    }

    void requireOwnSites(Design design) {
      Rule.SHAPES.require(
          space.domain().candidates().containsAll(design.sites()),
          "it made a site of its own. Take sites from the domain, or through its locate()");
    }

    private void requireCaller() {
      Rule.THREADS.require(
          Thread.currentThread().equals(caller), "it called the search from another thread");
    }

    private Estimate score(Design design, Seed sample, int draws) {
      requireOwnSites(design);
      double value = 0;
      for (Site target : space.domain().candidates()) {
        double nearest = 2;
        for (Site site : design.sites()) {
          nearest =
              Math.min(nearest, Math.abs(site.x() - target.x()) + Math.abs(site.y() - target.y()));
        }
        value -= nearest;
      }
      RandomGenerator noise = sample.child(design.hashCode()).generator();
      double[] blocks = new double[BLOCKS];
      for (int block = 0; block < BLOCKS; block++) {
        blocks[block] = value + noise.nextGaussian() * Math.sqrt((double) BLOCKS / draws);
      }
      return Estimate.mean(blocks);
    }
  }
}
