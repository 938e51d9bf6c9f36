package org.outpost.api.model;

import org.outpost.api.Model;
import org.outpost.api.space.Site;

/**
 * What a model that has learnt from real readings expects of later ones. {@code outpost backtest}
 * transforms each reading, takes off its shift, and hands the rest to the {@link #model}.
 *
 * @since 0.2
 */
public interface Outlook {
  /** The model as learnt from all its history, with the same sites. */
  Model model();

  /** Whether times are seconds since the start of 1970 in UTC, and not plain numbers. */
  boolean isDated();

  /** The last time that the model has learnt from. */
  double end();

  /** A reading on the model's scale; NaN if it has no value there. */
  double transform(double reading);

  /** What cycles and trends add to a site's mean at a time, on that scale. */
  double shift(Site site, double time);
}
