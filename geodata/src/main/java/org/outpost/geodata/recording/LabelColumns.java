package org.outpost.geodata.recording;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.outpost.api.InputException;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Namesakes;

/** Finds the sensor that each label column of a wide table speaks of. */
final class LabelColumns {
  private static final Pattern COMMON =
      Pattern.compile("(is)?(labels?|anom|anomaly|anomalous|outlier|fault|faulty|attack|flag)");

  private LabelColumns() {}

  /**
   * Whether there is one column for several sensors, which is named in full or by a usual word. Any
   * other may be a slip of a sensor's name.
   */
  static boolean isCommon(List<Column> labels, List<String> sensors, ReadOptions options) {
    if (labels.size() != 1 || sensors.size() < 2) {
      return false;
    }
    Column label = labels.get(0);
    return Namesakes.find(sensors, options.labelKey(label)).isEmpty()
        && (options.labelKey(label).equals(label.name())
            || COMMON.matcher(Names.letters(label.name())).matches());
  }

  /** By what the pattern's wildcards stand for; failing that, and with a warning, by position. */
  static Map<Column, String> pair(
      Path file,
      List<Column> labels,
      List<String> sensors,
      ReadOptions options,
      List<String> warnings) {
    Map<Column, String> pairs = new LinkedHashMap<>();
    for (Column label : labels) {
      Namesakes.find(sensors, options.labelKey(label)).ifPresent(name -> pairs.put(label, name));
    }
    if (pairs.isEmpty() && labels.size() == sensors.size()) {
      labels.forEach(label -> pairs.put(label, sensors.get(pairs.size())));
      if (labels.size() > 1) {
        warnings.add(
            "%s: the label columns' names do not tell their sensors, so they are paired in order: %s with %s, and so on."
                .formatted(file, Names.quote(labels.get(0).name()), Names.quote(sensors.get(0))));
      }
    }
    Set<String> taken = new HashSet<>();
    for (Column label : labels) {
      if (!pairs.containsKey(label) || !taken.add(pairs.get(label))) {
        throw new InputException(
            "%s: the label column %s has no sensor of its own among %s. Name it so that the * of --labels stands for its sensor, or leave it out with --ignore."
                .formatted(file, Names.quote(label.name()), Names.list(sensors)));
      }
    }
    return pairs;
  }
}
