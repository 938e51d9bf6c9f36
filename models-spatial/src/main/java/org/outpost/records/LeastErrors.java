package org.outpost.records;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Setup;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.space.Site;

/** One quantity's RMSE in closed form, as its best stations are added one by one. */
final class LeastErrors {
  private final RecordsModel model;
  private final List<Double> errors = new ArrayList<>();
  private @Nullable ExpectedError error;

  private record Plain(
      int sensors, int times, int trainingLength, boolean redrawsVariance, boolean hasStreams)
      implements Setup {}

  LeastErrors(RecordsModel model) {
    this.model = model;
  }

  /**
   * The error with so many stations. It stops at half of those that report, as it would fall to 0.
   */
  synchronized double with(int sensors) {
    List<Site> all = model.targets();
    int count =
        Math.min(
            sensors,
            (int) IntStream.range(0, all.size()).filter(i -> !model.outages().isUseless(i)).count()
                / 2);
    if (error == null) {
      error =
          model
              .expectedError(
                  new Plain(count, 1, 2, false, false),
                  all,
                  DoubleStream.generate(() -> 1).limit(all.size()).toArray(),
                  1)
              .orElseThrow();
      errors.add(Math.sqrt(error.value()));
    }
    while (errors.size() <= count) {
      double[] values = error.ifAdded();
      error.add(
          IntStream.range(0, values.length)
              .boxed()
              .min(Comparator.comparingDouble(i -> values[i]))
              .orElseThrow());
      errors.add(Math.max(1e-3 * errors.get(0), Math.sqrt(Math.max(0, error.value()))));
    }
    return errors.get(count);
  }
}
