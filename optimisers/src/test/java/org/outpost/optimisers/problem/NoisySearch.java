package org.outpost.optimisers.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.outpost.api.Seed;
import org.outpost.api.search.Estimate;
import org.outpost.api.search.Sample;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/**
 * A known utility to which each draw adds normal noise, with a record of what the optimiser asked.
 * Each design has noise of its own, so common random numbers cancel none of it.
 */
public final class NoisySearch implements Search {
  private static final int BLOCKS = 20;

  /** One call of {@link Sample#score}. */
  public record Call(Seed sample, int draws, List<Design> designs) {}

  /** One row of the trace. */
  public record Row(int start, int step, Design best, double utility) {}

  public final List<Call> calls = new ArrayList<>();
  public final List<Row> rows = new ArrayList<>();
  public final List<Long> plans = new ArrayList<>();
  public final List<Seed> opened = new ArrayList<>();
  public final List<Seed> closed = new ArrayList<>();

  private final DesignSpace space;
  private final Seed seed;
  private final ToDoubleFunction<Design> utility;
  private final double sd;

  public NoisySearch(
      Domain domain, int sensors, long seed, ToDoubleFunction<Design> utility, double sd) {
    this.space = new DesignSpace(domain, sensors);
    this.seed = new Seed(seed);
    this.utility = utility;
    this.sd = sd;
  }

  /** The scorings of one design on one draw so far. */
  public long scorings() {
    return calls.stream().mapToLong(call -> (long) call.draws() * call.designs().size()).sum();
  }

  @Override
  public DesignSpace space() {
    return space;
  }

  @Override
  public Seed seed() {
    return seed;
  }

  @Override
  public Sample sample(Seed position, int draws) {
    opened.add(position);
    return new Sample() {
      @Override
      public List<Estimate> score(List<Design> designs) {
        calls.add(new Call(position, draws, designs));
        return designs.stream().map(design -> estimate(design, position, draws)).toList();
      }

      @Override
      public void close() {
        closed.add(position);
      }
    };
  }

  @Override
  public void plan(long draws) {
    plans.add(draws);
  }

  @Override
  public void trace(int start, int step, Design best, Estimate estimate) {
    rows.add(new Row(start, step, best, estimate.value()));
  }

  /** The mean of a block of m draws has standard deviation sd / √m. */
  private Estimate estimate(Design design, Seed sample, int draws) {
    Seed own = sample;
    for (Site site : design.sites()) {
      own = own.child(Double.doubleToLongBits(site.x())).child(Double.doubleToLongBits(site.y()));
    }
    RandomGenerator random = own.generator();
    double truth = utility.applyAsDouble(design);
    double blockSd = sd * Math.sqrt((double) BLOCKS / draws);
    double[] blocks = new double[BLOCKS];
    Arrays.setAll(blocks, block -> truth + blockSd * random.nextGaussian());
    return Estimate.mean(blocks);
  }
}
