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
  /** About what a sensor's races take in all, in first heats. It serves the progress bar alone. */
  private static final int USUAL_HEATS = 100;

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
    search.plan((long) USUAL_HEATS * SimulatedSearch.firstDraws(search) * search.space().sensors());
    CandidateMoves offers = new CandidateMoves(search);
    Optional<Criterion> closedForm = Greedy.criterion(search);
    List<Design> starts = new ArrayList<>();
    if (closedForm.isPresent()) {
      starts.addAll(Greedy.designs(search, offers, closedForm.get(), settings.starts()));
      search.baseline(Greedy.ID, starts.get(0));
    }
    List<Design> spread = Coverage.designs(search, offers, null);
    search.baseline(Coverage.ID, spread.get(0));
    starts.addAll(closedForm.isPresent() ? spread.subList(0, 1) : spread);
    // Without a closed form, the distances to the targets stand in for one.
    Criterion criterion = closedForm.orElseGet(() -> Coverage.criterion(search));
    return new SimulatedSearch(search, offers, criterion, settings).run(starts);
  }
}
