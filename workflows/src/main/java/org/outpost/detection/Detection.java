package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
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
import org.outpost.engine.Work;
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
 * Trains a detector on one record and flags the readings of another. The detector gets each whole,
 * as one draw, so no flag depends on where a file might have been cut.
 *
 * @param memory the bytes of heap that it may use
 */
public record Detection(
    Configuration<DetectionKeys> configuration, ReadOptions options, long memory) {

  /**
   * The files of one run.
   *
   * @param experiment the files that name the detector
   * @param training clean readings; without them the detector learns from the data, once screened
   * @param data the readings to check
   * @param sites where the sensors stand
   */
  public record Inputs(
      List<Path> experiment, List<Path> training, List<Path> data, Optional<Layer> sites) {}

  /** Reads the files, for any number of detectors. */
  public Loaded load(Inputs inputs, Work work) {
    return new Loaded(inputs, work);
  }

  /** Files that have been read and matched. */
  public final class Loaded {
    private final AnomalyDetector own = configuration.create(AnomalyDetector.class);
    private final Inputs inputs;
    private final CleanRecord baseline;
    private final Recording data;
    private final List<String> sensors;
    private final Placement placement;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final long reading;

    private Loaded(Inputs inputs, Work work) {
      long started = System.nanoTime();
      this.inputs = inputs;
      RecordingReader checked = new RecordingReader(inputs.data(), options, true);
      checked.requireLabels();
      Optional<RecordingReader> clean =
          Optional.of(inputs.training())
              .filter(files -> !files.isEmpty())
              .map(
                  files ->
                      new RecordingReader(
                          files, options.with(options.selection().allowingAbsent(checked::has))));
      work.plan(checked.roughSize() + clean.map(RecordingReader::roughSize).orElse(0L));
      Optional<Recording> training = clean.map(reader -> read(reader, work));
      data = read(checked, work);
      clean.stream()
          .flatMap(reader -> checked.mixedUnits(reader).stream())
          .filter(words -> !warnings.contains(words))
          .forEach(warnings::add);
      baseline =
          training
              .map(one -> CleanRecord.of(one, data, notes, warnings))
              .orElseGet(() -> Screening.of(data, warnings));
      sensors = shared(baseline, data);
      warnings.addAll(Doubts.about(baseline, data, sensors, options.labels() != null));
      inputs.sites().map(Layer::account).ifPresent(notes::add);
      placement = place(inputs.sites(), data, sensors, warnings);
      reading = System.nanoTime() - started;
    }

    /** How the files were read. */
    public List<String> notes() {
      return List.copyOf(notes);
    }

    /** What the user should know before the detector runs, as it may explain a refusal. */
    public List<String> warnings() {
      return List.copyOf(warnings);
    }

    private Recording read(RecordingReader reader, Work work) {
      Recording recording = reader.read(memory, () -> work.add(1));
      notes.addAll(recording.notes());
      warnings.addAll(recording.warnings());
      return recording;
    }

    /**
     * Runs a detector on the whole record.
     *
     * @param from the share of the record before the part that is scored against the labels
     * @param to the share at which that part ends
     * @param progress is told how far the detector has come, if that says
     */
    public DetectionResult check(
        Configuration<DetectionKeys> detector, double from, double to, DoubleConsumer progress) {
      long started = System.nanoTime();
      List<Path> files =
          Stream.of(
                  inputs.experiment().stream(),
                  inputs.training().stream(),
                  inputs.data().stream(),
                  inputs.sites().map(Layer::path).stream())
              .flatMap(Function.identity())
              .toList();
      AnomalyDetector made =
          detector.equals(configuration) ? own : detector.create(AnomalyDetector.class);
      ObjectNode provenance = Provenance.of(detector, detector.keys().seed(), files);
      long before = System.nanoTime();
      List<CheckedSensor> checked =
          flag(made, detector, baseline, data, sensors, placement, progress);
      long flagging = System.nanoTime() - before;
      int slots = data.timeline().slots();
      ObjectNode json =
          DetectionJson.of(
              detector,
              options,
              baseline,
              data,
              checked,
              new LabelScores.Span((int) (from * slots), (int) (to * slots)));
      json.putObject("work")
          .put("seconds", seconds(reading + System.nanoTime() - started))
          .put("detector_seconds", seconds(flagging));
      json.set("notes", Json.of(notes));
      List<String> late = Doubts.unjudged(data, detector.plugin(Kind.DETECTOR).id(), checked);
      json.set("warnings", Json.of(Stream.concat(warnings.stream(), late.stream()).toList()));
      json.set("provenance", provenance);
      return new DetectionResult(detector, data.timeline(), checked, json);
    }
  }

  private static double seconds(long nanoseconds) {
    return Math.rint((double) nanoseconds / 1e6) / 1e3;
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

  private Placement place(
      Optional<Layer> sites, Recording data, List<String> sensors, List<String> warnings) {
    if (sites.isEmpty()) {
      return Placement.unknown(configuration.plugin(Kind.DETECTOR).toString(), sensors);
    }
    Optional<Domain> river =
        Optional.ofNullable(configuration.keys().model())
            .map(choice -> configuration.create(Model.class).domain())
            .filter(Domain::hasStreams);
    return Placement.read(
        sites.get(), sensors.stream().map(data.channels()::get).toList(), sensors, river, warnings);
  }

  private static List<CheckedSensor> flag(
      AnomalyDetector detector,
      Configuration<DetectionKeys> configuration,
      CleanRecord baseline,
      Recording data,
      List<String> sensors,
      Placement placement,
      DoubleConsumer progress) {
    Layout layout = new Layout(placement.domain(), placement.sites());
    Seed seed = new Seed(configuration.keys().seed()).child("detector");
    List<Track> clean = sensors.stream().map(name -> baseline.find(name).orElseThrow()).toList();
    List<Track> tested = sensors.stream().map(data::track).toList();
    double[] usual = clean.stream().mapToDouble(Detection::median).toArray();
    Training training =
        new Training(dated(withStandIns(clean, usual), baseline.dates()), layout, seed)
            .watchedBy(progress);
    BlockReadings readings = dated(withStandIns(tested, usual), CleanRecord.dates(data.timeline()));
    Setup setup =
        new Dimensions(
            sensors.size(),
            readings.times(),
            training.readings().times(),
            false,
            placement.domain().hasStreams());
    BlockFlags flags = BlockFlags.withNotes(readings);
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
        .mapToObj(
            i ->
                new CheckedSensor(
                    sensors.get(i), tested.get(i), flags.sensor(i), flags.notes().orElseThrow(), i))
        .toList();
  }

  private static BlockReadings dated(BlockReadings readings, double[] dates) {
    return dates.length == 0 ? readings : readings.dated(dates);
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
