package org.outpost.study.grid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outpost.api.Measure;
import org.outpost.api.score.LabelledSeries;
import org.outpost.config.Configuration;
import org.outpost.document.Node;
import org.outpost.geodata.text.Names;
import org.outpost.plugin.Hashes;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;
import org.outpost.scoring.ChosenMeasure;
import org.outpost.scoring.ScoredFile;
import org.outpost.study.folder.Fingerprints;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.RunFolder;
import org.outpost.study.folder.StoredScores;

/**
 * The measures that a study of records names. They are worked out from the scores that its runs
 * keep.
 */
public final class StudyMeasures {
  private static final List<String> COLUMNS =
      List.of(Plan.RECORDS, StoredScores.SECONDS, "replicate", "failed", "failures", "mean_rank");

  private final Map<String, ChosenMeasure> named = new LinkedHashMap<>();
  private final Map<String, ChosenMeasure> all = new LinkedHashMap<>();

  StudyMeasures(Node.Mapping document, Configuration<StudyKeys> study, Plugins plugins) {
    StudyKeys keys = study.keys();
    StudyDocument.entries(document, Kind.MEASURE.key())
        .forEach(
            (name, choice) -> {
              if (keys.records() == null) {
                throw choice.error(
                    Kind.MEASURE.key(),
                    "measures score labelled records; name some as 'records', or remove this key");
              }
              if (RecordCell.METRICS.contains(name)
                  || COLUMNS.contains(name)
                  || keys.vary().containsKey(name)) {
                throw choice.error(
                    Kind.MEASURE.key(),
                    "the tables have a column "
                        + Names.quote(name)
                        + " already; choose another name");
              }
              named.put(name, ChosenMeasure.of(choice, plugins));
            });
    if (keys.records() != null) {
      all.putAll(ChosenMeasure.installed(plugins));
      all.keySet().removeIf(id -> RecordCell.METRICS.contains(id) || COLUMNS.contains(id));
      all.putAll(named);
    }
  }

  /** The metrics of a record where the study chooses none. */
  List<String> usual() {
    return Stream.concat(RecordCell.METRICS.stream(), named.keySet().stream()).toList();
  }

  /** Those that it may choose. */
  List<String> metrics() {
    return Stream.concat(RecordCell.METRICS.stream(), all.keySet().stream()).toList();
  }

  Optional<ChosenMeasure> find(String metric) {
    return Optional.ofNullable(all.get(metric));
  }

  /** For each of some metrics that is a measure, a hash of its settings, its files and its jar. */
  Map<String, String> fingerprints(List<String> metrics) {
    Map<String, String> fingerprints = new LinkedHashMap<>();
    for (String metric : metrics) {
      find(metric)
          .map(ChosenMeasure::configuration)
          .ifPresent(
              own -> {
                own.create(Measure.class);
                fingerprints.put(
                    metric,
                    Fingerprints.of(OpenCell.hashed(own.checked(), own, Hashes::sha256, true)));
              });
    }
    return fingerprints;
  }

  /** Works out the measures that a run lacks. */
  public void complete(RunFolder run) {
    List<String> lacking = run.lackingMeasures();
    if (!lacking.isEmpty()) {
      List<LabelledSeries> record = ScoredFile.read(run.path().resolve(ScoredFile.NAME));
      lacking.forEach(name -> run.saveMeasure(name, find(name).orElseThrow().value(record)));
    }
  }
}
