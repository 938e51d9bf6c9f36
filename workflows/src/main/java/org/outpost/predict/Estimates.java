package org.outpost.predict;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outpost.api.InputException;
import org.outpost.api.space.Site;
import org.outpost.experiment.Runner;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.network.Calibration;
import org.outpost.network.Estimator;
import org.outpost.network.NetworkInputs;
import org.outpost.network.StationReadings;

/** One quantity at every place and time, on the user's scale. */
final class Estimates {
  /** The places that a model predicts together. */
  private static final int BATCH = 1000;

  private final StationReadings measured;
  private final List<Place> places;
  private final String quantity;
  private final double floor;

  /** For each place its row among the sensors, or -1. */
  private final int[] sensors;

  private final Estimator.Cleaned cleaned;
  private final Optional<Calibration> calibration;
  private final double[][] estimates;
  private final double[][] lower;
  private final double[][] upper;

  /** Where a value comes from. */
  enum Source {
    /** The reading as it was given. */
    MEASURED,
    /** A reading that the detector flagged and the cleaner changed. */
    CLEANED,
    /** A gap in a station's readings. */
    FILLED,
    /** A place with no readings. */
    PREDICTED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  Estimates(Runner runner, NetworkInputs.Quantity quantity, List<Place> places) {
    this.measured = quantity.measured();
    this.places = places;
    this.quantity = quantity.name();
    this.floor = measured.isNeverNegative() ? 0 : Double.NEGATIVE_INFINITY;
    List<Site> stations = measured.stations().sites();
    int[] reporting =
        IntStream.range(0, stations.size())
            .filter(i -> measured.series(i).readings() > 0)
            .toArray();
    if (reporting.length == 0) {
      throw new InputException(
          "%s: no station has a reading%s. Check the file's missing values and --where."
              .formatted(
                  measured.recording().file(),
                  this.quantity.isEmpty() ? "" : " of " + Names.quote(this.quantity)));
    }
    List<Site> sites = Arrays.stream(reporting).mapToObj(stations::get).toList();
    this.sensors =
        places.stream()
            .mapToInt(place -> Math.max(-1, Arrays.binarySearch(reporting, place.station())))
            .toArray();
    this.estimates = new double[places.size()][];
    this.lower = new double[places.size()][];
    this.upper = new double[places.size()][];
    int batch =
        quantity.experiment().model().outlook().isPresent()
                && places.stream().allMatch(place -> place.station() >= 0)
            ? places.size()
            : BATCH;
    Estimator.Targets targets = targets(quantity, 0, batch);
    Estimator estimator = new Estimator(runner, quantity, sites, targets);
    this.cleaned =
        estimator.clean(
            Arrays.stream(reporting)
                .mapToObj(i -> measured.series(i).with(measured.series(i).values().clone()))
                .toList(),
            true);
    this.calibration = estimator.calibrate(cleaned, quantity.experiment().seed());
    estimate(estimator, targets, 0);
    for (int first = batch; first < places.size(); first += batch) {
      targets = targets(quantity, first, batch);
      estimate(new Estimator(runner, quantity, sites, targets), targets, first);
    }
  }

  /** Its name, or no text where the model has only one. */
  String quantity() {
    return quantity;
  }

  boolean hasIntervals() {
    return calibration.isPresent();
  }

  double estimate(int place, int slot) {
    return estimates[place][slot];
  }

  /** NaN where the model gives no intervals. */
  double lower(int place, int slot) {
    return lower[place][slot];
  }

  double upper(int place, int slot) {
    return upper[place][slot];
  }

  Source source(int place, int slot) {
    if (sensors[place] < 0) {
      return Source.PREDICTED;
    }
    if (!cleaned.unknown().sensor(sensors[place]).get(slot)) {
      return Source.MEASURED;
    }
    return measured.series(places.get(place).station()).missing().get(slot)
        ? Source.FILLED
        : Source.CLEANED;
  }

  /** The number of stations that have readings. */
  int reporting() {
    return cleaned.values().length;
  }

  long flagged() {
    return IntStream.range(0, reporting())
        .mapToLong(i -> cleaned.flags().sensor(i).cardinality())
        .sum();
  }

  private Estimator.Targets targets(NetworkInputs.Quantity own, int first, int count) {
    return Estimator.Targets.of(
        own.experiment().model(),
        places.stream().skip(first).limit(count).map(Place::site).toList(),
        () ->
            new InputException(
                own.experiment().configuration().source()
                    + ": this model predicts only at its own targets. Add the stations and the"
                    + " places to those."));
  }

  private void estimate(Estimator estimator, Estimator.Targets targets, int first) {
    double[][] predicted = estimator.predict(cleaned);
    double[][] margins = calibration.map(one -> estimator.margins(cleaned, one)).orElse(null);
    for (int i = 0; i < predicted.length; i++) {
      int place = first + i;
      double[] values = sensors[place] < 0 ? predicted[i] : cleaned.values()[sensors[place]];
      estimates[place] = new double[values.length];
      lower[place] = new double[values.length];
      upper[place] = new double[values.length];
      for (int slot = 0; slot < values.length; slot++) {
        if (source(place, slot) == Source.MEASURED) {
          estimates[place][slot] = measured.given(places.get(place).station()).values()[slot];
          lower[place][slot] = estimates[place][slot];
          upper[place][slot] = estimates[place][slot];
        } else if (!Double.isNaN(measured.time(slot))) {
          double value = values[slot] + targets.shift(i, measured.time(slot));
          double margin =
              margins == null
                  ? Double.NaN
                  : margins[sensors[place] < 0 ? reporting() + i : sensors[place]][slot];
          estimates[place][slot] = restore(value);
          lower[place][slot] = restore(value - margin);
          upper[place][slot] = restore(value + margin);
        }
      }
    }
  }

  private double restore(double value) {
    return Double.isNaN(value)
        ? value
        : Decimals.round(Math.max(floor, measured.restore(value)), 7);
  }
}
