package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Layout;
import org.outpost.config.Configuration;
import org.outpost.engine.Dimensions;
import org.outpost.engine.StandIns;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.RecordingReader;
import org.outpost.geodata.recording.Track;
import org.outpost.geodata.text.Names;
import org.outpost.plugin.Kind;
import org.outpost.result.Json;
import org.outpost.result.Provenance;

/**
 * Trains a detector on one file and flags the readings of another. The detector gets each file
 * whole, as one draw, so no flag depends on where a file might have been cut.
 *
 * @param memory the bytes of heap that it may use
 */
public record Detection(
    Configuration<DetectionKeys> configuration, ReadOptions options, long memory) {

  /**
   * The files of one run.
   *
   * @param experiment the file that names the detector
   * @param training clean readings
   * @param data the readings to check
   * @param sites where the sensors stand
   */
  public record Inputs(Path experiment, Path training, Path data, Optional<Layer> sites) {}

  /**
   * Reads the files and runs the detector.
   *
   * @param warn receives the warnings before the detector runs, as they may explain its refusal
   */
  public DetectionResult run(Inputs inputs, Consumer<List<String>> warn) {
    long started = System.nanoTime();
    AnomalyDetector detector = configuration.create(AnomalyDetector.class);
    RecordingReader dataReader = new RecordingReader(inputs.data(), options);
    dataReader.requireLabels();
    List<String> warnings = new ArrayList<>();
    CleanRecord baseline =
        CleanRecord.of(new RecordingReader(inputs.training(), options).read(memory), warnings);
    Recording data = dataReader.read(memory);
    warnings.addAll(data.warnings());
    List<String> sensors = shared(baseline, data);
    warnings.addAll(Doubts.about(baseline, data, sensors, options.labels() != null));
    Placement placement = place(inputs.sites(), sensors, warnings);
    warn.accept(warnings);
    List<Path> files =
        Stream.concat(
                Stream.of(inputs.experiment(), inputs.training(), inputs.data()),
                inputs.sites().map(Layer::path).stream())
            .toList();
    ObjectNode provenance = Provenance.of(configuration, configuration.keys().seed(), files);
    List<CheckedSensor> checked = flag(detector, baseline, data, sensors, placement);
    double seconds = Math.rint((double) (System.nanoTime() - started) / 1e6) / 1e3;
    ObjectNode json = DetectionJson.of(configuration, options, baseline, data, checked);
    json.putObject("work").put("seconds", seconds);
    json.set("warnings", Json.of(warnings));
    json.set("provenance", provenance);
    return new DetectionResult(configuration, data.timeline(), checked, json);
  }

  private static List<String> shared(CleanRecord baseline, Recording data) {
    List<String> sensors =
        data.tracks().keySet().stream().filter(name -> baseline.find(name).isPresent()).toList();
    if (sensors.isEmpty()) {
      throw new InputException(
          "%s: none of its sensors, %s, has two or more readings in %s, whose sensors are %s. Use the same names in both files."
              .formatted(
                  data.file(),
                  Names.list(data.tracks().keySet()),
                  baseline.file(),
                  Names.list(baseline.tracks().keySet())));
    }
    if (sensors.stream().allMatch(name -> data.track(name).readings() == 0)) {
      throw new InputException(
          data.file() + ": every reading is missing, so there is nothing to check.");
    }
    return sensors;
  }

  private Placement place(Optional<Layer> sites, List<String> sensors, List<String> warnings) {
    if (sites.isEmpty()) {
      return Placement.unknown(configuration.plugin(Kind.DETECTOR).toString(), sensors.size());
    }
    Optional<Domain> river =
        Optional.ofNullable(configuration.keys().model())
            .map(choice -> configuration.create(Model.class).domain())
            .filter(Domain::hasStreams);
    return Placement.read(sites.get(), sensors, river, warnings);
  }

  private List<CheckedSensor> flag(
      AnomalyDetector detector,
      CleanRecord baseline,
      Recording data,
      List<String> sensors,
      Placement placement) {
    Layout layout = new Layout(placement.domain(), placement.sites());
    Seed seed = new Seed(configuration.keys().seed()).child("detector");
    List<Track> clean = sensors.stream().map(name -> baseline.find(name).orElseThrow()).toList();
    List<Track> tested = sensors.stream().map(data::track).toList();
    double[] usual = clean.stream().mapToDouble(Detection::median).toArray();
    Training training = new Training(withStandIns(clean, usual), layout, seed);
    BlockReadings readings = withStandIns(tested, usual);
    Setup setup =
        new Dimensions(
            sensors.size(),
            readings.times(),
            training.readings().times(),
            false,
            placement.domain().hasStreams());
    BlockFlags flags = new BlockFlags(readings);
    configuration.call(
        Kind.DETECTOR,
        "on " + data.file(),
        () -> {
          AnomalyDetector fitted = detector.forRealReadings(setup);
          fitted.check(setup);
          fitted.train(training).flagBlock(readings, flags);
          for (int sensor = 0; sensor < flags.sensors(); sensor++) {
            if (flags.sensor(sensor).length() > readings.times()) {
              throw new IllegalStateException("it flagged a reading past the end of the file");
            }
            flags.sensor(sensor).andNot(tested.get(sensor).missing());
          }
          return flags;
        });
    return IntStream.range(0, sensors.size())
        .mapToObj(i -> new CheckedSensor(sensors.get(i), tested.get(i), flags.sensor(i)))
        .toList();
  }

  private static double median(Track track) {
    double[] present = new double[track.readings()];
    for (int i = 0, slot = -1; i < present.length; i++) {
      slot = track.missing().nextClearBit(slot + 1);
      present[i] = track.values()[slot];
    }
    Arrays.sort(present);
    return present[(present.length - 1) / 2] / 2 + present[present.length / 2] / 2;
  }

  private static BlockReadings withStandIns(List<Track> tracks, double[] usual) {
    List<Series> series = new ArrayList<>();
    for (Track track : tracks) {
      series.add(
          StandIns.fill(
              track.values().length, track.values(), track.missing(), usual[series.size()]));
    }
    return new BlockReadings(series);
  }
}
