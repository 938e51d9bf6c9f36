package org.outpost.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.Utility;
import org.outpost.api.model.Block;
import org.outpost.api.score.Metric;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;

/** Scores designs on samples of draws. Call it from one thread. */
public final class Engine implements AutoCloseable {
  /** Fewer blocks would make standard errors, and so the paired tests, unreliable. */
  private static final int FEWEST_BLOCKS = 20;

  /** The parameters' share of the noise cancels in a comparison, but not in a reported figure. */
  private static final int FEWEST_EVALUATION_BLOCKS = 400;

  private static final int FEWEST_COMPARISON_BLOCKS = 60;

  private final Pipeline steps;
  private final int blockDraws;
  private final int searchBlockDraws;
  private final Memory memory;
  private final Workers workers;
  private final Work work;

  /**
   * An engine whose blocks have at most so many draws, for reported figures and in a search.
   *
   * @throws InputException if the run cannot fit in memory
   */
  public Engine(
      Pipeline steps, int blockDraws, int searchBlockDraws, Resources resources, Work work) {
    this.searchBlockDraws = searchBlockDraws;
    this.steps = steps;
    this.blockDraws = blockDraws;
    this.memory = new Memory(steps.setup(), Fields.reported(steps), blockDraws, resources);
    this.workers = new Workers(resources.threads());
    this.work = work;
  }

  public Setup setup() {
    return steps.setup();
  }

  /** The memory that one block takes while it is scored. */
  public long blockBytes() {
    return memory.blockBytes(Fields.reported(steps), blockDraws);
  }

  /** Every metric of each design, on the same draws, which the rivals share. No block is kept. */
  public List<Scores> evaluate(List<Design> designs, Seed seed, int draws, Rivals rivals) {
    Blocks blocks =
        new Blocks(
            Fields.reported(steps), seed, draws, "the evaluation", FEWEST_EVALUATION_BLOCKS, false);
    rivals.prepare(blocks.count, (double) draws * steps.setup().times());
    return blocks.score(
        designs.stream().map(Design::sites).toList(), NeededSteps.all(), rivals::score);
  }

  /**
   * Some metrics of each design, on the same draws. It takes fewer blocks than {@link #evaluate},
   * as only the differences must be sure.
   */
  public List<Scores> compare(List<Design> designs, Seed seed, int draws, Set<Metric> metrics) {
    return new Blocks(
            Fields.reported(steps), seed, draws, "the comparison", FEWEST_COMPARISON_BLOCKS, false)
        .score(
            designs.stream().map(Design::sites).toList(),
            NeededSteps.forUtility(metrics),
            (run, block) -> {});
  }

  /**
   * A sample for a search. It keeps as many of its blocks as fit in memory until it is closed.
   *
   * @param name what to call it if a plugin fails on it
   * @param smooth whether to do without simulated targets, if the model can
   */
  public Sample sample(Utility utility, Seed seed, int draws, String name, boolean smooth) {
    Fields fields = smooth ? Fields.smooth(steps) : Fields.compared(steps);
    Blocks blocks = new Blocks(fields, seed, draws, name, FEWEST_BLOCKS, true);
    NeededSteps needs = NeededSteps.forUtility(utility.metrics());
    return new Sample() {
      @Override
      public List<Estimate> score(List<Design> designs) {
        return blocks.score(SensorOrder.arrange(designs), needs, (run, block) -> {}).stream()
            .map(scores -> scores.estimate(utility))
            .toList();
      }

      @Override
      public void close() {
        blocks.forget();
      }
    };
  }

  /** Runs numbered tasks on the engine's threads, until the work is stopped. */
  public <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    workers.forEach(
        count,
        index -> {
          work.requireRunning();
          results.set(index, task.apply(index));
        });
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  @Override
  public void close() {
    workers.close();
  }

  /** So many draws, split as evenly as they go into blocks. */
  private final class Blocks {
    private final Fields fields;
    private final Seed seed;
    private final int draws;
    private final String name;
    private final int count;
    private final boolean searching;
    private @Nullable BlockRun[] kept;

    Blocks(Fields fields, Seed seed, int draws, String name, int fewest, boolean searching) {
      if (draws < 2) {
        throw new IllegalArgumentException("a sample needs two or more draws, not " + draws);
      }
      this.fields = fields;
      this.seed = seed;
      this.draws = draws;
      this.name = name;
      this.searching = searching;

      this.count =
          Math.min(
              draws,
              Math.max(fewest, (draws - 1) / (searching ? searchBlockDraws : blockDraws) + 1));
      this.kept = new BlockRun[searching ? memory.reserve(fields, count, size(0)) : 0];
    }

    List<Scores> score(List<List<Site>> designs, NeededSteps needs, ObjIntConsumer<BlockRun> then) {
      Tally[][] tallies = new Tally[designs.size()][count];
      workers.forEach(
          count,
          block -> {
            if (searching) {
              work.requireRunning();
            }
            BlockRun run = run(block);
            Tally[] scored = run.score(designs, needs);
            for (int design = 0; design < tallies.length; design++) {
              tallies[design][block] = scored[design];
            }
            then.accept(run, block);
            work.add((long) tallies.length * size(block));
          });
      return Arrays.stream(tallies).map(Scores::new).toList();
    }

    void forget() {
      memory.release(fields, kept.length, size(0));
      kept = new BlockRun[0];
    }

    private int size(int block) {
      return draws / count + (block < draws % count ? 1 : 0);
    }

    private BlockRun run(int index) {
      BlockRun run = index < kept.length ? kept[index] : null;
      if (run == null) {
        Block block = new Block(steps.setup(), size(index), seed.child(index));
        run =
            new BlockRun(steps, fields::simulate, block, "in block " + (index + 1) + " of " + name);
        if (index < kept.length) {
          kept[index] = run;
        }
      }
      return run;
    }
  }
}
