package org.outpost.optimisers.exchange;

import java.util.List;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;

/** One visit to every sensor. The visits share their samples, which are dear to make. */
final class Sweep {
  /**
   * How sure the test must be. The challenger has already won a race, so little more is asked; at
   * one half, sensors would wander among equally good sites and the sweeps would not end.
   */
  private static final double CONFIDENCE = 0.75;

  private final Search search;
  private final PointExchange.Settings settings;
  private final Shortlist shortlist;

  Sweep(Search search, PointExchange.Settings settings) {
    this.search = search;
    this.settings = settings;
    this.shortlist = new Shortlist(search.space().domain(), settings.candidates());
  }

  /** The scorings that {@link #run} spends if no race ends early. */
  long mostScorings() {
    long race = Race.mostScorings(shortlist.size(), settings.raceDraws());
    return search.space().sensors() * (race + 2L * settings.testDraws());
  }

  Design run(Design from, Seed position) {
    Design design = from;
    try (Race race = new Race(search, position.child("race"), settings.raceDraws());
        Sample test = search.sample(position.child("test"), settings.testDraws())) {
      for (int sensor = 0; sensor < design.size(); sensor++) {
        Seed visit = position.child("sensor").child(sensor);
        Design winner = race.winner(design, moves(design, sensor, visit));
        if (!winner.equals(design) && beats(winner, design, test)) {
          design = winner;
        }
      }
    }
    return design;
  }

  private List<Design> moves(Design design, int sensor, Seed visit) {
    DesignSpace space = search.space();
    // Under tight constraints, a subset of all the candidates would hold hardly any allowed move.
    Shortlist open =
        space.isConstrained()
            ? shortlist.among(site -> space.allows(design.with(sensor, site)))
            : shortlist;
    return open.around(design.site(sensor), visit.generator()).stream()
        .filter(site -> !site.equals(design.site(sensor)))
        .map(site -> design.with(sensor, site))
        .filter(space::allows)
        .toList();
  }

  private static boolean beats(Design challenger, Design incumbent, Sample test) {
    List<Estimate> pair = test.score(List.of(incumbent, challenger));
    return pair.get(1).minus(pair.get(0)).probabilityPositive() > CONFIDENCE;
  }
}
