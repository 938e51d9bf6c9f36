package org.outpost.optimisers.baseline;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.Optimiser;
import org.outpost.api.Seed;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.space.Design;
import org.outpost.optimisers.selection.Playoff;
import org.outpost.optimisers.selection.Scored;

/** The arg max of the estimated utility U(d) over independent random designs d. */
@AutoService(Optimiser.Provider.class)
@Doc(
    "Takes the best of many random designs. It scores them all on the same draws, then"
        + " scores the ten leaders again on ten times as many fresh draws. With one design it gives"
        + " a plain random design.")
@Cite(
    value = "Brooks (1958), A discussion of random methods for seeking maxima",
    doi = "10.1287/opre.6.2.244")
public final class RandomSearch implements Optimiser.Provider<RandomSearch.Settings> {
  private static final int BATCH = 20;
  private static final int LEADERS = 10;

  /** The keys of {@code random-search}. */
  public record Settings(
      @Doc("Random designs to score") @Default("200") @Range(min = 1) int designs,
      @Doc("Draws on which each design is scored")
          @Default("1000")
          @Range(min = 2, max = Playoff.MAX_DRAWS)
          int draws) {}

  @Override
  public String id() {
    return "random-search";
  }

  @Override
  public Optimiser create(Settings settings) {
    return search -> optimise(search, settings);
  }

  private static Design optimise(Search search, Settings settings) {
    Playoff playoff = new Playoff(settings.draws());
    search.plan(
        (long) settings.designs() * settings.draws()
            + playoff.scorings(Math.min(LEADERS, settings.designs())));
    List<Scored> leaders = List.of();
    try (Sample sample = search.sample(search.seed().child("sample"), settings.draws())) {
      for (int first = 0; first < settings.designs(); first += BATCH) {
        List<Design> batch =
            randomDesigns(search, first, Math.min(BATCH, settings.designs() - first));
        leaders =
            Stream.concat(leaders.stream(), Scored.all(sample, batch).stream())
                .sorted(Scored.BEST_FIRST)
                .limit(LEADERS)
                .toList();
        search.trace(1, first / BATCH + 1, leaders.get(0).design(), leaders.get(0).utility());
      }
    }
    return playoff.winner(search, leaders.stream().map(Scored::design).toList());
  }

  private static List<Design> randomDesigns(Search search, int first, int count) {
    Seed seed = search.seed().child("design");
    return IntStream.range(first, first + count)
        .mapToObj(index -> search.space().randomDesign(seed.child(index).generator()))
        .toList();
  }
}
