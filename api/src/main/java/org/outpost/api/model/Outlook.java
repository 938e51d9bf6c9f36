package org.outpost.api.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.api.Model;
import org.outpost.api.space.Site;

/**
 * What a model that has learnt from real readings expects of later ones. {@code outpost predict}
 * and {@code outpost backtest} transform each reading, take off its shift, and hand the rest to the
 * {@link #model}.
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

  /**
   * The reading that has a value on the model's scale. By default it is found by bisection.
   *
   * @since 0.3
   */
  default double restore(double value) {
    double low = -1e100;
    double high = 1e100;
    for (int step = 0; step < 500; step++) {
      double middle = (low + high) / 2;
      if (transform(middle) >= value) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }

  /**
   * The least reading that the model has learnt from. Where neither that nor a later reading is
   * negative, no estimate is.
   *
   * @since 0.3
   */
  default double least() {
    return Double.NEGATIVE_INFINITY;
  }

  /**
   * The share of its readings that a sensor at a site is expected to deliver.
   *
   * @since 0.3
   */
  default double completeness(Site site) {
    return 1;
  }

  /**
   * Why later errors may differ from those of the draws. Each key ends the sentence "Most of the
   * doubt is that", and its value is a standard deviation of the RMSE's logarithm.
   *
   * @since 0.3
   */
  default Map<String, Double> doubts() {
    return Map.of();
  }

  /**
   * The same with more targets after the model's own, if it can predict elsewhere.
   *
   * @since 0.3
   */
  default Optional<Outlook> at(List<Site> places) {
    return Optional.empty();
  }

  /**
   * What the stations measure, where the history names that.
   *
   * @param sensors the size of the design that the weights are for
   * @since 0.3
   */
  default List<Quantity> quantities(int sensors) {
    return List.of();
  }

  /**
   * One thing that is measured.
   *
   * @param name as in the readings
   * @param model predicts it alone, with the same sites. It has an outlook
   * @param unit turns that model's errors into the quantity's own
   * @param weight the whole model's RMSE is the sum of each quantity's times this
   * @since 0.3
   */
  record Quantity(String name, Model model, double unit, double weight) {}
}
