package org.outpost.experiment;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.outpost.api.model.ExpectedError;
import org.outpost.engine.Work;
import org.outpost.plugin.Kind;
import org.outpost.plugin.StepFailure;

/**
 * A model's closed form, as an optimiser sees it. A fault in it is laid to the model and never
 * turns into a number, and it ends when the work is stopped.
 *
 * @param sites the optimiser's sites, which come before the fixed sensors in the model's list
 */
record ModelError(ExpectedError error, int sites, Work work) implements ExpectedError {
  static Optional<ExpectedError> of(Supplier<Optional<ExpectedError>> make, int sites, Work work) {
    return call(work, make).map(error -> new ModelError(error, sites, work));
  }

  @Override
  public double value() {
    return call(work, () -> finite(error.value())[0]);
  }

  @Override
  public double[] ifAdded() {
    return call(
        work,
        () -> {
          double[] values = error.ifAdded();
          if (values.length < sites) {
            throw new IllegalStateException("it gave " + values.length + " errors for more sites");
          }
          return finite(Arrays.copyOf(values, sites));
        });
  }

  @Override
  public void add(int site) {
    Objects.checkIndex(site, sites);
    run(() -> error.add(site));
  }

  @Override
  public void remove(int site) {
    Objects.checkIndex(site, sites);
    run(() -> error.remove(site));
  }

  private void run(Runnable change) {
    call(
        work,
        () -> {
          change.run();
          return this;
        });
  }

  private static double[] finite(double... values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new IllegalStateException("its expected errors include " + value);
      }
    }
    return values;
  }

  private static <T> T call(Work work, Supplier<T> step) {
    work.requireRunning();
    try {
      return step.get();
    } catch (Throwable e) {
      throw StepFailure.of(Kind.MODEL, "in its closed form", e);
    }
  }
}
