package org.outpost.optimisers.classical;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Seed;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;

/**
 * Selection and exchange from several starts. Each start looks at some hundreds of sites, with one
 * point of the prior. The best are then polished among ever new sites near their sensors, with more
 * of the prior.
 */
public final class Descent {
  /** The points that stand for the prior, once a design is nearly final. */
  public static final int PRIOR_POINTS = 3;

  private static final int LEAST_SITES = 400;
  private static final int SITES_PER_SENSOR = 8;
  private static final int SWEEPS = 12;
  private static final int POLISHED = 2;
  private static final int POLISH_ROUNDS = 5;
  private static final int POLISH_SWEEPS = 3;

  /** The visits of a round. Many sensors gain more from new sites than from a second sweep. */
  private static final int POLISH_VISITS = 150;

  /** Polishing ends when a round takes less than this share off the criterion. */
  private static final double SETTLED = 2e-4;

  private final Search search;
  private final DesignSpace space;
  private final Criterion criterion;
  private final CandidateMoves offers;
  private final int sites;

  private record Valued(Design design, double value) {}

  public Descent(Search search, CandidateMoves offers, Criterion criterion) {
    this.search = search;
    this.space = search.space();
    this.criterion = criterion;
    this.offers = offers;
    this.sites = Math.max(LEAST_SITES, SITES_PER_SENSOR * space.sensors());
  }

  /** Starts for a space. Each costs more with more sensors, and they end more alike. */
  static int starts(@Nullable Integer given, int usual, DesignSpace space) {
    return given != null
        ? given
        : Math.max(2, Math.min(usual, 25 * usual / Math.max(1, space.sensors())));
  }

  /** The distinct designs that the starts end in, the best first. */
  public List<Design> run(int starts, Seed seed) {
    List<Design> rough = ranked(search.inParallel(starts, i -> start(i, seed.child(i))), seed);
    List<Design> polished =
        search.inParallel(
            rough.size(),
            i -> i < POLISHED ? polish(rough.get(i), seed.child("polish").child(i)) : rough.get(i));
    return ranked(polished, seed);
  }

  /** The first start selects every sensor. The others keep half of a random design. */
  private Design start(int number, Seed seed) {
    RandomGenerator random = seed.generator();
    Design design = space.randomDesign(random);
    return new MovableDesign(space, design, offers.everywhere(sites, random), criterion, 1, seed)
        .select(number == 0 ? 0 : (design.size() + 1) / 2)
        .exchange(SWEEPS)
        .design();
  }

  /** Lowers the criterion from a design that is already good. */
  public Design polish(Design start, Seed seed) {
    RandomGenerator random = seed.generator();
    Design design = start;
    for (int round = 0; round < POLISH_ROUNDS; round++) {
      boolean complete = offers.isComplete(sites);
      Collection<Site> others =
          complete
              ? offers.everywhere(sites, random)
              : offers.around(design, sites / design.size() / 2 + 4, random);
      MovableDesign movable =
          new MovableDesign(space, design, others, criterion, PRIOR_POINTS, seed.child(round));
      double before = movable.select(design.size()).value();
      int sweeps = Math.max(1, Math.min(POLISH_SWEEPS, POLISH_VISITS / design.size()));
      design = movable.exchange(complete ? SWEEPS : sweeps).design();
      if (complete || before - movable.value() < SETTLED * before) {
        break;
      }
    }
    return design;
  }

  private List<Design> ranked(List<Design> designs, Seed seed) {
    // One seed gives them all the same sample of the targets.
    Seed common = seed.child("ranking");
    return search
        .inParallel(
            designs.size(),
            i -> {
              Design design = designs.get(i);
              MovableDesign movable =
                  new MovableDesign(space, design, List.of(), criterion, PRIOR_POINTS, common);
              return new Valued(design, movable.select(design.size()).value());
            })
        .stream()
        .sorted(Comparator.comparingDouble(Valued::value))
        .map(Valued::design)
        .distinct()
        .toList();
  }
}
