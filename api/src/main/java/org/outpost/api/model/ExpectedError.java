package org.outpost.api.model;

/**
 * The expected squared error of prediction from true readings, in closed form, as sensors come and
 * go among a list of sites. It is averaged over the targets, the times and the prior, and knows
 * nothing of faults. A site is given by its index in the list. One thread uses it at a time.
 *
 * @since 0.2
 */
public interface ExpectedError {
  /** The error with the sensors that stand now. */
  double value();

  /** For each site, what {@link #value} would be with one more sensor there. */
  double[] ifAdded();

  /** Puts a sensor at a site, which may have some already. */
  void add(int site);

  /** Takes away one of the sensors at a site. */
  void remove(int site);
}
