package org.outpost.study.grid;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.Seed;
import org.outpost.api.score.Metric;
import org.outpost.config.Configuration;
import org.outpost.constraint.ConstraintKeys.LayerKeys;
import org.outpost.detection.DetectionKeys;
import org.outpost.document.Change;
import org.outpost.document.Documents;
import org.outpost.document.Node;
import org.outpost.document.Overrides;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.ExperimentKeys;
import org.outpost.geodata.text.FileNames;
import org.outpost.plugin.Plugins;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.StudyDefaults;

/** A study file whose own keys are checked. {@link Planner} checks its cells. */
public final class Study {
  /** The most cells times replicates. */
  public static final int MOST_RUNS = 10_000;

  private final List<Path> file;
  private final Configuration<StudyKeys> configuration;
  private final CellGrid grid;
  private final Optional<Tuning> tuning;
  private final StudyDefaults present;
  private final StudyRecords records;
  private final StudyMeasures measures;

  /** Each jar is loaded once, however many cells name it. */
  private final Map<Optional<Node>, Plugins> loaded = new HashMap<>();

  /** The key that a cell has beside those of its experiment. */
  public record SitesKey(@Nullable LayerKeys sites) {}

  private Study(
      List<Path> file,
      Node.Mapping document,
      Configuration<StudyKeys> configuration,
      CellGrid grid,
      StudyRecords records) {
    this.file = file;
    this.configuration = configuration;
    this.grid = grid;
    this.records = records;
    this.present = StudyDefaults.of(configuration.plugins());
    this.measures = new StudyMeasures(document, configuration, configuration.plugins());
    this.tuning = Tuning.of(document, configuration.keys(), metrics());
  }

  /**
   * Reads a study file and its base experiment.
   *
   * @param assignments {@code key=YAML}, for keys of the study or of its experiment
   * @throws InputException with the place and the fix
   */
  public static Study read(Path file, List<String> assignments, Plugins plugins) {
    Node read = Documents.read(file);
    return of(
        read,
        List.of(file),
        assignments.stream().map(one -> Change.parse(read, one)).toList(),
        plugins);
  }

  /**
   * The same for a study that is already read.
   *
   * @param file the file that it was read from, if there is one
   */
  public static Study of(Node read, List<Path> file, List<Change> changes, Plugins plugins) {
    Node.Mapping document = StudyDocument.of(read, changes, plugins);
    Configuration<StudyKeys> configuration =
        new Configuration<>(document, StudyKeys.class, plugins);
    StudyKeys keys = configuration.keys();
    if (keys.base() == null && keys.records() == null) {
      throw configuration.error(
          "base", "name the experiment that every cell starts from, or give labelled 'records'");
    }
    Node base =
        keys.base() == null
            ? new Node.Mapping(document.place(), Map.of(), null)
            : Documents.read(keys.base());
    if (!(base instanceof Node.Mapping experiment) || experiment.get("base").isPresent()) {
      throw configuration.error(
          "base", keys.base() + " is not an experiment; name a file that 'outpost design' runs");
    }
    Map<String, Node> set = new LinkedHashMap<>(StudyDocument.entries(document, StudyDocument.SET));
    for (String key : List.of("seed", CellGrid.SITES)) {
      document.get(key).ifPresent(value -> set.put(key, value));
    }
    StudyRecords records = StudyRecords.of(document, configuration);
    List<VariedKey> factors = new ArrayList<>();
    document.get(Plan.RECORDS).ifPresent(node -> factors.add(records.varied(node)));
    StudyDocument.entries(document, StudyDocument.VARY)
        .forEach((key, node) -> factors.add(VariedKey.of(key, node)));
    CellGrid grid = new CellGrid(base, set, factors);
    BigInteger runs = grid.size().multiply(BigInteger.valueOf(keys.replicates()));
    if (runs.compareTo(BigInteger.valueOf(MOST_RUNS)) > 0) {
      throw configuration.error(
          keys.replicates() > MOST_RUNS ? "replicates" : StudyDocument.VARY,
          String.format(
              Locale.ROOT,
              "%,d cells times %,d replicates are %,d runs, and the limit is %,d. Vary less, or"
                  + " split the study.",
              grid.size(),
              keys.replicates(),
              runs,
              MOST_RUNS));
    }
    return new Study(file, document, configuration, grid, records);
  }

  /** The file's name without its extension. */
  public String name() {
    return file.stream().map(FileNames::stem).findFirst().orElse("study");
  }

  /** The study file and its base. */
  public List<Path> files() {
    return Stream.concat(file.stream(), Stream.ofNullable(configuration.keys().base())).toList();
  }

  /** Whether these are the labels of one of its cells. */
  public boolean has(Map<String, String> labels) {
    return labels.size() == grid.factors().size()
        && grid.factors().stream().allMatch(f -> f.values().containsKey(labels.get(f.key())));
  }

  /** Reads the inputs of one replicate of a cell, as they are now, under these defaults. */
  public OpenCell open(Map<String, String> labels, int replicate, StudyDefaults defaults) {
    Node.Mapping document = grid.document(labels);
    if (labels.containsKey(Plan.RECORDS)) {
      long first = detector(document).keys().seed();
      Node seeded =
          Overrides.set(
              document.without(Plan.RECORDS),
              "the study",
              "seed",
              Long.toString(seed(first, replicate)));

      return new RecordCell(
          seeded,
          plugins(document),
          Objects.requireNonNull(records.byName().get(labels.get(Plan.RECORDS))),
          configuration.keys().options(configuration.keys().labels()),
          tuning,
          measures,
          first,
          defaults.version());
    }
    Configuration<ExperimentKeys> checked = experiment(document);
    FormerDefaults former = new FormerDefaults(defaults, checked.plugins());
    Node own = document.without(CellGrid.SITES);
    if (!defaults.equals(present)) {
      own = former.fill(Node.Mapping.of(own));
      checked = new Configuration<>(own, ExperimentKeys.class, checked.plugins());
    }
    long seed = checked.keys().seed();
    own = Overrides.set(own, "the study", "seed", Long.toString(seed(seed, replicate)));
    Experiment experiment = Experiment.of(own, plugins(document));

    return new DesignCell(
        own, experiment, sites(document), tuning, seed, defaults.version(), former.laterKeys());
  }

  /** The defaults of this release. */
  StudyDefaults defaults() {
    return present;
  }

  /** Checks a cell's keys, without reading its inputs. */
  Configuration<?> check(Map<String, String> labels) {
    Node.Mapping document = grid.document(labels);
    return labels.containsKey(Plan.RECORDS) ? detector(document) : experiment(document);
  }

  public StudyMeasures measures() {
    return measures;
  }

  /** The metrics that its runs can have. */
  List<String> metrics() {
    return records.byName().isEmpty()
        ? Stream.concat(Stream.of(Plan.UTILITY), Stream.of(Metric.values()).map(Metric::toString))
            .toList()
        : measures.metrics();
  }

  List<String> warnings() {
    return records.warnings();
  }

  Optional<Tuning> tuning() {
    return tuning;
  }

  private Configuration<DetectionKeys> detector(Node.Mapping document) {
    Configuration<DetectionKeys> cell =
        DetectionKeys.read(document.without(Plan.RECORDS), plugins(document), false);
    loaded.putIfAbsent(document.get("plugins"), cell.plugins());
    return cell;
  }

  private Configuration<ExperimentKeys> experiment(Node.Mapping document) {
    Configuration<ExperimentKeys> cell =
        new Configuration<>(
            document.without(CellGrid.SITES), ExperimentKeys.class, plugins(document));
    loaded.putIfAbsent(document.get("plugins"), cell.plugins());
    return cell;
  }

  Configuration<StudyKeys> configuration() {
    return configuration;
  }

  CellGrid grid() {
    return grid;
  }

  /**
   * The first replicate is the experiment as written. The others' seeds are not its neighbours, or
   * studies with neighbouring seeds would share runs; they have 48 bits, which any JSON reader
   * keeps.
   */
  private static long seed(long first, int replicate) {
    return replicate == 1
        ? first
        : new Seed(first).child("replicate").child(replicate).value() >>> 16;
  }

  private Plugins plugins(Node.Mapping document) {
    return loaded.getOrDefault(document.get("plugins"), configuration.plugins());
  }

  private Optional<LayerKeys> sites(Node.Mapping document) {
    return document
        .get(CellGrid.SITES)
        .map(node -> new Node.Mapping(node.place(), Map.of(CellGrid.SITES, node), null))
        .map(
            key ->
                new Configuration<>(key, SitesKey.class, configuration.plugins()).keys().sites());
  }

  /** Releases the steps of every cell that has been opened. */
  public void release() {
    configuration.release();
  }
}
