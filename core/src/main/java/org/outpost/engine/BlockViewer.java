package org.outpost.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.outpost.api.Seed;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.score.Metric;
import org.outpost.api.space.Design;

/**
 * Blocks of the caller's own making, which go through an experiment's steps to be looked at.
 *
 * @param fields makes each block's truth
 * @param draws the draws in each block
 * @param where what to call the blocks if a plugin fails on them
 */
public record BlockViewer(Function<Block, Field> fields, int draws, Seed seed, String where) {
  /** One design's block, after cleaning. */
  public BlockView view(Pipeline steps, Design design, int index) {
    List<BlockView> seen = new ArrayList<>();
    new BlockRun(steps, fields, new Block(steps.setup(), draws, seed.child(index)), where)
        .score(List.of(design.sites()), NeededSteps.of(Set.of(Metric.RMSE)), List.of(seen::add));
    return seen.get(0);
  }
}
