package org.outpost.optimisers.refine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;
import org.outpost.optimisers.classical.CandidateMoves;
import org.outpost.optimisers.classical.Criterion;
import org.outpost.optimisers.classical.Descent;
import org.outpost.optimisers.classical.MovableDesign;

/** The part of {@code refine} that simulates: the choice among the starts, and then the sweeps. */
final class SimulatedSearch {
  /** The share of the utility that scoring one sensor on one draw of one time must win. */
  private static final double PRICE = 1e-10;

  /** Ranking one sensor's moves in closed form is priced as so many scorings. */
  private static final int RANKING = 2000;

  private static final int SURVEYED_SENSORS = 2;
  private static final int MOVES = 12;
  private static final int FAR_SITES = 400;
  private static final int NEAR_SITES = 16;

  private final Search search;
  private final DesignSpace space;
  private final CandidateMoves offers;
  private final Criterion criterion;
  private final Refine.Settings settings;
  private final GainForecast forecast = new GainForecast();
  private final int firstDraws;
  private final double[] bonuses;
  private double reach;

  /** The utility, or less where its level says nothing of how much a design can change it. */
  private double scale;

  SimulatedSearch(
      Search search, CandidateMoves offers, Criterion criterion, Refine.Settings settings) {
    this.search = search;
    this.space = search.space();
    this.offers = offers;
    this.criterion = criterion;
    this.settings = settings;
    this.firstDraws = firstDraws(search);
    this.bonuses = new double[space.sensors()];
  }

  /** The draws of a race's first heat. */
  static int firstDraws(Search search) {
    return Math.max(20, Math.min(500, 25_000 / search.times()));
  }

  /** Improves on the best of some designs, of which the first is best in closed form. */
  Design run(List<Design> starts) {
    Design design = starts.get(0);
    // The trace has draws of its own, so the luck that won a move does not flatter it.
    try (Sample trace = search.smoothSample(search.seed().child("trace"), firstDraws)) {
      Estimate first = trace.score(List.of(design)).get(0);
      search.trace(1, 0, design, first);
      scale = Math.abs(first.value());
      for (int sweep = 1; sweep <= settings.sweeps(); sweep++) {
        Seed seed = search.seed().child("sweep").child(sweep);
        MovableDesign movable = movable(design, sweep == 1 ? starts : List.of(), seed);
        boolean paid;
        try (MoveRace heats = new MoveRace(search, forecast, seed.child("heats"), firstDraws)) {
          double gain = sweep == 1 ? begin(movable, starts, heats) : 0;
          gain += sweep(movable, heats, seed.child("moves").generator());
          paid = gain > price() * (double) (heats.scorings() + (long) RANKING * bonuses.length);
        }
        design = movable.design();
        search.trace(1, sweep, design, trace.score(List.of(design)).get(0));
        if (!paid) {
          break;
        }
      }
    }
    return design;
  }

  /** Teaches the forecast on a few moves, and goes to the best start. It gives the gain. */
  private double begin(MovableDesign movable, List<Design> starts, MoveRace heats) {
    Design first = movable.design();
    reach =
        movable.sites().stream()
            .mapToDouble(site -> distance(site, first.sites()))
            .average()
            .orElseThrow();
    for (int i = 0; i < Math.min(SURVEYED_SENSORS, first.size()); i++) {
      heats.survey(first, new Moves(space, movable, first.size() - 1 - i, reach, 0).spread(MOVES));
    }
    forecast.update();
    scale = Math.min(scale, 20 * first.size() * forecast.largest());
    double value = movable.value();
    List<Move> moves = new ArrayList<>();
    for (Design start : starts) {
      Design other = aligned(start, first);
      double size = 0;
      for (int sensor = 0; sensor < other.size(); sensor++) {
        size += Moves.size(space.domain().distance(other.site(sensor), first.site(sensor)), reach);
      }
      if (!other.equals(first)) {
        moves.add(new Move(other, Moves.loss(value, movable.moveTo(other).value()), size, 0));
      }
    }
    // A whole design shares no sensor's work with the one before it.
    Optional<RacedMove> winner = heats.winner(first, moves, 3 * price());
    movable.moveTo(winner.map(one -> one.move().design()).orElse(first));
    return winner.map(RacedMove::mean).orElse(0.0);
  }

  /** Visits every sensor, and gives the gain that the moves are expected to have won. */
  private double sweep(MovableDesign movable, MoveRace heats, RandomGenerator random) {
    double gain = 0;
    for (int sensor = 0; sensor < bonuses.length; sensor++) {
      forecast.update();
      List<Move> moves =
          new Moves(space, movable, sensor, reach, bonuses[sensor])
              .promising(MOVES, forecast, random);
      RacedMove winner = heats.winner(movable.design(), moves, price()).orElse(null);
      if (winner != null) {
        movable.moveTo(winner.move().design());
        bonuses[sensor] += winner.mean() - forecast.mean(winner.move().loss(), 0);
        gain += winner.mean();
      }
    }
    return gain;
  }

  private MovableDesign movable(Design design, List<Design> others, Seed seed) {
    RandomGenerator random = seed.child("sites").generator();
    List<Site> sites = new ArrayList<>(offers.everywhere(FAR_SITES, random));
    sites.addAll(
        offers.around(
            design, Math.max(4, Math.min(NEAR_SITES, FAR_SITES / design.size())), random));
    others.forEach(other -> sites.addAll(other.sites()));
    return new MovableDesign(space, design, sites, criterion, Descent.PRIOR_POINTS, seed)
        .select(design.size());
  }

  /** Long series cost more, and are given more time too. */
  private double price() {
    double sensors = bonuses.length + space.fixed().size();
    return PRICE
        * scale
        * sensors
        * (1 + sensors / 100)
        * Math.pow(search.times(), 0.85)
        / settings.effort();
  }

  /** The same sites, each in the place of a near one, so that the two share its random numbers. */
  private Design aligned(Design design, Design to) {
    List<Site> left = new ArrayList<>(design.sites());
    Site[] sites = new Site[left.size()];
    for (double within : new double[] {0, reach / 2, reach, Double.POSITIVE_INFINITY}) {
      for (int sensor = 0; sensor < sites.length; sensor++) {
        Site site = to.site(sensor);
        double least = distance(site, left);
        for (int i = 0; sites[sensor] == null && least <= within; i++) {
          sites[sensor] =
              space.domain().distance(site, left.get(i)) == least ? left.remove(i) : null;
        }
      }
    }
    return new Design(List.of(sites));
  }

  private double distance(Site site, List<Site> others) {
    double least = Double.POSITIVE_INFINITY;
    for (Site other : others) {
      least = Math.min(least, space.domain().distance(site, other));
    }
    return least;
  }
}
