package org.outpost.api.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.outpost.api.contract.Offers.assertBreaks;
import static org.outpost.api.contract.Offers.cleaner;
import static org.outpost.api.contract.Offers.generator;
import static org.outpost.api.contract.Offers.optimiser;
import static org.outpost.api.contract.Offers.utility;

import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outpost.api.Cleaner;
import org.outpost.api.Optimiser;
import org.outpost.api.Utility;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.search.Search;
import org.outpost.api.space.Design;
import org.outpost.api.space.Site;

/** Bad generators, cleaners, utilities and optimisers. */
class StepContractTest {
  private final SplittableRandom own = new SplittableRandom(1);

  private static Design any(Search search) {
    return search.space().randomDesign(search.seed().generator());
  }

  @Test
  void catchesBadGenerators() {
    assertBreaks(
        generator(sensor -> sensor.set(0, 0, own.nextDouble())), "determinism", "another answer");
    assertBreaks(
        generator(sensor -> sensor.readings().values()[0] = 99), "inputs", "without marking");
    assertBreaks(generator(sensor -> sensor.readings().values()[0] = Double.NaN), "shapes", "NaN");
    assertBreaks(generator(sensor -> sensor.anomalous().set(100_000)), "shapes", "past the end");
  }

  @Test
  void catchesBadCleaners() {
    assertBreaks(
        cleaner(c -> c.values()[0][0] = own.nextDouble()), "determinism", "another answer");
    assertBreaks(cleaner(c -> c.flags().sensor(0).clear()), "inputs", "changed the flags");
    assertBreaks(cleaner(c -> Arrays.fill(c.values()[0], 1)), "inputs", "not flagged");
    assertBreaks(cleaner(c -> c.values()[0] = new double[1]), "shapes", "a row of 1 values");
  }

  @Test
  void catchesACleanerThatCannotCopeWithEverySensorFlagged() {
    Cleaner meanOfTheRest =
        cleaning -> {
          double[] kept =
              IntStream.range(0, cleaning.flags().sensors())
                  .filter(s -> !cleaning.flags().sensor(s).get(0))
                  .mapToDouble(s -> cleaning.values()[s][0])
                  .toArray();
          cleaning.values()[0][0] = Arrays.stream(kept).sum() / kept.length;
        };
    assertBreaks(cleaner(meanOfTheRest), "shapes", "NaN");
  }

  @Test
  void catchesBadUtilities() {
    assertBreaks(utility(outcome -> own.nextDouble()), "determinism", "another answer");
    assertBreaks(utility(outcome -> Math.log(-outcome.get(Metric.IRMSE))), "shapes", "NaN");
    assertBreaks(
        utility(new OnlyIrmse(outcome -> outcome.get(Metric.MCC))), "shapes", "it reads mcc");
    assertBreaks(
        utility(new OnlyIrmse(outcome -> outcome.confusion().truePositives())),
        "shapes",
        "reads the counts");
  }

  @Test
  void catchesBadOptimisers() {
    assertBreaks(
        optimiser(search -> search.space().randomDesign(own)), "determinism", "another answer");
    assertBreaks(optimiser(search -> any(search).without(0)), "shapes", "does not allow");
    assertBreaks(
        optimiser(search -> any(search).with(0, any(search).site(1))), "shapes", "does not allow");
    assertBreaks(
        optimiser(search -> any(search).with(0, Site.at(0.1, 0.1))), "shapes", "a site of its own");
    assertBreaks(
        optimiser(
            search -> {
              search.sample(search.seed(), 1).close();
              return any(search);
            }),
        "shapes",
        "two or more");
  }

  @Test
  void catchesAnOptimiserThatScoresFromItsOwnThreads() {
    Optimiser parallel =
        search -> {
          CompletableFuture.runAsync(
                  () -> search.sample(search.seed(), 10), work -> new Thread(work).start())
              .join();
          return any(search);
        };
    assertThatThrownBy(optimiser(parallel)::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("threads: it called the search from another thread");
  }

  private record OnlyIrmse(Utility inner) implements Utility {
    @Override
    public double value(Outcome outcome) {
      return inner.value(outcome);
    }

    @Override
    public Set<Metric> metrics() {
      return Set.of(Metric.IRMSE);
    }
  }
}
