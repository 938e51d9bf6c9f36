package org.outpost.outside;

import java.util.List;
import org.outpost.api.Optimiser;
import org.outpost.api.search.Sample;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;

/** Scores the last candidates, and takes them. */
public final class LastSites implements Optimiser.Provider<Fault.Settings> {
  @Override
  public String id() {
    return "last-sites";
  }

  @Override
  public Optimiser create(Fault.Settings settings) {
    return search -> {
      settings.fault().strike();
      List<Site> all = search.space().domain().candidates();
      Design design = new Design(all.subList(all.size() - search.space().sensors(), all.size()));
      try (Sample sample = search.sample(search.seed(), 40)) {
        search.trace(1, 0, design, sample.score(List.of(design)).get(0));
      }
      return switch (settings.fault()) {
        case NAN -> design.with(0, Site.at(Double.NaN, 0));
        case SHAPE -> design.without(0);
        case FOREIGN_SITE -> design.with(0, Site.at(1, 0));
        default -> design;
      };
    };
  }
}
