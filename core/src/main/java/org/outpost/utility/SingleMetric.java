package org.outpost.utility;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.Set;
import org.outpost.api.Plugin;
import org.outpost.api.Utility;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;

/** A metric as a utility by itself. One that is better when lower is negated. */
@Cite(
    value = "Buchhorn et al. (2024), Bayesian design for sampling anomalous spatio-temporal data",
    doi = "10.48550/arXiv.2403.10791")
public abstract class SingleMetric implements Utility.Provider<Plugin.NoSettings> {
  private final Metric metric;
  private final int sign;

  SingleMetric(Metric metric, int sign) {
    this.metric = metric;
    this.sign = sign;
  }

  @Override
  public String id() {
    return metric == Metric.KRIGING_VARIANCE ? "kriging-variance" : metric.toString();
  }

  @Override
  public Utility create(NoSettings settings) {
    return new Utility() {
      @Override
      public double value(Outcome outcome) {
        return sign * outcome.get(metric);
      }

      @Override
      public Set<Metric> metrics() {
        return EnumSet.of(metric);
      }
    };
  }

  /** U = E[1 / RMSE], over all targets and times of a draw, from cleaned readings. */
  @AutoService(Utility.Provider.class)
  @Doc("The mean of 1 / RMSE, predicting from cleaned readings.")
  public static final class Irmse extends SingleMetric {
    public Irmse() {
      super(Metric.IRMSE, 1);
    }
  }

  /** U = E[1 / RMSE], from contaminated readings. */
  @AutoService(Utility.Provider.class)
  @Doc("The mean of 1 / RMSE, predicting from contaminated readings.")
  public static final class IrmseUncleaned extends SingleMetric {
    public IrmseUncleaned() {
      super(Metric.IRMSE_UNCLEANED, 1);
    }
  }

  /** U = E[1 / RMSE], from true readings. */
  @AutoService(Utility.Provider.class)
  @Doc("The mean of 1 / RMSE, predicting from true readings.")
  public static final class IrmsePerfect extends SingleMetric {
    public IrmsePerfect() {
      super(Metric.IRMSE_PERFECT, 1);
    }
  }

  /** U = −E[RMSE]: the paper's error, not inverted. */
  @AutoService(Utility.Provider.class)
  @Doc("Minus the mean RMSE, predicting from cleaned readings.")
  public static final class Rmse extends SingleMetric {
    public Rmse() {
      super(Metric.RMSE, -1);
    }
  }

  /** U = −E[Σ(t, t) − Σ(t, s) Σ(s, s)⁻¹ Σ(s, t)] for the sensors s, averaged over the targets t. */
  @AutoService(Utility.Provider.class)
  @Doc("Minus the mean variance of prediction: the classical criterion, blind to anomalies.")
  @Cite(value = "Cressie (1993), Statistics for spatial data", doi = "10.1002/9781119115151")
  public static final class KrigingVariance extends SingleMetric {
    public KrigingVariance() {
      super(Metric.KRIGING_VARIANCE, -1);
    }
  }

  /** U = TN / (TN + FP). */
  @AutoService(Utility.Provider.class)
  @Doc("The share of normal cases that are not flagged.")
  public static final class Specificity extends SingleMetric {
    public Specificity() {
      super(Metric.SPECIFICITY, 1);
    }
  }

  /** U = TP / (TP + FN). */
  @AutoService(Utility.Provider.class)
  @Doc("The share of anomalous cases that are flagged.")
  public static final class Sensitivity extends SingleMetric {
    public Sensitivity() {
      super(Metric.SENSITIVITY, 1);
    }
  }

  /** U = (TP + TN) / (TP + TN + FP + FN). */
  @AutoService(Utility.Provider.class)
  @Doc("The share of cases whose flag is right.")
  public static final class Accuracy extends SingleMetric {
    public Accuracy() {
      super(Metric.ACCURACY, 1);
    }
  }

  /** U = (TP TN − FP FN) / √((TP + FP) (TP + FN) (TN + FP) (TN + FN)). */
  @AutoService(Utility.Provider.class)
  @Doc("Matthews' correlation between flags and anomalies.")
  @Cite(
      value =
          "Matthews (1975), Comparison of the predicted and observed secondary structure of T4"
              + " phage lysozyme",
      doi = "10.1016/0005-2795(75)90109-9")
  public static final class Mcc extends SingleMetric {
    public Mcc() {
      super(Metric.MCC, 1);
    }
  }
}
