package org.outpost.optimisers.ace;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.outpost.api.Optimiser;
import org.outpost.api.search.Search;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Design;
import org.outpost.optimisers.selection.Playoff;

/**
 * Approximate coordinate exchange. For each coordinate it proposes the design d′ that maximises an
 * emulator of the utility U, and accepts it with the probability P(U(d′) − U(d) is positive), from
 * a t test that Outpost pairs on common draws.
 */
@AutoService(Optimiser.Provider.class)
@Doc(
    "Improves a random design one coordinate at a time, by approximate coordinate exchange."
        + " For each coordinate of each sensor it fits a Gaussian process to estimates of the"
        + " utility, proposes the maximum, and accepts it with the probability that it is better.")
@Cite(
    value =
        "Overstall and Woods (2017), Bayesian design of experiments using approximate coordinate"
            + " exchange",
    doi = "10.1080/00401706.2016.1251495")
public final class Ace implements Optimiser.Provider<Ace.Settings> {

  /** The keys of {@code ace}. */
  public record Settings(
      @Doc("Independent searches from random designs; the best is chosen on fresh draws")
          @Default("1")
          @Range(min = 1)
          int starts,
      @Doc("Visits to every coordinate of every sensor, in each start")
          @Default("6")
          @Range(min = 1)
          int sweeps,
      @Doc("Values of a coordinate at which the utility is estimated for the emulator")
          @Default("20")
          @Range(min = 2, max = 200)
          int emulatorPoints,
      @Doc("Draws for each of the emulator's estimates")
          @Default("1000")
          @Range(min = 2, max = Playoff.MAX_DRAWS)
          int emulatorDraws,
      @Doc("Draws on which a proposal is tested against the current design")
          @Default("3000")
          @Range(min = 2, max = Playoff.MAX_DRAWS)
          int testDraws,
      @Doc(
              "Tries, after the sweeps, at replacing one site by a replicate of another; only where"
                  + " sensors may share a site")
          @Default("0")
          @Range(min = 0)
          int exchanges) {}

  @Override
  public String id() {
    return "ace";
  }

  @Override
  public Optimiser create(Settings settings) {
    return search -> optimise(search, settings);
  }

  private static Design optimise(Search search, Settings settings) {
    if (settings.exchanges() > 0 && !search.space().domain().allowsReplicates()) {
      throw new SettingException(
          "exchanges",
          "exchanges put several sensors on one site, which this model does not allow, or its"
              + " constraints; set exchanges to 0");
    }
    Playoff playoff = new Playoff(settings.testDraws());
    // The first start stands for all in the plan: axes can be too large to hold for every start.
    Start first = new Start(search, settings, 1);
    search.plan(settings.starts() * first.scorings() + playoff.scorings(settings.starts()));
    List<Design> finalists = new ArrayList<>();
    finalists.add(first.run());
    for (int start = 2; start <= settings.starts(); start++) {
      finalists.add(new Start(search, settings, start).run());
    }
    return playoff.winner(search, finalists);
  }
}
