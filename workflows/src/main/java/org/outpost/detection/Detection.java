package org.outpost.detection;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.readings.Training;
import org.outpost.api.space.Domain;
import org.outpost.config.Configuration;
import org.outpost.engine.RealReadings;
import org.outpost.engine.Work;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.geodata.recording.Channel;
import org.outpost.geodata.recording.LabelledRecord;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.ReadPlan;
import org.outpost.geodata.recording.ReadingsReader;
import org.outpost.geodata.recording.RecordPair;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.StationTable;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.Names;
import org.outpost.job.FileOptions;
import org.outpost.plugin.Kind;
import org.outpost.result.Json;
import org.outpost.result.Provenance;

/**
 * A record to check, with the readings to learn from and the sensors' places, ready for any number
 * of detectors. A detector gets the record whole, so no flag depends on where a file might have
 * been cut.
 */
public final class Detection {
  private final Inputs inputs;
  private final TrainingRecord baseline;
  private final Recording data;
  private final List<String> sensors;

  /** Those and the silent ones, which training has and the data lack. */
  private final List<String> reported;

  private final FieldLog log;
  private final Timeline shown;
  private final Optional<Placement> placement;
  private final boolean commonLabels;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final long readingTime;

  /**
   * The files of one run.
   *
   * @param experiment the files that name the detector
   * @param training clean readings; without them the detector learns from the data, once screened
   * @param data the readings to check
   * @param sites where the sensors stand
   * @param form how they are written
   * @param log the technician's table
   * @param from the first time to report
   * @param benchmark the same files as a public benchmark means them
   */
  public record Inputs(
      List<Path> experiment,
      List<Path> training,
      List<Path> data,
      Optional<Path> sites,
      FileOptions form,
      Optional<Path> log,
      @Nullable String from,
      Optional<LabelledRecord> benchmark) {
    /** A record's files, and those that name the detector. */
    public static Inputs of(List<Path> experiment, LabelledRecord record, ReadOptions options) {
      return new Inputs(
          experiment,
          record.training().stream().toList(),
          List.of(record.data()),
          record.sites(),
          new FileOptions(
              record.options(options),
              new LayerOptions(null, null, MissingCodes.UNSTATED, Selection.ALL)),
          Optional.empty(),
          null,
          Optional.of(record).filter(one -> one.form() != LabelledRecord.Form.OWN));
    }

    boolean isLabelled() {
      return benchmark.isPresent() || form.readings().labels() != null;
    }

    List<Path> files() {
      return Stream.of(
              experiment,
              training,
              data,
              Stream.of(sites, log, benchmark.flatMap(LabelledRecord::labels))
                  .flatMap(Optional::stream)
                  .toList())
          .flatMap(List::stream)
          .toList();
    }
  }

  /**
   * Reads the files, and matches their sensors.
   *
   * @param memory the bytes of heap that it may use
   * @param rows counts the rows that are read
   */
  public Detection(
      Configuration<DetectionKeys> configuration, Inputs inputs, long memory, Work rows) {
    long started = System.nanoTime();
    this.inputs = inputs;
    ReadOptions options = inputs.form().readings(inputs.sites().isPresent());
    List<TableFile> tables =
        inputs.benchmark().isPresent() ? List.of() : ReadingsReader.open(inputs.data(), options);
    Optional<Layer> sites = inputs.sites().map(file -> inputs.form().sites(file, tables));
    RecordPair read =
        inputs
            .benchmark()
            .map(one -> one.read(options, memory))
            .orElseGet(() -> read(tables, options, sites, memory, rows));
    data = read.data();
    commonLabels = read.commonLabels();
    Stream.concat(read.training().stream(), Stream.of(data))
        .forEach(
            one -> {
              notes.addAll(one.notes());
              warnings.addAll(one.warnings());
            });
    read.warnings().stream().filter(words -> !warnings.contains(words)).forEach(warnings::add);
    baseline =
        read.training()
            .map(one -> TrainingRecord.of(one, data, notes, warnings))
            .orElseGet(() -> Screening.of(data, warnings));
    sensors = shared(baseline, data);
    warnings.addAll(DetectionWarnings.about(baseline, data, sensors, inputs.isLabelled()));
    reported =
        Stream.concat(
                data.tracks().keySet().stream()
                    .filter(name -> sensors.contains(name) || data.track(name).readings() == 0),
                baseline.tracks().keySet().stream()
                    .filter(
                        name ->
                            Names.find(data.tracks().keySet(), name).isEmpty()
                                && baseline.find(name).isPresent()))
            .toList();
    log =
        inputs
            .log()
            .map(file -> FieldLog.read(file, reported, data.timeline(), notes, warnings))
            .orElseGet(FieldLog::empty);
    shown = Optional.ofNullable(inputs.from()).map(this::since).orElse(data.timeline());
    sites.map(Layer::account).ifPresent(notes::add);
    placement = sites.map(layer -> place(layer, configuration));
    readingTime = System.nanoTime() - started;
  }

  /** How the files were read. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** What the user should know before the detector runs, as it may explain a refusal. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /**
   * Runs a detector on the whole record.
   *
   * @param detector the one that the configuration chooses
   * @param from the share of the record before the part that is scored against the labels
   * @param to the share at which that part ends
   * @param progress is told how far the detector has come, if that says
   */
  public DetectionResult check(
      Configuration<DetectionKeys> configuration,
      AnomalyDetector detector,
      double from,
      double to,
      DoubleConsumer progress) {
    long started = System.nanoTime();
    long seed = configuration.keys().seed();
    ObjectNode provenance = Provenance.of(configuration, seed, inputs.files());
    long before = System.nanoTime();
    Training training = training(configuration).watchedBy(progress);
    FlaggedRecord record =
        configuration.call(
            Kind.DETECTOR,
            "on " + data.file(),
            () -> new FlaggedRecord(data, sensors, training, log, shown, hasStreams(), detector));
    long flagging = System.nanoTime() - before;
    record.addSilent(reported);
    List<CheckedSensor> checked = record.sensors();
    int slots = data.timeline().slots();
    ScoredSeries.Span span = new ScoredSeries.Span((int) (from * slots), (int) (to * slots));
    List<ScoredSeries> series = series(checked, span);
    ObjectNode json =
        DetectionJson.of(
            configuration, inputs, baseline, data.file(), shown, checked, series, span);
    json.putObject("work")
        .put("seconds", Work.seconds(readingTime + System.nanoTime() - started))
        .put("detector_seconds", Work.seconds(flagging));
    json.set("notes", Json.of(notes));
    List<String> late =
        DetectionWarnings.unjudged(data, configuration.plugin(Kind.DETECTOR).id(), checked);
    json.set("warnings", Json.of(Stream.concat(warnings.stream(), late.stream()).toList()));
    json.set("provenance", provenance);
    return new DetectionResult(configuration, record, series, json);
  }

  private Timeline since(String from) {
    Timeline timeline = data.timeline();
    double time =
        timeline
            .parse(from, false)
            .orElseThrow(
                () ->
                    new InputException(
                        "--from: %s is not such a time as %s has. Write it like %s."
                            .formatted(Names.quote(from), data.file(), timeline.first())));
    int slot = timeline.slotAt(time);
    if (slot == timeline.slots()) {
      throw new InputException(
          "--from: %s ends at %s, before %s. Give an earlier time."
              .formatted(data.file(), timeline.last(), Names.quote(from)));
    }
    return timeline.since(slot);
  }

  private RecordPair read(
      List<TableFile> tables, ReadOptions options, Optional<Layer> sites, long memory, Work rows) {
    List<String> stations = sites.map(StationTable::namesIn).orElse(List.of());
    ReadOptions alike =
        options.with(
            options
                .selection()
                .allowingAbsent(column -> sites.isPresent() || FileOptions.has(tables, column)));
    return RecordPair.read(
        new ReadingsReader(tables, options, ReadPlan.WITH_FAULTS.at(stations)),
        Optional.of(inputs.training())
            .filter(files -> !files.isEmpty())
            .map(files -> ReadingsReader.of(files, alike, ReadPlan.SOUND.at(stations))),
        memory,
        size -> {
          rows.plan(size);
          return () -> rows.add(1);
        });
  }

  /** Refuses a detector that cannot learn from this record. It flags nothing. */
  public void rehearse(Configuration<DetectionKeys> configuration, AnomalyDetector detector) {
    Training training = training(configuration);
    configuration.call(
        Kind.DETECTOR,
        "on " + data.file(),
        () ->
            new RealReadings(
                    training,
                    sensors.stream().map(data::track).toList(),
                    data.timeline(),
                    hasStreams())
                .fitted(detector)
                .train(training));
  }

  private Training training(Configuration<DetectionKeys> configuration) {
    Placement places =
        placement.orElseGet(
            () ->
                Placement.unknown(
                    configuration.plugin(Kind.DETECTOR).toString(), sensors, data.quantities()));
    return RealReadings.training(
        sensors.stream().map(name -> baseline.find(name).orElseThrow()).toList(),
        baseline.timeline(),
        places.layout(),
        new Seed(configuration.keys().seed()).child("detector"));
  }

  private boolean hasStreams() {
    return placement.filter(places -> places.domain().hasStreams()).isPresent();
  }

  /** Each sensor, or the sensors of each station that share their labels. */
  private List<ScoredSeries> series(List<CheckedSensor> checked, ScoredSeries.Span span) {
    Map<String, List<CheckedSensor>> groups = new LinkedHashMap<>();
    for (CheckedSensor sensor : checked) {
      Channel channel = data.channels().get(sensor.name());
      groups
          .computeIfAbsent(
              commonLabels && channel != null ? channel.station() : sensor.name(),
              key -> new ArrayList<>())
          .add(sensor);
    }
    return groups.values().stream().map(group -> ScoredSeries.of(group, span)).toList();
  }

  private static List<String> shared(TrainingRecord baseline, Recording data) {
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

  private Placement place(Layer sites, Configuration<DetectionKeys> configuration) {
    Optional<Domain> river =
        Optional.ofNullable(configuration.keys().model())
            .map(choice -> configuration.create(Model.class).domain())
            .filter(Domain::hasStreams);
    Map<String, String> stations = data.stations();
    stations.keySet().retainAll(Set.copyOf(sensors));
    return Placement.read(sites, stations, data.quantities(), river, warnings);
  }
}
