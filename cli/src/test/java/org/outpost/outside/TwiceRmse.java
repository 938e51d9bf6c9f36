package org.outpost.outside;

import java.util.Set;
import org.outpost.api.Utility;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;

/** Minus twice the rmse. */
public final class TwiceRmse implements Utility.Provider<Fault.Settings> {
  @Override
  public String id() {
    return "twice-rmse";
  }

  @Override
  public Utility create(Fault.Settings settings) {
    return new Utility() {
      @Override
      public double value(Outcome outcome) {
        settings.fault().strike();
        return settings.fault() == Fault.NAN ? Double.NaN : -2 * outcome.get(Metric.RMSE);
      }

      @Override
      public Set<Metric> metrics() {
        return Set.of(settings.fault() == Fault.SHAPE ? Metric.MCC : Metric.RMSE);
      }
    };
  }
}
