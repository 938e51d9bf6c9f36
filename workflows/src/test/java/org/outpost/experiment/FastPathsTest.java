package org.outpost.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.search.Sample;
import org.outpost.api.space.Design;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.document.Documents;
import org.outpost.document.Overrides;
import org.outpost.engine.Engine;
import org.outpost.engine.Pipeline;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.plugin.Plugins;
import org.outpost.testing.Workspace;

/** The engine with every kind of reuse, against a plain run on the same random numbers. */
class FastPathsTest {
  private static final int DRAWS = 60;

  @ParameterizedTest
  @CsvSource({
    "spatial, detector=knn",
    "spatial, cleaner=kriging",
    "river, detector=oddstream",
    "river, detector=residual",
    "river, model.tail_down=null"
  })
  void aSearchSeesWhatAPlainRunSees(String example, String change) {
    Experiment experiment =
        Experiment.of(
            Overrides.apply(
                Documents.read(Workspace.project("examples/" + example + ".yaml")), change),
            Plugins.builtIn());
    Pipeline fast = experiment.pipeline(experiment.space().sensors());
    Pipeline plain =
        new Pipeline(
            new Forgetful(fast.model()),
            fast.generator(),
            drawByDraw(fast.detector()),
            fast.cleaner(),
            fast.utility(),
            fast.scoring(),
            fast.setup(),
            fast.scored(),
            fast.covariates());

    List<Double> reusing = sweep(experiment, fast, 1L << 30);
    long forOneBlock;
    try (Engine engine = new Engine(fast, 3, 3, Resources.of(1), new Work())) {
      forOneBlock = 2 * engine.blockBytes();
    }

    assertThat(sweep(experiment, fast, forOneBlock)).isEqualTo(reusing);
    assertThat(sweep(experiment, plain, forOneBlock))
        .zipSatisfy(
            reusing,
            (slow, quick) -> assertThat(quick).isCloseTo(slow, within(1e-8 * Math.abs(slow))));
    assertThat(reusing.stream().distinct()).hasSizeGreaterThan(reusing.size() / 2);
  }

  /** The utilities met while some sensors are moved in turn, on one sample. */
  private static List<Double> sweep(Experiment experiment, Pipeline steps, long memory) {
    RandomGenerator random = new Seed(1).generator();
    Design design = experiment.space().randomDesign(random);
    List<Double> utilities = new ArrayList<>();
    try (Engine engine = new Engine(steps, 3, 3, new Resources(1, memory), new Work());
        Sample sample = engine.sample(experiment.utility(), new Seed(2), DRAWS, "a sweep", false)) {
      for (int sensor : new int[] {0, 1, 4}) {
        Design moved = design.with(sensor, steps.model().domain().randomSite(random));
        sample.score(List.of(design, moved)).forEach(estimate -> utilities.add(estimate.value()));
        design = moved;
      }
    }
    return utilities;
  }

  private static AnomalyDetector drawByDraw(AnomalyDetector detector) {
    return training -> detector.train(training)::flag;
  }

  /** Simulates every design afresh, and takes its errors from a full prediction. */
  private record Forgetful(Model model) implements Model {
    @Override
    public Domain domain() {
      return model.domain();
    }

    @Override
    public List<Site> targets() {
      return model.targets();
    }

    @Override
    public int times() {
      return model.times();
    }

    @Override
    public Field simulate(Block block) {
      return sites -> {
        Observation seen = model.simulate(block).observe(sites);
        return new Plain(seen.readings(), seen.training(), seen.targets(), seen.predictor());
      };
    }
  }

  private record Plain(
      BlockReadings readings, BlockReadings training, BlockReadings targets, Predictor predictor)
      implements Observation {}
}
