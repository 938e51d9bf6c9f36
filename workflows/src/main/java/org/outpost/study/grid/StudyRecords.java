package org.outpost.study.grid;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outpost.config.Configuration;
import org.outpost.document.Node;
import org.outpost.geodata.recording.LabelledRecord;
import org.outpost.geodata.recording.RecordSearch;
import org.outpost.geodata.text.Names;
import org.outpost.study.folder.Plan;

/**
 * The labelled records that a study names.
 *
 * @param warnings about the files that are left out
 */
record StudyRecords(Map<String, LabelledRecord> byName, List<String> warnings) {
  static StudyRecords of(Node.Mapping document, Configuration<StudyKeys> study) {
    StudyRecords all = new StudyRecords(new LinkedHashMap<>(), new ArrayList<>());
    if (document.get(Plan.RECORDS).orElse(null) instanceof Node.Sequence list) {
      list.items().forEach(item -> all.add(item, study.keys()));
      if (list.items().isEmpty()) {
        throw study.error(Plan.RECORDS, "name at least one folder");
      }
    }
    return all;
  }

  /** The records as the values of a varied key. */
  VariedKey varied(Node key) {
    Map<String, Node> values = new LinkedHashMap<>();
    byName.keySet().forEach(name -> values.put(name, new Node.Scalar(key.place(), name)));
    return new VariedKey(Plan.RECORDS, values);
  }

  private void add(Node item, StudyKeys keys) {
    String pattern = VariedKey.label(item);
    RecordSearch found =
        item.place().folders().stream()
            .map(folder -> search(folder, item, keys))
            .filter(one -> !one.records().isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    item.error(
                        Plan.RECORDS,
                        "%s has no labelled record. Name a folder with test.csv, a table with the columns %s, or files of TSB-AD, TimeEval, GutenTAG, NAB, SKAB or SMD in the folders that they come in. Paths are relative to the file that names them."
                            .formatted(pattern, Names.quote(keys.labels()))));
    for (LabelledRecord record : found.records()) {
      LabelledRecord other = byName.put(record.name(), record);
      if (other != null && !other.equals(record)) {
        throw item.error(
            Plan.RECORDS,
            "two records are named %s, %s and %s; rename one"
                .formatted(Names.quote(record.name()), other.data(), record.data()));
      }
    }
    if (!found.passedOver().isEmpty()) {
      warnings.add(
          "%s: no labels were found for these, so they are left out: %s."
              .formatted(pattern, Names.first(4, found.passedOver(), Path::toString)));
    }
  }

  private static RecordSearch search(Path folder, Node item, StudyKeys keys) {
    try {
      return RecordSearch.of(folder, VariedKey.label(item), keys.options(keys.labels()));
    } catch (InvalidPathException e) {
      throw item.error(Plan.RECORDS, item.describe() + " is not a usable path: " + e.getReason());
    }
  }
}
