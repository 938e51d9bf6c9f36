package org.outpost.utility;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.outpost.api.Seed;
import org.outpost.api.Utility;
import org.outpost.api.score.Outcome;
import org.outpost.api.score.ScoredBlock;
import org.outpost.api.score.Sums;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.SettingException;

/**
 * The mean over the prior of log det(I + P F) / 2, for the prior covariance P and the {@link
 * Fisher} information F. That is the gain in Shannon information where prior and posterior are
 * normal.
 */
@AutoService(Utility.Provider.class)
@Doc(
    "What one draw tells of the parameters beyond their prior, in nats, by a normal approximation."
        + " A parameter without a prior adds nothing. It is blind to faults.")
@Cite(
    value = "Lindley (1956), On a measure of the information provided by an experiment",
    doi = "10.1214/aoms/1177728069")
public final class InformationGain implements Utility.Provider<InformationGain.Settings> {
  private static final int PRIOR_DRAWS = 4000;

  /** The keys of {@code information-gain}. */
  public record Settings(@Doc(Fisher.DOC) @Default("[mean, covariance]") List<String> parameters) {}

  @Override
  public String id() {
    return "information-gain";
  }

  @Override
  public Utility create(Settings settings) {
    // It follows from the model alone, so it does not matter which thread finds it first.
    Map<List<String>, RealMatrix> priors = new ConcurrentHashMap<>();
    return new UtilityWithSums(Set.of()) {
      @Override
      public void gather(ScoredBlock block, Sums sums) {
        List<String> keys = Fisher.keys(block, settings.parameters());
        RealMatrix product =
            priors
                .computeIfAbsent(keys, any -> prior(block, keys))
                .multiply(Fisher.information(block, keys));
        RealMatrix upper =
            new LUDecomposition(product.add(MatrixUtils.createRealIdentityMatrix(keys.size())), 0)
                .getU();
        sums.add(
            "nats",
            block.draws()
                * IntStream.range(0, keys.size())
                    .mapToDouble(i -> Math.log(Math.abs(upper.getEntry(i, i))))
                    .sum()
                / 2);
      }

      @Override
      public double value(Outcome outcome) {
        return outcome.mean("nats");
      }
    };
  }

  private static RealMatrix prior(ScoredBlock block, List<String> keys) {
    double[][] draws = new double[PRIOR_DRAWS][];
    for (int i = 0; i < draws.length; i++) {
      Map<String, Double> drawn = block.prior(new Seed(0).child("prior").child(i));
      draws[i] = keys.stream().mapToDouble(key -> Objects.requireNonNull(drawn.get(key))).toArray();
    }
    if (Arrays.stream(draws).allMatch(draw -> Arrays.equals(draw, draws[0]))) {
      throw new SettingException(
          "parameters",
          "all of "
              + String.join(", ", keys)
              + " are fixed, so there is nothing to learn; give one a prior, or use d-optimal");
    }
    return new Covariance(draws).getCovarianceMatrix();
  }
}
