package org.outpost.optimisers.baseline;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.outpost.api.Optimiser;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Design;
import org.outpost.api.space.Domain;
import org.outpost.optimisers.spread.Distances;
import org.outpost.optimisers.spread.Maximin;

/** A maximin design: it maximises min distance(i, j) over all pairs of sensors. */
@AutoService(Optimiser.Provider.class)
@Doc(
    "Spreads the sensors so that the closest two are as far apart as it can make them,"
        + " whatever the utility. Each start places the sensors in turn at the farthest candidate,"
        + " then moves one at a time until none can get farther from its nearest neighbour.")
@Cite(
    value = "Johnson, Moore and Ylvisaker (1990), Minimax and maximin distance designs",
    doi = "10.1016/0378-3758(90)90122-B")
public final class SpaceFilling implements Optimiser.Provider<SpaceFilling.Settings> {
  /** The draws for the utilities in the trace, which play no part in the choice. */
  private static final int TRACE_DRAWS = 200;

  /** How the distance between two sensors is measured. */
  public enum Distance {
    STRAIGHT,
    STREAM
  }

  /** The keys of {@code space-filling}. */
  public record Settings(
      @Doc("Independent searches from random designs; the most spread result is kept")
          @Default("10")
          @Range(min = 1)
          int starts,
      @Doc(
              "How distance is measured. Along the streams, every separate network, however small,"
                  + " gets a sensor before any gets a second")
          @Default("straight")
          Distance distance) {}

  @Override
  public String id() {
    return "space-filling";
  }

  @Override
  public Optimiser create(Settings settings) {
    return search -> optimise(search, settings);
  }

  private static Design optimise(Search search, Settings settings) {
    Domain domain = search.space().domain();
    Maximin maximin =
        new Maximin(search.space(), distances(domain, settings.distance()), domain.candidates());
    search.plan((long) settings.starts() * TRACE_DRAWS);
    List<Design> designs = new ArrayList<>();
    try (Sample sample = search.sample(search.seed().child("trace"), TRACE_DRAWS)) {
      for (int start = 1; start <= settings.starts(); start++) {
        Design design = maximin.fromRandom(search.seed().child("start").child(start));
        search.trace(start, 1, design, sample.score(List.of(design)).get(0));
        designs.add(design);
      }
    }
    return maximin.polish(
        Collections.max(designs, Comparator.comparing(maximin::gaps, Arrays::compare)));
  }

  private static Distances distances(Domain domain, Distance distance) {
    if (distance == Distance.STRAIGHT) {
      return domain::distance;
    }
    if (!domain.hasStreams()) {
      throw new SettingException("distance", "this model has no streams; set distance to straight");
    }
    return Distances.alongStreams(domain);
  }
}
