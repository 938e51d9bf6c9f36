package org.outpost.api.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.outpost.api.Seed;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.space.Design;
import org.outpost.api.space.DesignSpace;
import org.outpost.api.space.Site;

/**
 * One optimisation problem. Call it from one thread; it spreads the work over the others itself.
 */
public interface Search {
  /** The designs to choose from. */
  DesignSpace space();

  /** The source of the optimiser's random numbers, and of the seeds of its samples. */
  Seed seed();

  /**
   * The readings that each sensor takes in a draw, to which a draw's cost is proportional.
   *
   * @since 0.2
   */
  default int times() {
    return 1;
  }

  /**
   * How many times as long as usual a reading takes to score, as the detector says.
   *
   * @since 0.3
   */
  default double cost() {
    return 1;
  }

  /**
   * A design to improve on, if the optimiser should not look for starts of its own.
   *
   * @since 0.3
   */
  default Optional<Design> start() {
    return Optional.empty();
  }

  /**
   * Draws on which to score designs. Different seeds give independent samples. Take a new one from
   * time to time, or the search will fit the noise of the old one.
   */
  Sample sample(Seed seed, int draws);

  /**
   * As {@link #sample}, but cheaper and less noisy where the model can do without simulating the
   * targets. The utilities are then close approximations: compare them only with each other.
   *
   * @since 0.2
   */
  default Sample smoothSample(Seed seed, int draws) {
    return sample(seed, draws);
  }

  /**
   * The model's error in closed form, if it has one, with the fixed sensors in place. Any thread
   * may ask.
   *
   * @param sites the places that sensors will come to; the cost grows with their number
   * @param priorPoints the most values of the parameters that may stand for the prior
   * @param seed chooses a sample of the targets, where they are many
   * @since 0.2
   */
  default Optional<ExpectedError> expectedError(List<Site> sites, int priorPoints, Seed seed) {
    return Optional.empty();
  }

  /**
   * The law of the true readings of sensors at some sites, averaged over the prior, if the model
   * has one. Any thread may ask.
   *
   * @since 0.3
   */
  default Optional<SensorLaw> law(List<Site> sites) {
    return Optional.empty();
  }

  /**
   * Roughly the share of a sensor's readings that would be faulty or lost at a site. Any thread may
   * ask.
   *
   * @since 0.3
   */
  default double faultShare(Site site) {
    return 0;
  }

  /**
   * The places where predictions are wanted, each with its weight; a sample of them where they are
   * many. Any thread may ask.
   *
   * @since 0.2
   */
  default Map<Site, Double> targets(Seed seed) {
    Map<Site, Double> everywhere = new LinkedHashMap<>();
    space().domain().candidates().forEach(site -> everywhere.put(site, 1.0));
    return everywhere;
  }

  /**
   * Runs tasks that score no sample, such as starts in closed form, on the search's threads.
   *
   * @return the result for each index below the count
   * @since 0.2
   */
  default <T> List<T> inParallel(int count, IntFunction<T> task) {
    return IntStream.range(0, count).mapToObj(task).toList();
  }

  /**
   * Passes on the design of a simpler optimiser, found on the way. The results are set beside it,
   * and it need not be found again.
   *
   * @param optimiser its id, such as {@code greedy}
   * @since 0.2
   */
  default void baseline(String optimiser, Design design) {}

  /**
   * Passes on a good design with another balance between error and detection. {@code design
   * --allow-error} chooses among these.
   *
   * @since 0.3
   */
  default void alternative(Design design) {}

  /** Says how many scorings of one design on one draw the search expects, for the progress bar. */
  default void plan(long draws) {}

  /**
   * Adds a row to the trace.
   *
   * @param start which of the optimiser's independent starts this is, from 1
   * @param step the sweep or round within that start; 0 for the starting design
   * @param best the start's best design so far
   * @param utility an estimate of that design's utility
   */
  default void trace(int start, int step, Design best, Estimate utility) {}
}
