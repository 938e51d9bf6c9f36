package org.outpost.optimisers.classical;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Optimiser;
import org.outpost.api.search.Search;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.space.Design;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.optimisers.spread.Distances;

/**
 * A spatial coverage design. It minimises the sum over targets t of w(t) min over sensors s of d(t,
 * s)^2, as k-means does. Exchanges take the place of Lloyd's steps, so that every design on the way
 * is allowed and d may run along streams.
 */
@AutoService(Optimiser.Provider.class)
@Doc(
    "K-means over the targets: it makes their mean squared distance to the nearest sensor small,"
        + " whatever the model and the utility. On a river the distance runs along the streams.")
@Cite(
    value =
        "Walvoort, Brus and de Gruijter (2010), An R package for spatial coverage sampling and"
            + " random sampling from compact geographical strata by k-means",
    doi = "10.1016/j.cageo.2010.04.005")
public final class Coverage implements Optimiser.Provider<Coverage.Settings> {
  /** The id, under which {@code refine} passes this design on. */
  public static final String ID = "coverage";

  private static final int STARTS = 4;

  /** The keys of {@code coverage}. */
  public record Settings(
      @Doc("Independent searches; by default 4, and fewer for more than 25 sensors")
          @Range(min = 1, max = 10_000)
          @Nullable Integer starts) {}

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Optimiser create(Settings settings) {
    return search ->
        Greedy.traced(search, designs(search, new CandidateMoves(search), settings.starts()));
  }

  /** What the starts end in, the best first. */
  public static List<Design> designs(
      Search search, CandidateMoves offers, @Nullable Integer starts) {
    return new Descent(search, offers, criterion(search))
        .run(Descent.starts(starts, STARTS, search.space()), search.seed().child(ID));
  }

  /** The weighted sum of squared distances. */
  public static Criterion criterion(Search search) {
    Distances distances = distances(search);
    return (sites, points, seed) ->
        new SquaredDistances(sites, search.targets(seed), search.space().fixed(), distances);
  }

  /** Another river is as far as the map is wide, and then as far again as the crow flies. */
  private static Distances distances(Search search) {
    Domain domain = search.space().domain();
    Set<Site> targets = search.targets(search.seed()).keySet();
    Site first = domain.candidates().get(0);
    if (!targets.stream().allMatch(first.getClass()::isInstance)) {
      // A domain need only know the distances between its own kind of sites.
      return (a, b) -> Math.hypot(a.x() - b.x(), a.y() - b.y());
    }
    if (!domain.hasStreams()) {
      return domain::distance;
    }
    double width = targets.stream().mapToDouble(t -> domain.distance(first, t)).max().orElse(0);
    return (a, b) -> {
      double along = domain.streamDistance(a, b);
      return Double.isFinite(along) ? along : width + domain.distance(a, b);
    };
  }
}
