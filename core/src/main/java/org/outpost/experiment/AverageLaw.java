package org.outpost.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.space.Site;
import org.outpost.plugin.Kind;
import org.outpost.plugin.StepFailure;

/** The mean of a model's laws at some sites, over a few draws of its parameters. */
record AverageLaw(List<SensorLaw> laws) implements SensorLaw {
  /**
   * It is empty if the model has no law. The seed is fixed, because the draws belong to the model
   * and not to a run.
   */
  static Optional<SensorLaw> of(Model model, Setup setup, List<Site> sites, int draws) {
    List<SensorLaw> laws =
        IntStream.range(0, draws)
            .mapToObj(
                draw -> model.law(new Block(setup, 1, new Seed(0).child("law").child(draw)), sites))
            .flatMap(Optional::stream)
            .toList();
    return laws.isEmpty() ? Optional.empty() : Optional.of(new AverageLaw(laws));
  }

  @Override
  public double mean(int sensor) {
    return average(law -> law.mean(sensor));
  }

  @Override
  public double covariance(int a, int b) {
    return average(law -> law.covariance(a, b));
  }

  @Override
  public double effectiveTimes() {
    return average(SensorLaw::effectiveTimes);
  }

  private double average(ToDoubleFunction<SensorLaw> value) {
    double sum = 0;
    try {
      for (SensorLaw law : laws) {
        sum += value.applyAsDouble(law);
      }
      if (!Double.isFinite(sum)) {
        throw new IllegalStateException("it gave " + sum);
      }
    } catch (Throwable e) {
      throw StepFailure.of(Kind.MODEL, "in its law", e);
    }
    return sum / laws.size();
  }
}
