package org.outpost.detection;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.recording.Track;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** What the user should know about how the two files fit together. */
final class DetectionWarnings {
  /** Steps whose ratio is farther from 1 than this differ. */
  private static final double SAME_STEP = 0.1;

  private DetectionWarnings() {}

  /** The warnings about these sensors, which are those that both files have. */
  static List<String> about(
      TrainingRecord baseline, Recording data, List<String> sensors, boolean labelled) {
    List<String> warnings = new ArrayList<>();
    Set<String> checked = Set.copyOf(sensors);
    add(
        warnings,
        data.file()
            + ": these have no training readings in "
            + baseline.file()
            + ", and are not checked",
        data.tracks().keySet().stream().filter(name -> !checked.contains(name)));
    add(
        warnings,
        data.file() + ": these sensors of the training file are absent",
        baseline.tracks().keySet().stream()
            .filter(name -> Names.find(data.tracks().keySet(), name).isEmpty()));
    add(
        warnings,
        baseline.file() + ": these never change in training, so any change may be flagged",
        sensors.stream().filter(name -> isConstant(baseline.find(name).orElseThrow())));
    add(
        warnings,
        data.file() + ": these have no labels, and are not scored",
        sensors.stream().filter(name -> labelled && data.track(name).labels().known().isEmpty()));
    Timeline timeline = data.timeline();
    add(
        warnings,
        data.file()
            + ": these lack a reading at most times, so they are compared with the others less"
            + " often",
        sensors.stream().filter(name -> 2L * data.track(name).readings() < timeline.times()));
    if (timeline.step() > 0
        && Math.abs(baseline.timeline().step() / timeline.step() - 1) > SAME_STEP) {
      warnings.add(
          "%s: its usual step between times is %s%s, but that of %s is %s. What a detector learns about time may not carry over."
              .formatted(
                  data.file(),
                  Decimals.format(timeline.step()),
                  timeline.isDated() ? " s" : "",
                  baseline.file(),
                  Decimals.format(baseline.timeline().step())));
    }
    return warnings;
  }

  /** The warning about the readings that the detector could not judge, if there are any. */
  static List<String> unjudged(Recording data, String detector, List<CheckedSensor> sensors) {
    List<CheckedSensor> some =
        sensors.stream().filter(sensor -> sensor.unjudged().cardinality() > 0).toList();
    return some.isEmpty()
        ? List.of()
        : List.of(
            "%s: some readings were not judged by %s, and so have not passed: %s. No test could run on them: training may be too short, or the gaps too many. Give more training or limits, check such a sensor alone at its own step, or choose another detector."
                .formatted(
                    data.file(),
                    detector,
                    Names.first(
                        8,
                        some,
                        one ->
                            "%d of the %d of %s"
                                .formatted(
                                    one.unjudged().cardinality(),
                                    one.track().readings(),
                                    Names.quote(one.name())))));
  }

  private static void add(List<String> warnings, String words, Stream<String> sensors) {
    List<String> names = sensors.toList();
    if (!names.isEmpty()) {
      warnings.add(words + ": " + Names.list(names) + ".");
    }
  }

  private static boolean isConstant(Track track) {
    double first = track.values()[track.missing().nextClearBit(0)];
    return IntStream.range(0, track.values().length)
        .allMatch(i -> track.missing().get(i) || track.values()[i] == first);
  }
}
