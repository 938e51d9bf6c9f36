package org.outpost.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;
import org.outpost.engine.Engine;
import org.outpost.engine.Work;

/** An experiment as its optimiser sees it. The fixed sensors are added to each design here. */
final class EngineSearch extends BlindSearch {
  private static final Class<?> PLAIN_SITE = Site.at(0, 0).getClass();

  private final Experiment experiment;
  private final DesignSpace space;
  private final Engine engine;
  private final Work work;
  private final List<TraceRow> trace = new ArrayList<>();
  private final Map<String, Design> baselines = new TreeMap<>();
  private final Goal goal;
  private final Set<Design> alternatives = new LinkedHashSet<>();
  private int samples;
  private long planned;

  /** The best allowed design of the latest comparison; all there is until the trace has a row. */
  private @Nullable Design leader;

  EngineSearch(Experiment experiment, Goal goal, Engine engine, Work work) {
    super(experiment, experiment.freeSpace(), engine, work);
    this.goal = goal;
    this.experiment = experiment;
    this.space = experiment.freeSpace();
    this.engine = engine;
    this.work = work;
  }

  /** Runs the optimiser until it ends or the work is stopped. */
  SearchResult run() {
    long before = work.done();
    try {
      Design design =
          space.sensors() == 0 ? new Design(List.of()) : goal.optimiser().optimise(this);
      if (design == null || !space.allows(design)) {
        throw new IllegalStateException(
            "it gave a design that the space does not allow: " + design);
      }
      requireOwnSites(design);
      // What is left of the plan is now known not to be needed.
      work.plan(planned == 0 ? 0 : work.done() - before - planned);
      return new SearchResult(
          whole(design), trace, true, baselines, List.copyOf(alternatives), planned);
    } catch (CancellationException e) {
      return new SearchResult(
          bestSoFar().orElseThrow(() -> e), trace, false, Map.of(), List.of(), planned);
    }
  }

  @Override
  public void baseline(String optimiser, Design design) {
    requireOwnSites(design);
    if (space.allows(design)) {
      baselines.put(optimiser, whole(design));
    }
  }

  @Override
  public void alternative(Design design) {
    requireOwnSites(design);
    if (space.allows(design)) {
      alternatives.add(whole(design));
    }
  }

  @Override
  public Seed seed() {
    return experiment.seed().child(goal.name());
  }

  @Override
  public Optional<Design> start() {
    return goal.start()
        .map(
            whole ->
                new Design(
                    IntStream.of(experiment.constraints().movable(whole))
                        .mapToObj(whole::site)
                        .toList()));
  }

  @Override
  public double cost() {
    return experiment.detectorCost();
  }

  @Override
  public Sample sample(Seed seed, int draws) {
    return sample(seed, draws, false);
  }

  @Override
  public Sample smoothSample(Seed seed, int draws) {
    return sample(seed, draws, true);
  }

  private Sample sample(Seed seed, int draws, boolean smooth) {
    Sample sample =
        engine.sample(goal.utility(), seed, draws, "search sample " + ++samples, smooth);
    return new Sample() {
      @Override
      public List<Estimate> score(List<Design> designs) {
        designs.forEach(EngineSearch.this::requireOwnSites);
        List<Estimate> estimates =
            sample.score(designs.stream().map(EngineSearch.this::whole).toList());
        if (trace.isEmpty()) {
          noteLeader(designs, estimates);
        }
        return estimates;
      }

      @Override
      public void close() {
        sample.close();
      }
    };
  }

  @Override
  public void plan(long draws) {
    planned += draws;
    work.plan(draws);
  }

  @Override
  public void trace(int start, int step, Design best, Estimate utility) {
    trace.add(new TraceRow(start, step, whole(best), utility, work.done()));
  }

  private Design whole(Design free) {
    return experiment.constraints().whole(free);
  }

  /** A made-up site would fail inside the model, which would then get the blame. */
  private void requireOwnSites(Design design) {
    for (Site site : design.sites()) {
      if (!Double.isFinite(site.x() + site.y())
          || (PLAIN_SITE.isInstance(site)
              && !PLAIN_SITE.isInstance(space.domain().candidates().get(0)))) {
        throw new IllegalStateException(
            "it made a site of its own at (%s, %s). Take sites from the domain, or through its locate()"
                .formatted(site.x(), site.y()));
      }
    }
  }

  private void noteLeader(List<Design> designs, List<Estimate> estimates) {
    IntStream.range(0, designs.size())
        .boxed()
        .filter(index -> space.allows(designs.get(index)))
        .max(Comparator.comparingDouble(index -> estimates.get(index).value()))
        .ifPresent(index -> leader = whole(designs.get(index)));
  }

  private Optional<Design> bestSoFar() {
    Map<Integer, TraceRow> latest = new TreeMap<>();
    trace.forEach(row -> latest.put(row.start(), row));
    return latest.values().stream()
        .filter(row -> experiment.space().allows(row.best()))
        .max(Comparator.comparingDouble(row -> row.utility().value()))
        .map(TraceRow::best)
        .or(() -> Optional.ofNullable(leader));
  }
}
