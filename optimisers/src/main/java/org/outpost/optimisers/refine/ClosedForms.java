package org.outpost.optimisers.refine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.Seed;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;
import org.outpost.optimisers.classical.CandidateMoves;
import org.outpost.optimisers.classical.Criterion;
import org.outpost.optimisers.classical.MovableDesign;

/**
 * What is known of a design without draws: its error, how badly its sensors check each other, and
 * how exposed they are to faults.
 */
final class ClosedForms {
  /** The places of the second and the third in a {@link Blend}. */
  static final int CHECKING = 1;

  static final int EXPOSURE = 2;

  /**
   * A detector that pools the sensors may do better at some levels than at others. So a blend also
   * counts the sensors whose mean is near each of so many.
   */
  private static final int LEVELS = 12;

  static final int COUNT = 3 + LEVELS;

  private static final int FAR_SITES = 400;
  private static final int NEAR_SITES = 16;

  private final Search search;
  private final CandidateMoves offers;
  private final Criterion error;
  private final double reach;
  private final DoubleSummaryStatistics shares;

  /** Means from the least to the greatest, with as many sites between each two. */
  private final double[] levels = new double[LEVELS];

  /** A design on a board of sites, with the blend that moves its sensors. */
  record Board(MovableDesign movable, Blend blend) {}

  /** Takes a design that is well spread. */
  ClosedForms(Search search, CandidateMoves offers, Criterion error, Design spread) {
    this.search = search;
    this.offers = offers;
    this.error = error;
    Collection<Site> sites = offers.everywhere(FAR_SITES, search.seed().child("reach").generator());
    this.reach =
        Math.max(
            Double.MIN_NORMAL,
            sites.stream()
                .mapToDouble(site -> distance(site, spread.sites()))
                .average()
                .orElseThrow());
    this.shares =
        Stream.concat(sites.stream(), spread.sites().stream())
            .mapToDouble(search::faultShare)
            .summaryStatistics();
    double[] means = means(List.copyOf(sites));
    Arrays.sort(means);
    Arrays.setAll(levels, level -> means[level * (means.length - 1) / (LEVELS - 1)]);
  }

  /** The distance at which a sensor has left its neighbourhood. */
  double reach() {
    return reach;
  }

  boolean hasFaults() {
    return shares.getMax() > 0;
  }

  /** Whether some sites have more faults than others. */
  boolean hasRisks() {
    return shares.getMax() > shares.getMin();
  }

  /**
   * The error, times a power of the exposure. With a power of 1, ten sensors count one at the
   * riskiest site as a tenth more error.
   */
  Criterion wary(double power) {
    return (sites, points, seed) ->
        new Blend(List.of(error.among(sites, points, seed), exposure(sites))).weigh(1, power);
  }

  /** A design among sites from all over, sites near its sensors, and some others. */
  Board board(Design design, int priorPoints, Seed seed) {
    RandomGenerator random = seed.child("sites").generator();
    List<Site> sites = new ArrayList<>(offers.everywhere(FAR_SITES, random));
    sites.addAll(
        offers.around(
            design, Math.max(4, Math.min(NEAR_SITES, FAR_SITES / design.size())), random));

    List<Blend> made = new ArrayList<>();
    Criterion blended =
        (all, points, own) -> {
          made.add(blend(all, points, own));
          return made.get(0);
        };
    MovableDesign movable =
        new MovableDesign(search.space(), design, sites, blended, priorPoints, seed)
            .select(design.size());
    return new Board(movable, made.get(0));
  }

  /**
   * The same sites, each in the place of a near one of another design, so that the two share its
   * random numbers.
   */
  Design aligned(Design design, Design to) {
    List<Site> left = new ArrayList<>(design.sites());
    Site[] sites = new Site[left.size()];
    for (double within : new double[] {0, reach / 2, reach, Double.POSITIVE_INFINITY}) {
      for (int sensor = 0; sensor < sites.length; sensor++) {
        Site site = to.site(sensor);
        double least = distance(site, left);
        for (int i = 0; sites[sensor] == null && least <= within; i++) {
          sites[sensor] =
              search.space().domain().distance(site, left.get(i)) == least ? left.remove(i) : null;
        }
      }
    }
    return new Design(List.of(sites));
  }

  /** The distance from a site to the nearest of some others. */
  private double distance(Site site, List<Site> others) {
    double least = Double.POSITIVE_INFINITY;
    for (Site other : others) {
      least = Math.min(least, search.space().domain().distance(site, other));
    }
    return least;
  }

  private Blend blend(List<Site> sites, int priorPoints, Seed seed) {
    List<ExpectedError> parts =
        new ArrayList<>(
            List.of(
                error.among(sites, priorPoints, seed),
                hasFaults()
                    ? Checking.among(search, sites, reach)
                    : new Exposure(new double[sites.size()]),
                exposure(sites)));
    double[] places = Arrays.stream(means(sites)).map(this::place).toArray();
    IntStream.range(0, LEVELS)
        .forEach(
            level ->
                parts.add(
                    new Exposure(
                        Arrays.stream(places)
                            .map(place -> Math.max(0, 1 - Math.abs(place - level)))
                            .toArray())));
    return new Blend(parts);
  }

  /** Where a mean lies among the levels, from 0 for the first. */
  private double place(double mean) {
    double place = 0;
    for (int level = 1; level < LEVELS; level++) {
      double width = levels[level] - levels[level - 1];
      place += width > 0 ? Math.max(0, Math.min(1, (mean - levels[level - 1]) / width)) : 0;
    }
    return place;
  }

  private double[] means(List<Site> sites) {
    return search
        .law(sites)
        .map(law -> IntStream.range(0, sites.size()).mapToDouble(law::mean).toArray())
        .orElse(new double[sites.size()]);
  }

  private Exposure exposure(List<Site> sites) {
    return new Exposure(
        sites.stream()
            .mapToDouble(
                site ->
                    hasRisks()
                        ? Math.min(10, search.faultShare(site) / shares.getMax())
                            / search.space().sensors()
                        : 0)
            .toArray());
  }
}
