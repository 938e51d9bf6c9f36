package org.outpost.optimisers.refine;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Optimiser;
import org.outpost.api.search.Search;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.space.Design;
import org.outpost.optimisers.classical.CandidateMoves;
import org.outpost.optimisers.classical.Coverage;
import org.outpost.optimisers.classical.Criterion;
import org.outpost.optimisers.classical.Greedy;

/**
 * Starts where the mathematics ends. A move's gain in utility has the prior N(-b loss, s^2), where
 * loss is what it costs in closed form and b and s are learnt during the search. Paired draws
 * update that, for as long as the expected value of their information exceeds their price, and the
 * move with the highest posterior mean is made if that is above 0.
 */
@AutoService(Optimiser.Provider.class)
@Doc(
    "Starts from the best of the greedy and coverage designs. It ranks each sensor's moves in"
        + " closed form, and lets simulation decide between the promising ones in a race, where a"
        + " move gets draws only while they may change the choice.")
@Cite(
    value = "Maron and Moore (1997), The racing algorithm: model selection for lazy learners",
    doi = "10.1023/A:1006556606079")
public final class Refine implements Optimiser.Provider<Refine.Settings> {

  /**
   * The powers of the exposure in the starts that avoid risky sites. The last all but forbids them.
   */
  private static final double[] WARINESS = {0.1, 1, 10};

  /** The keys of {@code refine}. */
  public record Settings(
      @Doc("How small a gain is worth simulating for: at 10, one that is ten times smaller")
          @Default("1")
          @Range(min = 0.001, max = 1000)
          double effort,
      @Doc("The most visits to every sensor; it ends once a sweep has not paid for its draws")
          @Default("20")
          @Range(min = 1)
          int sweeps,
      @Doc("The starts of greedy; by default as there") @Range(min = 1, max = 10_000)
          @Nullable Integer starts) {}

  @Override
  public String id() {
    return "refine";
  }

  @Override
  public Optimiser create(Settings settings) {
    return search -> optimise(search, settings);
  }

  private static Design optimise(Search search, Settings settings) {
    Purse purse = new Purse(search, settings.effort());
    search.plan(purse.budget());
    CandidateMoves offers = new CandidateMoves(search);
    Optional<Criterion> closedForm = Greedy.criterion(search);
    // Without a closed form, the distances to the targets stand in for one.
    Criterion criterion = closedForm.orElseGet(() -> Coverage.criterion(search));
    List<Design> starts =
        new ArrayList<>(
            search
                .start()
                .map(List::of)
                .orElseGet(() -> classical(search, offers, closedForm, settings)));
    ClosedForms forms = new ClosedForms(search, offers, criterion, starts.get(0));
    if (search.start().isEmpty() && forms.hasFaults()) {
      starts.addAll(againstFaults(search, offers, forms, starts.get(0)));
    }
    return new SimulatedSearch(search, forms, purse)
        .run(
            starts.stream().map(start -> forms.aligned(start, starts.get(0))).distinct().toList(),
            settings.sweeps());
  }

  /** The designs that ignore faults, with the best in closed form first. */
  private static List<Design> classical(
      Search search, CandidateMoves offers, Optional<Criterion> closedForm, Settings settings) {
    List<Design> starts = new ArrayList<>();
    if (closedForm.isPresent()) {
      starts.addAll(Greedy.designs(search, offers, closedForm.get(), settings.starts()));
      search.baseline(Greedy.ID, starts.get(0));
    }
    List<Design> spread = Coverage.designs(search, offers, null);
    search.baseline(Coverage.ID, spread.get(0));
    starts.addAll(closedForm.isPresent() ? spread.subList(0, 1) : spread);
    return starts;
  }

  /** Designs that avoid risky sites, and designs whose sensors check each other. */
  private static List<Design> againstFaults(
      Search search, CandidateMoves offers, ClosedForms forms, Design spread) {
    List<Design> designs = new ArrayList<>();
    for (int i = 0; i < WARINESS.length && forms.hasRisks(); i++) {
      designs.add(Greedy.designs(search, offers, forms.wary(WARINESS[i]), null).get(0));
    }
    Design first = designs.isEmpty() ? spread : designs.get(1);
    designs.addAll(
        Ladder.from(
            forms.board(first, 1, search.seed().child("ladder")), search.space().fixed().size()));
    designs.replaceAll(design -> forms.aligned(design, spread));
    designs.forEach(search::alternative);
    return designs;
  }
}
