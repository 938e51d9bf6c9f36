package org.outpost.study.folder;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.experiment.Evaluation;
import org.outpost.result.Content;
import org.outpost.result.DesignResult;
import org.outpost.result.OutputFolder;
import org.outpost.result.ResultFiles;
import org.outpost.scoring.ScoredFile;

/**
 * The files of one run.
 *
 * @param measures the fingerprint of each measure that it is to have
 */
public record RunFolder(Path path, CellRun run, StoredJson json, Map<String, String> measures) {
  private static final String SCORES = "scores.json";
  private static final String FAILURE = "failure.json";
  private static final String MEASURES = "measures.json";

  /**
   * The content of failure.json.
   *
   * @param fingerprint that of the inputs
   * @param cause what went wrong
   * @param details a stack trace, or a job's log
   */
  record Failure(String fingerprint, String cause, List<String> details) {}

  /**
   * The content of measures.json: each value by the fingerprint of its measure, or null where it is
   * undefined.
   */
  record Measured(Map<String, @Nullable Double> values) {}

  /** The table of the run's design. */
  public Path sites() {
    return path.resolve("sites.csv");
  }

  /** Claims the run, unless another process is at it. */
  public Optional<Claim> claim() {
    return Claim.attempt(path);
  }

  /** Claims the run as soon as it is free. */
  public Claim await() {
    return Claim.await(path);
  }

  /** The run's figures, if it has finished with the plan's inputs. */
  public Optional<StoredScores> scores() {
    return anyScores().filter(scores -> scores.fingerprint().equals(run.cell().fingerprint()));
  }

  /**
   * The figures of a run on a record, with its measures, if it has finished. One that is undefined
   * is NaN.
   */
  public Optional<Map<String, Double>> values() {
    Map<String, @Nullable Double> measured = measured();
    return scores()
        .filter(any -> measured.keySet().containsAll(measures.values()))
        .map(
            scores -> {
              Map<String, Double> values = new HashMap<>();
              scores
                  .metrics()
                  .keySet()
                  .forEach(
                      name ->
                          values.put(
                              name, scores.find(name).map(Figure::value).orElse(Double.NaN)));
              measures.forEach(
                  (name, key) ->
                      values.put(name, Objects.requireNonNullElse(measured.get(key), Double.NaN)));
              return values;
            });
  }

  /** The measures that are still to be worked out. */
  public List<String> lackingMeasures() {
    Set<String> measured = measures.isEmpty() ? Set.of() : measured().keySet();
    return measures.keySet().stream()
        .filter(name -> !measured.contains(measures.get(name)))
        .toList();
  }

  /** Adds a measure's value, or NaN. */
  public void saveMeasure(String name, double value) {
    Map<String, @Nullable Double> measured = new TreeMap<>(measured());
    measured.put(Objects.requireNonNull(measures.get(name)), Double.isNaN(value) ? null : value);
    write(MEASURES, new Measured(measured));
  }

  /** Whether it lacks a measure, and the scores to work it out from. */
  boolean cannotBeMeasured() {
    return !lackingMeasures().isEmpty() && !Files.exists(path.resolve(ScoredFile.NAME));
  }

  private Map<String, @Nullable Double> measured() {
    return json.find(path.resolve(MEASURES), Measured.class)
        .map(Measured::values)
        .orElseGet(HashMap::new);
  }

  /** The figures of the run's design under another cell's conditions. */
  public Optional<StoredScores> scoresUnder(Cell other) {
    return json.find(path.resolve(fileUnder(other)), StoredScores.class)
        .filter(scores -> scores.fingerprint().equals(fingerprintUnder(other)));
  }

  /** Why the last try at these inputs failed. */
  public Optional<String> failure() {
    return json.find(path.resolve(FAILURE), Failure.class)
        .filter(failure -> run.cell().fingerprint().equals(failure.fingerprint()))
        .map(Failure::cause);
  }

  /** Writes the result files, and last the file that says that they are whole. */
  public void save(DesignResult result, JsonNode inputs, Map<String, String> more) {
    Map<String, Content> files = Content.of(more);
    files.putAll(ResultFiles.of(result, path));
    save(
        files,
        StoredScores.of(run.cell().fingerprint(), inputs, result.entries().get(0).evaluation()));
  }

  /** Saves a detection, with its metrics or NaN. One record gives them no error. */
  public void save(Map<String, Content> detection, JsonNode inputs, Map<String, Double> values) {
    remove(MEASURES::equals);
    Map<String, @Nullable Figure> metrics = new LinkedHashMap<>();
    values.forEach(
        (name, value) ->
            metrics.put(name, value.isNaN() ? null : new Figure(value, 0, new float[2])));
    save(detection, new StoredScores(run.cell().fingerprint(), inputs, metrics));
  }

  private void save(Map<String, Content> result, StoredScores scores) {
    Map<String, Content> files = new LinkedHashMap<>(result);
    files.put(SCORES, Content.of(json.format(scores)));
    OutputFolder.at(path, ResultFiles.NAMES, true).writeAll(files);
  }

  /** Writes the design's figures under another cell's conditions, which had these inputs. */
  public void saveUnder(Cell other, JsonNode inputs, Evaluation evaluation) {
    write(fileUnder(other), StoredScores.of(fingerprintUnder(other), inputs, evaluation));
  }

  /** Records why the run failed. */
  public void saveFailure(String cause, List<String> details) {
    write(FAILURE, new Failure(run.cell().fingerprint(), cause, details));
  }

  /** Makes way for another try. */
  public void forgetFailure() {
    remove(FAILURE::equals);
  }

  /** The run's figures, whatever inputs they are of. */
  Optional<StoredScores> anyScores() {
    boolean whole =
        Files.exists(path.resolve(ResultFiles.RESULT))
            && (Files.exists(sites()) || run.cell().values().containsKey(Plan.RECORDS));
    return whole ? json.find(path.resolve(SCORES), StoredScores.class) : Optional.empty();
  }

  void discard() {
    remove(
        name ->
            name.equals(SCORES)
                || name.matches("under-.*\\.json")
                || ResultFiles.NAMES.contains(name));
  }

  private String fingerprintUnder(Cell other) {
    return Fingerprints.of(List.of(run.cell().fingerprint(), other.fingerprint()));
  }

  private static String fileUnder(Cell other) {
    return "under-" + other.name() + ".json";
  }

  private void write(String name, Record content) {
    OutputFolder.at(path, List.of(), true).write(Map.of(name, json.format(content)));
  }

  private void remove(Predicate<String> names) {
    if (!Files.isDirectory(path)) {
      return;
    }
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(path, file -> names.test(String.valueOf(file.getFileName())))) {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw new InputException(path + ": an old file cannot be removed (" + e + ")", e);
    }
  }
}
