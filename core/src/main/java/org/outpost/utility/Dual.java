package org.outpost.utility;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.Set;
import org.outpost.api.Utility;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;

/** U = irmse × sign(d) |d|^weight, where d is the detection metric. Both are averaged first. */
@AutoService(Utility.Provider.class)
@Doc(
    "Rewards both prediction and detection: irmse times a detection metric to the power of"
        + " weight.")
@Cite(
    value = "Buchhorn et al. (2024), Bayesian design for sampling anomalous spatio-temporal data",
    doi = "10.48550/arXiv.2403.10791")
public final class Dual implements Utility.Provider<Dual.Settings> {

  /** The metrics that can stand for detection. */
  public enum Detection {
    SPECIFICITY,
    SENSITIVITY,
    ACCURACY,
    MCC
  }

  /** The keys of {@code dual}. */
  public record Settings(
      @Doc("The power of the detection metric; 0 leaves prediction alone")
          @Default("1")
          @Range(min = 0)
          double weight,
      @Doc("The detection metric; a negative mcc keeps its sign") @Default("specificity")
          Detection detection) {}

  @Override
  public String id() {
    return "dual";
  }

  @Override
  public Utility create(Settings settings) {
    Metric detection = Metric.valueOf(settings.detection().name());
    return new Utility() {
      @Override
      public double value(Outcome outcome) {
        double irmse = outcome.get(Metric.IRMSE);
        if (settings.weight() == 0) {
          return irmse;
        }
        double rate = outcome.get(detection);
        return irmse * Math.copySign(Math.pow(Math.abs(rate), settings.weight()), rate);
      }

      @Override
      public Set<Metric> metrics() {
        return EnumSet.of(Metric.IRMSE, detection);
      }
    };
  }
}
