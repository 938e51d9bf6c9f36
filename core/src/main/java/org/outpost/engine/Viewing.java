package org.outpost.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.score.Metric;
import org.outpost.api.space.Design;
import org.outpost.plugin.Kind;
import org.outpost.plugin.StepFailure;

/**
 * Blocks of the caller's own making, which go through an experiment's steps to be looked at.
 *
 * @param fields makes each block's truth
 * @param realTimes for real readings, the length of their one draw; no faults are added to them
 * @param draws the draws in each block
 * @param where what to call the blocks if a plugin fails on them
 */
public record Viewing(
    Function<Block, Field> fields, OptionalInt realTimes, int draws, Seed seed, String where) {
  /** One design's block, after cleaning. */
  public BlockView view(Pipeline usual, Design design, int index) {
    Pipeline steps = realTimes.isPresent() ? forReal(usual) : usual;
    List<BlockView> seen = new ArrayList<>();
    new BlockRun(steps, fields, new Block(steps.setup(), draws, seed.child(index)), where)
        .score(List.of(design.sites()), Needs.of(Set.of(Metric.RMSE)), List.of(seen::add));
    return seen.get(0);
  }

  private Pipeline forReal(Pipeline steps) {
    Setup usual = steps.setup();
    Setup setup =
        new Dimensions(
            usual.sensors(),
            realTimes.orElseThrow(),
            usual.trainingLength(),
            usual.redrawsVariance(),
            usual.hasStreams());
    AnomalyDetector detector;
    try {
      detector = steps.detector().forRealReadings(setup);
      detector.check(setup);
    } catch (RuntimeException e) {
      throw StepFailure.of(Kind.DETECTOR, where, e);
    }
    return new Pipeline(
        steps.model(),
        readings -> {},
        detector,
        steps.cleaner(),
        steps.utility(),
        steps.scoring(),
        setup,
        steps.scored());
  }
}
