package org.outpost.api.score;

import java.util.Locale;

/** A figure of merit of a design. Later releases may add more. */
public enum Metric {
  /** The mean over draws of 1 / RMSE, predicting from cleaned readings. */
  IRMSE,
  /** As {@link #IRMSE}, from the contaminated readings. */
  IRMSE_UNCLEANED,
  /** As {@link #IRMSE}, from the true readings. */
  IRMSE_PERFECT,
  /** The mean over draws of the RMSE, predicting from cleaned readings. */
  RMSE,
  /** The mean variance of prediction from true readings. */
  KRIGING_VARIANCE,
  /** The share of normal cases that are not flagged. */
  SPECIFICITY,
  /** The share of anomalous cases that are flagged. */
  SENSITIVITY,
  /** The share of cases whose flag is right. */
  ACCURACY,
  /** Matthews' correlation between flags and anomalies. */
  MCC,
  /** The share of readings that are anomalous, whatever the scoring. */
  ANOMALY_SHARE,
  /** The share of readings that are missing. */
  MISSING_SHARE;

  /** The name in experiment files and results, such as {@code irmse_perfect}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
