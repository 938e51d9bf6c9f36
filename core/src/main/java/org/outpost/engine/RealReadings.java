package org.outpost.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Cleaner;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.model.Predictor;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.readings.Quantiles;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;
import org.outpost.api.space.Layout;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.recording.Track;

/**
 * Real readings on their way through a detector and a cleaner. They go whole, as one draw, and with
 * their dates.
 */
public final class RealReadings {
  private final Training training;
  private final BlockReadings readings;
  private final Setup setup;

  /**
   * Takes one track for each sensor of the training set. Their gaps are overwritten with {@link
   * StandIns}.
   *
   * @param hasStreams whether the sensors have distances along streams
   */
  public RealReadings(
      Training training, List<Track> tracks, Timeline timeline, boolean hasStreams) {
    this.training = training;
    this.readings = dated(tracks, training.medians(), timeline);
    this.setup =
        new Dimensions(
            tracks.size(), readings.times(), training.readings().times(), false, hasStreams);
  }

  /** Real readings as a training set, whose gaps are overwritten likewise. */
  public static Training training(List<Track> tracks, Timeline timeline, Layout layout, Seed seed) {
    double[] medians =
        tracks.stream().mapToDouble(track -> Quantiles.medianInPlace(track.present())).toArray();
    return new Training(dated(tracks, medians, timeline), layout, seed);
  }

  public BlockReadings readings() {
    return readings;
  }

  /** The detector's flags, with its scores and reasons. */
  public BlockFlags flag(AnomalyDetector detector) {
    return Chain.flag(fitted(detector), training, readings, BlockFlags.withNotes(readings));
  }

  /** The detector as it runs on these readings, unless it refuses them. */
  public AnomalyDetector fitted(AnomalyDetector detector) {
    AnomalyDetector fitted = detector.forRealReadings(setup);
    fitted.check(setup);
    return fitted;
  }

  /** What the cleaner makes of the flagged readings. */
  public Cleaning clean(Cleaner cleaner, BlockFlags flags, Predictor predictor) {
    cleaner.check(setup);
    Cleaning cleaning =
        Chain.clean(
            cleaner, predictor, readings, flags, new double[readings.sensors()][readings.times()]);
    Checks.rows(cleaning.values(), readings.times());
    return cleaning;
  }

  /** The cleaned readings, with the conditional mean of each missing one. */
  public static double[][] completed(Cleaning cleaning) {
    return Chain.completed(cleaning);
  }

  /** The prediction at each of a model's targets, from those. */
  public static double[][] predict(double[][] completed, Predictor predictor) {
    double[][] predicted = predictor.predict(completed);
    Arrays.stream(predicted).forEach(row -> Checks.finite("predictions", row));
    return predicted;
  }

  private static BlockReadings dated(List<Track> tracks, double[] usual, Timeline timeline) {
    List<Series> series = new ArrayList<>();
    for (Track track : tracks) {
      series.add(
          StandIns.fill(timeline.slots(), track.values(), track.missing(), usual[series.size()]));
    }
    BlockReadings all = new BlockReadings(series);
    return timeline.isDated()
        ? all.dated(timeline.timesBySlot(), timeline.localTimesBySlot())
        : all;
  }
}
