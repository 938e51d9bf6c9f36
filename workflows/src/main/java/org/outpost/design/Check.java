package org.outpost.design;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.outpost.api.Model;
import org.outpost.api.space.Design;
import org.outpost.engine.BlockViewer;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.Runner;
import org.outpost.job.Invocation;
import org.outpost.result.Json;

/** The command {@code check}: what an experiment holds, and how large its run would be. */
public final class Check {

  /** The draws in a search's usual block. */
  private static final int TIMED_DRAWS = 50;

  /** The least that the figures, the baselines and the report take together. */
  private static final int EVALUATION_BLOCKS = 1800;

  private final Invocation call;
  private final Experiment experiment;

  /** Reads the experiment and its inputs. */
  public Check(Invocation call) {
    this.call = call;
    this.experiment = Experiment.of(call.document(), call.plugins());
    call.listener().tell(experiment.notes(), experiment.warnings());
  }

  public Experiment experiment() {
    return experiment;
  }

  /** The facts. Where a step runs outside Java, they have the time that a design would take. */
  public ObjectNode facts() {
    ObjectNode facts = describe(experiment, new Runner(experiment, call.resources(), new Work()));
    if (!experiment.configuration().plugins().openSteps().software().isEmpty()) {
      time(experiment, facts.withObjectProperty("run"), call.resources());
    }
    return facts;
  }

  private static ObjectNode describe(Experiment experiment, Runner runner) {
    Model model = experiment.model();
    ObjectNode facts = Json.object();
    ObjectNode steps = facts.putObject("steps");
    // A mixture comes before the generators within it.
    experiment
        .configuration()
        .chosen()
        .forEach(p -> steps.putIfAbsent(p.kind().key(), Json.of(p.id())));
    model.describe().forEach((name, fact) -> facts.set(name, Json.of(fact)));
    model
        .outlook()
        .ifPresent(
            outlook ->
                model
                    .targets()
                    .forEach(
                        site ->
                            site.id()
                                .ifPresent(
                                    id ->
                                        facts
                                            .withObjectProperty("completeness")
                                            .put(
                                                id,
                                                Math.rint(1000 * outlook.completeness(site))
                                                    / 1000))));
    facts.put("sensors", experiment.space().sensors());
    int fixed = experiment.constraints().fixed().size();
    if (fixed > 0) {
      facts.put("fixed", fixed);
    }
    facts.put("targets", model.targets().size());
    facts.put("candidates", experiment.space().domain().candidates().size());
    facts.put("times", model.times());
    facts.put("training_length", experiment.sizes().trainingLength());
    ObjectNode run = facts.putObject("run");
    run.put("megabytes_per_thread", (runner.blockBytes() >> 20) + 1);
    run.put("block_draws", experiment.sizes().blockDraws());
    runner.plannedScorings().ifPresent(scorings -> run.put("search_draws", scorings));
    run.put("evaluation_draws", experiment.sizes().draws());
    return facts;
  }

  /**
   * Times one block through a step that runs outside Java, and notes the seconds that a design
   * would take.
   */
  private static void time(Experiment experiment, ObjectNode run, Resources resources) {
    int draws = Math.min(TIMED_DRAWS, experiment.sizes().blockDraws());
    Runner runner = new Runner(experiment, resources, new Work());
    BlockViewer viewing =
        new BlockViewer(
            experiment.model()::simulate,
            draws,
            experiment.seed().child("check"),
            "in a trial block");
    Design design = experiment.space().randomDesign(viewing.seed().generator());
    double block = Double.POSITIVE_INFINITY;
    // The first blocks also load and compile code.
    for (int index = 0; index < 3; index++) {
      long started = System.nanoTime();
      runner.view(viewing, design, index);
      block = Math.min(block, (double) (System.nanoTime() - started) / 1e9);
    }
    double blocks =
        run.path("search_draws").asDouble() / draws
            + Math.max(EVALUATION_BLOCKS, (double) experiment.sizes().draws() / draws);
    double seconds = block * blocks / resources.threads();
    run.put("seconds_per_block", Math.rint(1e4 * block) / 1e4)
        .put("estimated_seconds", Math.round(seconds));
  }
}
