package org.outpost.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;
import org.outpost.engine.Engine;
import org.outpost.engine.TargetSampler;
import org.outpost.engine.Work;

/**
 * What a search can know without simulation. All designs tie on its samples, which suits an
 * optimiser that asks for utilities only to trace them.
 */
class BlindSearch implements Search {
  /** The closed form sees so many targets for each sensor, and no fewer than the least. */
  private static final int TARGETS_PER_SENSOR = 25;

  private static final int LEAST_TARGETS = 1500;

  /** Sites by targets by points of the prior. It bounds each thread's memory, at some 40 MB. */
  private static final long MOST_ENTRIES = 5_000_000;

  /** The law only proposes designs, so a few draws of the parameters do. */
  private static final int LAW_DRAWS = 4;

  private final Experiment experiment;
  private final DesignSpace space;
  private final Engine engine;
  private final Work work;
  private final Setup setup;

  BlindSearch(Experiment experiment, DesignSpace space, Engine engine, Work work) {
    this.experiment = experiment;
    this.space = space;
    this.engine = engine;
    this.work = work;
    this.setup = engine.setup();
  }

  @Override
  public DesignSpace space() {
    return space;
  }

  @Override
  public Seed seed() {
    return experiment.seed().child("search");
  }

  @Override
  public int times() {
    return setup.times();
  }

  @Override
  public Sample sample(Seed seed, int draws) {
    return designs -> Collections.nCopies(designs.size(), Estimate.mean(0, 0));
  }

  @Override
  public Optional<ExpectedError> expectedError(List<Site> sites, int priorPoints, Seed seed) {
    List<Site> all = new ArrayList<>(sites);
    all.addAll(space.fixed());
    long affordable = MOST_ENTRIES / Math.max(1, all.size());
    int most = (int) Math.max(LEAST_TARGETS, Math.min(usualTargets(), affordable));
    return ModelError.of(
        () -> {
          Model whole = experiment.model();
          TargetSampler.Picked targets = experiment.targets().atMost(most, seed);
          Optional<Model> some = whole.forTargets(targets.sites());
          double[] weights =
              some.isPresent()
                  ? targets.weights()
                  : experiment.targets().atMost(Integer.MAX_VALUE, seed).weights();
          int points = (int) Math.max(1, Math.min(priorPoints, affordable / weights.length));
          Optional<ExpectedError> error =
              some.orElse(whole).expectedError(setup, all, weights, points);
          error.ifPresent(one -> IntStream.range(sites.size(), all.size()).forEach(one::add));
          return error;
        },
        sites.size(),
        work);
  }

  @Override
  public Optional<SensorLaw> law(List<Site> sites) {
    return AverageLaw.of(experiment.model(), setup, sites, LAW_DRAWS);
  }

  @Override
  public double faultShare(Site site) {
    return experiment.faultShares().at(site)
        + 1
        - experiment.model().outlook().map(outlook -> outlook.completeness(site)).orElse(1.0);
  }

  @Override
  public Map<Site, Double> targets(Seed seed) {
    TargetSampler.Picked picked = experiment.targets().atMost(usualTargets(), seed);
    Map<Site, Double> targets = new LinkedHashMap<>();
    for (int i = 0; i < picked.sites().size(); i++) {
      targets.merge(picked.sites().get(i), picked.weights()[i], Double::sum);
    }
    return targets;
  }

  @Override
  public <T> List<T> inParallel(int count, IntFunction<T> task) {
    return engine.map(count, task);
  }

  private int usualTargets() {
    return Math.max(LEAST_TARGETS, TARGETS_PER_SENSOR * setup.sensors());
  }
}
