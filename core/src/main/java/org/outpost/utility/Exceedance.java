package org.outpost.utility;

import com.google.auto.service.AutoService;
import java.util.Set;
import org.outpost.api.Utility;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.score.ScoredBlock;
import org.outpost.api.score.Sums;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;

/**
 * The cost of wrong decisions about a limit L: a target is called exceeded where its prediction is
 * above L. The utility is −(miss_cost P(y &gt; L, ŷ ≤ L) + false_cost P(y ≤ L, ŷ &gt; L)), over
 * targets and times.
 */
@AutoService(Utility.Provider.class)
@Doc("Minus the cost of missed and of false exceedances of a limit, for one target and time.")
@Cite(
    value = "Chaloner and Verdinelli (1995), Bayesian experimental design: a review",
    doi = "10.1214/ss/1177009939")
public final class Exceedance implements Utility.Provider<Exceedance.Settings> {
  /** The keys of {@code exceedance}. */
  public record Settings(
      @Doc("The limit, on the model's scale") double limit,
      @Doc("The cost of an exceedance that is not predicted") @Default("1") @Range(min = 0)
          double missCost,
      @Doc("The cost of predicting one that is none") @Default("1") @Range(min = 0)
          double falseCost) {}

  @Override
  public String id() {
    return "exceedance";
  }

  @Override
  public Utility create(Settings settings) {
    return new UtilityWithSums(Set.of(Metric.RMSE)) {
      @Override
      public void gather(ScoredBlock block, Sums sums) {
        double[][] predicted = block.predictions();
        BlockReadings truth = block.targets();
        double scored = 0;
        double missed = 0;
        double invented = 0;
        for (int target = 0; target < predicted.length; target++) {
          Series series = truth.series(target);
          double weight = block.weight(target) / predicted.length / block.times();
          for (int i = series.missing().nextClearBit(0);
              i < predicted[target].length;
              i = series.missing().nextClearBit(i + 1)) {
            boolean above = series.values()[i] > settings.limit();
            boolean called = predicted[target][i] > settings.limit();
            scored += weight;
            missed += above && !called ? weight : 0;
            invented += called && !above ? weight : 0;
          }
        }
        sums.add("scored", scored);
        sums.add("missed", missed);
        sums.add("false", invented);
      }

      @Override
      public double value(Outcome outcome) {
        return -(settings.missCost() * outcome.mean("missed")
                + settings.falseCost() * outcome.mean("false"))
            / outcome.mean("scored");
      }
    };
  }
}
