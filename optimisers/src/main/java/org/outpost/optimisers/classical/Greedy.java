package org.outpost.optimisers.classical;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Optimiser;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Design;

/**
 * The classical design. It minimises E[sum over targets t of w(t) (K(t, t) - K(t, D) inv(K(D, D))
 * K(D, t))], the kriging variance averaged over the prior, or whatever closed form the model has.
 */
@AutoService(Optimiser.Provider.class)
@Doc(
    "The classical design, which ignores faults and the utility. It adds the site that lowers the"
        + " model's expected squared error most, then replaces each site in turn by the best other"
        + " until none changes.")
@Cite(
    value = "Das and Kempe (2008), Algorithms for subset selection in linear regression",
    doi = "10.1145/1374376.1374384")
public final class Greedy implements Optimiser.Provider<Greedy.Settings> {
  /** The id, under which {@code refine} passes this design on. */
  public static final String ID = "greedy";

  private static final int STARTS = 8;

  /** The draws for the utility in the trace, which plays no part in the choice. */
  private static final int TRACE_DRAWS = 200;

  /** The keys of {@code greedy}. */
  public record Settings(
      @Doc("Independent searches; by default 8, and fewer for more than 25 sensors")
          @Range(min = 1, max = 10_000)
          @Nullable Integer starts) {}

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Optimiser create(Settings settings) {
    return search -> {
      search.plan(TRACE_DRAWS);
      Criterion criterion =
          criterion(search)
              .orElseThrow(
                  () ->
                      new SettingException(
                          "",
                          "this model has no closed form for its error; use coverage or refine"));
      return traced(
          search, designs(search, new CandidateMoves(search), criterion, settings.starts()));
    };
  }

  /** The model's closed form, if it has one. */
  public static Optional<Criterion> criterion(Search search) {
    return search
        .expectedError(search.space().domain().candidates().subList(0, 1), 1, search.seed())
        .map(
            present ->
                (sites, points, seed) -> search.expectedError(sites, points, seed).orElseThrow());
  }

  /** What the starts end in, the best first. */
  public static List<Design> designs(
      Search search, CandidateMoves offers, Criterion criterion, @Nullable Integer starts) {
    return new Descent(search, offers, criterion)
        .run(Descent.starts(starts, STARTS, search.space()), search.seed().child(ID));
  }

  /** The best design, once the trace has a row for it. */
  static Design traced(Search search, List<Design> designs) {
    try (Sample sample = search.smoothSample(search.seed().child("trace"), TRACE_DRAWS)) {
      search.trace(1, 1, designs.get(0), sample.score(designs.subList(0, 1)).get(0));
    }
    return designs.get(0);
  }
}
