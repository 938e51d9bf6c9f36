package org.outpost.design;

import java.util.Arrays;
import org.outpost.api.Plugin;
import org.outpost.api.Utility;
import org.outpost.api.score.Outcome;
import org.outpost.api.score.ScoredBlock;
import org.outpost.api.score.Sums;

/** Minus the RMSE at the target where it is largest. */
public final class WorstTarget implements Utility.Provider<Plugin.NoSettings>, Utility {
  @Override
  public String id() {
    return "worst-target";
  }

  @Override
  public Utility create(NoSettings settings) {
    return this;
  }

  @Override
  public boolean gathers() {
    return true;
  }

  @Override
  public void gather(ScoredBlock block, Sums sums) {
    double[][] predicted = block.predictions();
    double[][] truth = block.targets().values();
    for (int target = 0; target < truth.length; target++) {
      for (int i = 0; i < truth[target].length; i++) {
        sums.add(
            "error", target, Math.pow(predicted[target][i] - truth[target][i], 2) / block.times());
      }
    }
  }

  @Override
  public double value(Outcome outcome) {
    return -Math.sqrt(Arrays.stream(outcome.means("error")).max().orElseThrow());
  }
}
