package org.outpost.optimisers.exchange;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.outpost.api.Optimiser;
import org.outpost.api.Seed;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Domain;
import org.outpost.optimisers.selection.Playoff;
import org.outpost.optimisers.spread.Maximin;

/**
 * Point exchange. In turn, each sensor i of the design d goes to the candidate c that wins a {@link
 * Race} for arg max U(d with c in place of i), if a paired test confirms the gain.
 */
@AutoService(Optimiser.Provider.class)
@Doc(
    "Moves one sensor at a time to the best candidate, wherever that lies. The candidates"
        + " race on common random numbers: poor ones drop out after few draws, and the winner must"
        + " beat the current site in a paired test on other draws. It is Outpost's own blend of"
        + " point exchange, racing, and the successive halving of Karnin, Koren and Somekh (2013).")
@Cite(
    value =
        "Cook and Nachtsheim (1980), A comparison of algorithms for constructing exact D-optimal"
            + " designs",
    doi = "10.1080/00401706.1980.10486162")
@Cite(
    value = "Maron and Moore (1997), The racing algorithm: model selection for lazy learners",
    doi = "10.1023/A:1006556606079")
public final class PointExchange implements Optimiser.Provider<PointExchange.Settings> {

  /** The keys of {@code exchange}. */
  public record Settings(
      @Doc(
              "Independent searches, the first from a spread-out design and the others from random"
                  + " ones; the best is chosen on fresh draws")
          @Default("1")
          @Range(min = 1)
          int starts,
      @Doc("The most visits to every sensor in each start; it ends once a sweep moves none")
          @Default("6")
          @Range(min = 1)
          int sweeps,
      @Doc(
              "The most candidates in one race. If there are more, each race takes a fresh subset:"
                  + " half mostly near the sensor, half from anywhere")
          @Default("100")
          @Range(min = 2)
          int candidates,
      @Doc("Draws in the first of a race's three rounds; each later round has four times as many")
          @Default("100")
          @Range(min = 2, max = Race.MAX_DRAWS)
          int raceDraws,
      @Doc("Draws on which a race's winner is tested against the current design")
          @Default("3000")
          @Range(min = 2, max = Playoff.MAX_DRAWS)
          int testDraws) {}

  @Override
  public String id() {
    return "exchange";
  }

  @Override
  public Optimiser create(Settings settings) {
    return search -> optimise(search, settings);
  }

  private static Design optimise(Search search, Settings settings) {
    Sweep sweep = new Sweep(search, settings);
    Playoff playoff = new Playoff(settings.testDraws());
    long perStart =
        settings.sweeps() * sweep.mostScorings() + (settings.sweeps() + 1L) * settings.testDraws();
    search.plan(settings.starts() * perStart + playoff.scorings(settings.starts()));
    List<Design> finalists = new ArrayList<>();
    // The trace has draws of its own, so the luck that won a move does not flatter it.
    try (Sample trace = search.sample(search.seed().child("trace"), settings.testDraws())) {
      for (int start = 1; start <= settings.starts(); start++) {
        finalists.add(climb(search, sweep, trace, start, settings.sweeps()));
      }
    }
    return playoff.winner(search, finalists);
  }

  private static Design climb(Search search, Sweep sweep, Sample trace, int start, int sweeps) {
    Seed seed = search.seed().child("start").child(start);
    Design design = initial(search.space(), start, seed);
    search.trace(start, 0, design, trace.score(List.of(design)).get(0));
    for (int step = 1; step <= sweeps; step++) {
      Design before = design;
      design = sweep.run(before, seed.child("sweep").child(step));
      search.trace(start, step, design, trace.score(List.of(design)).get(0));
      if (design.equals(before)) {
        break;
      }
    }
    return design;
  }

  /**
   * A spread-out design tends to end higher, but all such are alike, so later starts are random.
   */
  private static Design initial(DesignSpace space, int start, Seed seed) {
    Domain domain = space.domain();
    return start == 1
        ? new Maximin(space, domain::distance, domain.candidates()).fromRandom(seed)
        : space.randomDesign(seed.child("design").generator());
  }
}
