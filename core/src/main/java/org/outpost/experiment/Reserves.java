package org.outpost.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.score.Metric;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.Shorthand;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;

/**
 * For each chosen site, the best places nearby to fall back on. A reserve replaces its site while
 * all the others stay, and keeps every constraint.
 */
public final class Reserves {
  /** The places that are tried for all sites together, and the least for each. */
  private static final int TRIED = 1200;

  private static final int LEAST_TRIED = 16;

  /** Where a sensor may stand anywhere, a reserve lies this share of the way to the next sensor. */
  private static final double CLEAR = 0.2;

  /** The points that stand for the prior, in a design of up to 20 sensors. */
  private static final int PRIOR_POINTS = 8;

  private static final int DRAWS = 400;

  private final Experiment experiment;
  private final Runner runner;
  private final Design design;
  private final Keys keys;

  /** The keys of {@code reserves}. */
  public record Keys(
      @Doc("The reserves for each site") @Shorthand @Default("3") @Range(min = 0, max = 100)
          int count,
      @Doc(
              "The farthest that one may lie from its site; by default as far as the next sensor,"
                  + " or the nearest candidates")
          @Positive
          @Nullable Double within,
      @Doc(
              "The least distance from its site and from that site's other reserves; by default 0,"
                  + " but in open terrain a fifth of the way to the next sensor")
          @Range(min = 0)
          @Nullable Double apart) {}

  /**
   * One reserve.
   *
   * @param sensor the index in the design of the site that it replaces
   * @param rank 1 for that site's best
   * @param rmse the error with it in that site's place
   * @param increase by how much that exceeds the design's own
   */
  public record Reserve(
      int sensor, int rank, Site site, double distance, double rmse, double increase) {}

  /**
   * The reserves of a design.
   *
   * @param exact whether errors are the root of the closed form, which knows no faults, or
   *     simulated
   */
  public record Listed(List<Reserve> all, boolean exact) {}

  public Reserves(Experiment experiment, Runner runner, Design design) {
    this.experiment = experiment;
    this.runner = runner;
    this.design = design;
    this.keys =
        Objects.requireNonNullElse(
            experiment.configuration().keys().reserves(), new Keys(3, null, null));
  }

  /** There are none if the design itself breaks a constraint. */
  public Listed find() {
    int[] movable = experiment.constraints().movable(design);
    Design free = new Design(IntStream.of(movable).mapToObj(design::site).toList());
    DesignSpace space =
        experiment
            .freeSpace(design.size())
            .filter(one -> keys.count() > 0 && one.allows(free))
            .orElse(null);
    if (space == null) {
      return new Listed(List.of(), true);
    }
    int tried = Math.max(Math.max(LEAST_TRIED, 2 * keys.count()), TRIED / free.size());
    List<List<Site>> pools = runner.inParallel(free.size(), i -> pool(space, free, i, tried));
    List<Site> sites =
        Stream.concat(free.sites().stream(), pools.stream().flatMap(List::stream))
            .distinct()
            .toList();
    Optional<ExpectedError> error =
        runner.closedForm(space, design.size(), sites, free.size() > 20 ? 2 : PRIOR_POINTS);
    Map<Site, Integer> indexes = new HashMap<>();
    sites.forEach(site -> indexes.put(site, indexes.size()));
    ToIntFunction<Site> index = site -> indexes.getOrDefault(site, -1);
    error.ifPresent(one -> free.sites().forEach(site -> one.add(index.applyAsInt(site))));
    List<Reserve> all = new ArrayList<>();
    for (int i = 0; i < free.size(); i++) {
      List<Site> pool = pools.get(i);
      List<Site> moves =
          Stream.concat(
                  Stream.of(free.site(i)),
                  error.isPresent()
                      ? pool.stream()
                      : spread(pool, free.site(i), 2 * keys.count()).stream())
              .toList();
      double[] errors =
          error.isPresent() ? exactly(error.get(), moves, index) : simulated(movable[i], moves);
      List<Site> ranked =
          IntStream.range(1, moves.size())
              .boxed()
              .sorted(Comparator.comparingDouble(move -> errors[move]))
              .map(moves::get)
              .toList();
      int rank = 0;
      for (Site site : spread(ranked, free.site(i), keys.count())) {
        double rmse = errors[moves.indexOf(site)];
        all.add(
            new Reserve(
                movable[i], ++rank, site, distance(site, free.site(i)), rmse, rmse - errors[0]));
      }
    }
    return new Listed(all, error.isPresent());
  }

  /** The nearest candidates to which one sensor may move. */
  private List<Site> pool(DesignSpace space, Design free, int sensor, int most) {
    Site own = free.site(sensor);
    double apart = apart(own);
    Double within = keys.within();
    List<Site> candidates = space.domain().candidates();
    double[] distances = candidates.stream().mapToDouble(site -> distance(site, own)).toArray();
    PriorityQueue<Integer> nearest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(i -> distances[i]).thenComparing(i -> i));
    IntStream.range(0, distances.length)
        .filter(i -> distances[i] >= apart && (within == null || distances[i] <= within))
        .forEach(nearest::add);
    double usual = within == null ? neighbour(own) : within;
    List<Site> pool = new ArrayList<>();
    for (int looks = 0; !nearest.isEmpty() && pool.size() < most && looks < TRIED + most; looks++) {
      int next = nearest.remove();
      if (distances[next] > usual && pool.size() >= keys.count()) {
        break;
      }
      if (!design.sites().contains(candidates.get(next))
          && space.allows(free.with(sensor, candidates.get(next)))) {
        pool.add(candidates.get(next));
      }
    }
    return pool;
  }

  /** The first so many of some sites that keep clear of each other. */
  private List<Site> spread(List<Site> ranked, Site own, int count) {
    double apart = apart(own);
    List<Site> kept = new ArrayList<>();
    for (Site site : ranked) {
      if (kept.size() < count && kept.stream().allMatch(other -> distance(site, other) >= apart)) {
        kept.add(site);
      }
    }
    return kept;
  }

  /** The error with the sensor at each of some sites, of which the first is its own. */
  private static double[] exactly(
      ExpectedError error, List<Site> moves, ToIntFunction<Site> index) {
    error.remove(index.applyAsInt(moves.get(0)));
    double[] squares = error.ifAdded();
    error.add(index.applyAsInt(moves.get(0)));
    return moves.stream()
        .mapToDouble(site -> Math.sqrt(Math.max(0, squares[index.applyAsInt(site)])))
        .toArray();
  }

  private double[] simulated(int sensor, List<Site> moves) {
    List<Design> designs = moves.stream().map(site -> design.with(sensor, site)).toList();
    int draws = Math.min(DRAWS, experiment.sizes().draws());
    return runner.evaluate(designs, experiment.seed().child("reserves"), draws).stream()
        .mapToDouble(one -> one.find(Metric.RMSE.toString()).orElseThrow().value())
        .toArray();
  }

  private double apart(Site own) {
    Double given = keys.apart();
    boolean open =
        experiment.model().domain().allowsReplicates()
            && experiment.configuration().keys().candidates() == null;
    return given != null ? given : open ? CLEAR * neighbour(own) : 0;
  }

  /** The distance to the next sensor elsewhere; for a single one, to the farthest target. */
  private double neighbour(Site own) {
    return design.sites().stream()
        .mapToDouble(site -> distance(site, own))
        .filter(distance -> distance > 0)
        .min()
        .orElseGet(
            () ->
                experiment.model().targets().stream()
                    .mapToDouble(target -> distance(target, own))
                    .max()
                    .orElseThrow());
  }

  private double distance(Site a, Site b) {
    return experiment.model().domain().distance(a, b);
  }
}
