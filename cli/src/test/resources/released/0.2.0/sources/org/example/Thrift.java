package org.example;

import java.util.Set;
import org.outpost.api.Plugin;
import org.outpost.api.Utility;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;

/** Accuracy less the error. */
public final class Thrift implements Utility.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "thrift";
  }

  @Override
  public Utility create(Plugin.NoSettings settings) {
    return new Utility() {
      @Override
      public double value(Outcome outcome) {
        return outcome.get(Metric.ACCURACY) - outcome.get(Metric.RMSE);
      }

      @Override
      public Set<Metric> metrics() {
        return Set.of(Metric.ACCURACY, Metric.RMSE);
      }
    };
  }
}
