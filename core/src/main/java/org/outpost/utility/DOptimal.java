package org.outpost.utility;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.linear.RealMatrix;
import org.outpost.api.Utility;
import org.outpost.api.score.Outcome;
import org.outpost.api.score.ScoredBlock;
import org.outpost.api.score.Sums;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;

/** The mean over the prior of log det F, for the {@link Fisher} information F of one draw. */
@AutoService(Utility.Provider.class)
@Doc(
    "The logarithm of the determinant of the Fisher information in one draw, averaged over the"
        + " prior. It is blind to faults.")
@Cite(
    value = "Chaloner and Verdinelli (1995), Bayesian experimental design: a review",
    doi = "10.1214/ss/1177009939")
public final class DOptimal implements Utility.Provider<DOptimal.Settings> {
  /** The keys of {@code d-optimal}. */
  public record Settings(@Doc(Fisher.DOC) @Default("[mean]") List<String> parameters) {}

  @Override
  public String id() {
    return "d-optimal";
  }

  @Override
  public Utility create(Settings settings) {
    return new UtilityWithSums(Set.of()) {
      @Override
      public void gather(ScoredBlock block, Sums sums) {
        RealMatrix information =
            Fisher.information(block, Fisher.keys(block, settings.parameters()));
        sums.add("log_determinant", block.draws() * Fisher.logDeterminant(information));
      }

      @Override
      public double value(Outcome outcome) {
        return outcome.mean("log_determinant");
      }
    };
  }
}
