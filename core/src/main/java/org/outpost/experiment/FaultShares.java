package org.outpost.experiment;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.outpost.api.Seed;
import org.outpost.api.readings.Contamination;
import org.outpost.api.readings.Series;
import org.outpost.api.space.Site;
import org.outpost.engine.Pipeline;

/**
 * The share of a sensor's readings that the generator spoils or loses at each site, from a trial
 * with the same random numbers everywhere.
 */
final class FaultShares {
  private static final int READINGS = 20_000;

  private final Pipeline steps;
  private final Map<Site, Double> shares = new ConcurrentHashMap<>();

  /** The share everywhere, once a trial has shown that the generator does not ask where it is. */
  private volatile double usual = Double.NaN;

  private record Trial(double share, boolean isLocal) {}

  FaultShares(Pipeline steps) {
    this.steps = steps;
  }

  /** Any thread may ask. */
  double at(Site site) {
    return Double.isNaN(usual) ? shares.computeIfAbsent(site, this::share) : usual;
  }

  private double share(Site site) {
    try {
      Trial trial = trial(site, READINGS);
      if (!trial.isLocal()) {
        usual = trial.share();
      }
      return trial.share();
    } catch (RuntimeException e) {
      // The generator may need readings like the model's. If it fails on those too, the first draw
      // says so.
      return 1;
    }
  }

  /** Lets a generator that reads covariates refuse a site now, and not in the middle of a run. */
  void check(List<Site> sites) {
    for (Site site : sites) {
      if (!trial(site, 2).isLocal()) {
        return;
      }
    }
  }

  private Trial trial(Site site, int readings) {
    int times = steps.setup().times();
    double[] truth = new double[times * ((readings - 1) / times + 1)];
    AtomicBoolean asked = new AtomicBoolean();
    Supplier<Site> noted =
        () -> {
          asked.set(true);
          return site;
        };
    Contamination sensor =
        new Contamination(
            new Series(times, truth),
            new Seed(0),
            0,
            noted,
            name -> steps.covariates().of(noted.get(), name));
    steps.generator().contaminate(sensor);
    return new Trial(
        (double) (sensor.anomalous().cardinality() + sensor.readings().missing().cardinality())
            / truth.length,
        asked.get());
  }
}
