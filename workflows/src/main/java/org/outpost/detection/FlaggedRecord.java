package org.outpost.detection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Cleaner;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Training;
import org.outpost.engine.RealReadings;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.recording.Track;

/** A record on its way through the log, a detector and a cleaner. */
final class FlaggedRecord {
  private final Recording data;
  private final List<String> names;
  private final Training training;
  private final FieldLog log;
  private final Timeline shown;
  private final boolean hasStreams;
  private final List<Track> adjusted;
  private final RealReadings real;
  private final NeighbourPredictor predictor;
  private final List<CheckedSensor> sensors = new ArrayList<>();
  private final BlockFlags flags;

  /**
   * Runs a detector.
   *
   * @param names the sensors of the training set, in its order
   * @param shown the times to report. Earlier ones are checked too, as context
   */
  FlaggedRecord(
      Recording data,
      List<String> names,
      Training training,
      FieldLog log,
      Timeline shown,
      boolean hasStreams,
      AnomalyDetector detector) {
    this.data = data;
    this.names = names;
    this.training = training;
    this.log = log;
    this.shown = shown;
    this.hasStreams = hasStreams;
    this.adjusted =
        names.stream().map(name -> log.adjusted(name, data.track(name), data.timeline())).toList();
    this.real = new RealReadings(training, adjusted, data.timeline(), hasStreams);
    this.predictor = new NeighbourPredictor(training, real.readings());
    this.flags = trusted().flag(detector);
    Flags marks = flags.draw(0);
    for (String name : names) {
      int index = sensors.size();
      Track track = data.track(name);
      flags.sensor(index).andNot(log.kept(name));
      log.rejected(name).stream()
          .filter(slot -> !track.missing().get(slot))
          .forEach(slot -> marks.explain(slot, index, "log", false));
      BitSet flagged = (BitSet) flags.sensor(index).clone();
      flagged.clear(0, shown.start());
      sensors.add(
          CheckedSensor.of(
              name, track.since(shown.start()), flagged, flags.notes().orElseThrow(), index));
    }
  }

  /**
   * Puts sensors without a reading among the others, at the place that each has in an order of all.
   */
  void addSilent(List<String> order) {
    for (int place = 0; place < order.size(); place++) {
      if (place == sensors.size() || !sensors.get(place).name().equals(order.get(place))) {
        sensors.add(
            place,
            CheckedSensor.silent(order.get(place), shown.slots(), flags.notes().orElseThrow()));
      }
    }
  }

  List<CheckedSensor> sensors() {
    return sensors;
  }

  Timeline shown() {
    return shown;
  }

  /** The place to name if a plugin fails. */
  String where() {
    return "on " + data.file();
  }

  /** Cleans the readings. With gaps, one that could only be guessed is left empty. */
  CleanedReadings clean(Cleaner cleaner, boolean gaps) {
    BitSet none = new BitSet(0);

    return new CleanedReadings(
        adjusted,
        real.clean(cleaner, flags, predictor).values(),
        gaps ? predictor::vague : sensor -> none,
        names.stream().map(log::kept).toList());
  }

  EpisodeList episodes() {
    return new EpisodeList(
        shown, sensors, new Expectation(predictor, real.readings().values(), flags));
  }

  /**
   * The detector does not see what the log rejects, so that it cannot mislead it about the
   * neighbours.
   */
  private RealReadings trusted() {
    if (names.stream().allMatch(name -> log.rejected(name).isEmpty())) {
      return real;
    }
    List<Track> tracks = new ArrayList<>();
    for (String name : names) {
      Track track = adjusted.get(tracks.size());
      BitSet hidden = log.rejected(name);
      hidden.or(track.missing());
      tracks.add(new Track(track.values().clone(), hidden, track.labels(), track.rows()));
    }
    return new RealReadings(training, tracks, data.timeline(), hasStreams);
  }
}
