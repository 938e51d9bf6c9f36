package org.outpost.backtest;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.outpost.api.InputException;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.space.Design;
import org.outpost.experiment.Promise;
import org.outpost.experiment.Runner;
import org.outpost.geodata.recording.Track;
import org.outpost.network.Estimator;
import org.outpost.network.NetworkInputs;
import org.outpost.network.NetworkStations;
import org.outpost.network.StationReadings;

/** Scores designs on the real readings of one quantity. */
final class BacktestScorer {
  private final Runner runner;
  private final NetworkInputs.Quantity quantity;
  private final StationReadings measured;
  private final NetworkStations stations;
  private final Estimator.Targets targets;

  BacktestScorer(Runner runner, NetworkInputs.Quantity quantity) {
    this.runner = runner.with(quantity.experiment());
    this.quantity = quantity;
    this.measured = quantity.measured();
    this.stations = measured.stations();
    this.targets =
        Estimator.Targets.of(
            quantity.experiment().model(),
            stations.sites(),
            () ->
                new InputException(
                    measured.recording().file()
                        + ": the model does not predict at every station. Add them to the model's"
                        + " targets, or leave them out of the stations."));
  }

  Runner runner() {
    return runner;
  }

  NetworkInputs.Quantity quantity() {
    return quantity;
  }

  /** How a design's predictions miss the real readings. */
  PredictionErrors errors(Design design) {
    return errors(design, measured.at(design), true, flags -> {});
  }

  /**
   * The same from other readings at its sites.
   *
   * @param checked whether the detector runs; if not, nothing is flagged
   * @param seen is shown the flags
   */
  PredictionErrors errors(
      Design design, List<Track> tracks, boolean checked, Consumer<BlockFlags> seen) {
    Estimator estimator = new Estimator(runner, quantity, design.sites(), targets);
    Estimator.Cleaned cleaned = estimator.clean(tracks, checked);
    seen.accept(cleaned.flags());
    return new PredictionErrors(
        measured,
        stations.kept(design),
        estimator.predict(cleaned),
        IntStream.range(0, design.size())
            .mapToLong(i -> cleaned.flags().sensor(i).cardinality())
            .sum());
  }

  /**
   * The share of the scored readings that lie within the intervals of {@code predict}, if the model
   * gives some.
   */
  Optional<Double> coverage(Design design, PredictionErrors errors) {
    Estimator estimator = new Estimator(runner, quantity, design.sites(), targets);
    Estimator.Cleaned cleaned = estimator.clean(measured.at(design), true);
    return estimator
        .calibrate(cleaned, quantity.experiment().seed())
        .map(calibration -> estimator.margins(cleaned, calibration))
        .map(
            margins ->
                IntStream.range(0, stations.sites().size())
                        .mapToLong(
                            i ->
                                errors
                                    .slots(i)
                                    .filter(
                                        slot ->
                                            Math.abs(errors.error(i, slot))
                                                <= margins[design.size() + i][slot])
                                    .count())
                        .sum()
                    / (double) errors.byTime().readings());
  }

  /** The readings that {@link #errors} puts through a predictor. */
  long readings(Design design) {
    return (long) design.size() * measured.slots() * targets.priorDraws();
  }

  Promise promise(Design design) {
    boolean[] kept = stations.kept(design);
    return Promise.of(
        runner,
        quantity.experiment(),
        targets.model(),
        design,
        IntStream.range(0, kept.length)
            .filter(i -> !kept[i])
            .map(i -> targets.rows()[i])
            .toArray());
  }
}
