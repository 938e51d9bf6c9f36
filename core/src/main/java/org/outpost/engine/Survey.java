package org.outpost.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.outpost.api.Seed;
import org.outpost.api.Utility;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.score.Metric;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;

/**
 * A closer look at some designs, beside rivals, all on the same draws. It is not counted as work.
 *
 * @param designs the scores of each design
 * @param rivals the scores of each rival
 */
public record Survey(List<Scores> designs, List<Scores> rivals) {
  /** The metrics that a survey has, besides those that the utility reads. */
  public static final List<Metric> METRICS =
      List.of(Metric.IRMSE, Metric.RMSE, Metric.SPECIFICITY, Metric.SENSITIVITY, Metric.MCC);

  /**
   * What to survey.
   *
   * @param designs the designs to look at closely
   * @param viewers one for each of them, which is shown each block and its index, from any thread
   * @param rivals each gives its design for a block, from a seed of that block
   * @param targets those of the targets that are looked at
   * @param seed the source of the draws
   * @param blocks two or more
   * @param blockDraws the draws in each block
   */
  public record Plan(
      List<Design> designs,
      List<ObjIntConsumer<BlockView>> viewers,
      List<Function<Seed, Design>> rivals,
      TargetSampler.Picked targets,
      Seed seed,
      int blocks,
      int blockDraws) {}

  /**
   * Carries out a plan.
   *
   * @throws CancellationException if the work is stopped
   */
  public static Survey of(Plan plan, Pipeline steps, Utility utility, int threads, Work work) {
    Set<Metric> metrics = EnumSet.copyOf(METRICS);
    metrics.addAll(utility.metrics());
    NeededSteps needs = NeededSteps.forUtility(metrics);
    Function<Block, Field> fields =
        plan.targets().indices().length == steps.model().targets().size()
            ? Fields.all(steps)::simulate
            : block -> Fields.at(steps.model(), plan.targets(), block);
    int own = plan.designs().size();
    Tally[][] tallies = new Tally[own + plan.rivals().size()][plan.blocks()];
    try (Workers workers = new Workers(threads)) {
      workers.forEach(
          plan.blocks(),
          index -> {
            work.requireRunning();
            Seed seed = plan.seed().child(index);
            Block block = new Block(steps.setup(), plan.blockDraws(), seed);
            BlockRun run =
                new BlockRun(steps, fields, block, "in block " + (index + 1) + " of the report");
            List<List<Site>> designs = new ArrayList<>();
            plan.designs().forEach(design -> designs.add(design.sites()));
            plan.rivals().forEach(rival -> designs.add(rival.apply(seed.child("rival")).sites()));
            List<Consumer<BlockView>> viewers = new ArrayList<>();
            plan.viewers().forEach(viewer -> viewers.add(view -> viewer.accept(view, index)));
            Tally[] scored = run.score(designs, needs, viewers);
            for (int i = 0; i < scored.length; i++) {
              tallies[i][index] = scored[i];
            }
          });
    }
    List<Scores> scores = Arrays.stream(tallies).map(Scores::new).toList();
    return new Survey(scores.subList(0, own), scores.subList(own, scores.size()));
  }
}
