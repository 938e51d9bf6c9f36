package org.outpost.cli.details;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.outpost.api.Optimiser;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.settings.Doc;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.config.Choice;
import org.outpost.config.Configuration;
import org.outpost.constraint.Constraints;
import org.outpost.document.Documents;
import org.outpost.document.Node;
import org.outpost.document.Place;
import org.outpost.experiment.Experiment;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;

/** The designs that one could have without simulation, under the same constraints. */
final class Baselines {
  static final String SPACE_FILLING = "space-filling";
  static final String RANDOM = "random";

  /** The plugin's usual ten would cost more than all the rest of the report. */
  private static final int STARTS = 2;

  /** The one key that chooses the space-filling plugin. */
  public record Keys(@Doc("How designs are searched") Choice<Optimiser> optimiser) {}

  private Baselines() {}

  /**
   * For each baseline, its design in a block. A new random design in each block costs no more than
   * one, and puts the spread among random designs into the interval.
   */
  static Map<String, Function<Seed, Design>> of(Experiment experiment, int sensors, Seed seed) {
    Map<String, Function<Seed, Design>> baselines = new LinkedHashMap<>();
    DesignSpace space = experiment.freeSpace(sensors).orElse(null);
    if (space == null) {
      return baselines;
    }
    Constraints constraints = experiment.constraints();
    Plugins plugins = experiment.configuration().plugins();
    if (plugins.find(Kind.OPTIMISER, SPACE_FILLING).isPresent()) {
      Design spread =
          constraints.whole(spaceFilling(plugins).optimise(new Indifferent(space, seed)));
      baselines.put(SPACE_FILLING, block -> spread);
    }
    baselines.put(RANDOM, block -> constraints.whole(space.randomDesign(block.generator())));
    return baselines;
  }

  private static Optimiser spaceFilling(Plugins plugins) {
    Node keys =
        Documents.parse(
            "optimiser: {type: " + SPACE_FILLING + ", starts: " + STARTS + "}",
            new Place("the report", 0, List.of()));
    return new Configuration<>(keys, Keys.class, plugins).create(Optimiser.class);
  }

  /** A search in which all designs tie. Space-filling asks for utilities only to trace them. */
  private record Indifferent(DesignSpace space, Seed seed) implements Search {
    @Override
    public Sample sample(Seed sampleSeed, int draws) {
      return designs -> Collections.nCopies(designs.size(), Estimate.mean(0, 0));
    }
  }
}
