package org.outpost.anomaly;

import com.google.auto.service.AutoService;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.readings.Contamination;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;

/**
 * y becomes y + N(mean, sd²), independently for each reading that one of the {@link Runs} covers.
 */
@AutoService(AnomalyGenerator.Provider.class)
@Doc("Adds an independent normal error to each reading in runs that start at random.")
@Cite(
    value = "Buchhorn et al. (2024), Bayesian design for sampling anomalous spatio-temporal data",
    doi = "10.48550/arXiv.2403.10791")
public final class Additive implements AnomalyGenerator.Provider<Additive.Settings> {

  /** The keys of {@code additive}. */
  public record Settings(
      @Doc("The chance that a reading starts an anomaly") @Range(min = 0, max = 1)
          double probability,
      @Doc("The mean number of later readings that an anomaly also covers, Poisson distributed")
          @Default("0")
          @Range(min = 0, max = 1e5)
          double persistence,
      @Doc("Whether each covered reading draws a further run of its own") @Default("false")
          boolean cascade,
      @Doc("The mean of the error, in the readings' unit") @Default("0") double mean,
      @Doc("The standard deviation of the error") @Range(min = 0) double sd,
      @Doc(Contamination.RISK) @Nullable String risk) {}

  @Override
  public String id() {
    return "additive";
  }

  @Override
  public AnomalyGenerator create(Settings settings) {
    Runs runs = new Runs(settings.probability(), settings.persistence(), settings.cascade());
    return sensor -> {
      RandomGenerator random = sensor.random();
      runs.times(sensor.withRisk(settings.risk()).risk())
          .visit(
              sensor.draws(),
              sensor.times(),
              random,
              (draw, time) -> {
                double error = settings.mean() + settings.sd() * random.nextGaussian();
                sensor.set(draw, time, sensor.get(draw, time) + error);
              });
    };
  }
}
