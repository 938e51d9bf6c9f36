package org.outpost.job;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Is told what a job is doing. By default it does nothing with that. */
public interface Listener {
  /**
   * How the inputs were read, and what is doubtful about them. The same sentence may come twice.
   */
  default void tell(List<String> notes, List<String> warnings) {}

  /** What is going on. */
  default void say(String line) {}

  /** Does some work, whose progress any thread may ask for. */
  default <T> T during(String task, LongSupplier done, LongSupplier planned, Supplier<T> work) {
    return work.get();
  }

  /** Does work that tells the share of it that is done. */
  default <T> T during(String task, Function<DoubleConsumer, T> work) {
    int whole = 1000;
    AtomicLong done = new AtomicLong();
    return during(
        task,
        done::get,
        () -> whole,
        () -> work.apply(share -> done.set(Math.round(whole * share))));
  }
}
