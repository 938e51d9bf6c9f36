package org.outpost.utility;

import java.util.Set;
import org.outpost.api.Utility;
import org.outpost.api.score.Metric;

/** A utility with sums of its own, which needs the steps that these metrics do. */
abstract class UtilityWithSums implements Utility {
  private final Set<Metric> metrics;

  UtilityWithSums(Set<Metric> metrics) {
    this.metrics = metrics;
  }

  @Override
  public boolean gathers() {
    return true;
  }

  @Override
  public Set<Metric> metrics() {
    return metrics;
  }
}
