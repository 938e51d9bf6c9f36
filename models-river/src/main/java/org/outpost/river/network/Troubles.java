package org.outpost.river.network;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.text.Names;

/** Collects what the user should know while the inputs are read. */
public final class Troubles {
  private static final int EXAMPLES = 3;

  private final LayerInputs inputs = new LayerInputs();
  private final Set<Trouble> spots = Collections.synchronizedSet(new LinkedHashSet<>());

  /** Opens layers, whose warnings become notes. */
  public LayerInputs inputs() {
    return inputs;
  }

  /** Records a sentence that concerns no one place. */
  public void note(String sentence) {
    inputs.warn(sentence);
  }

  /** Records a place. */
  public void add(Trouble.Kind kind, String feature, Coordinate place, String detail) {
    spots.add(new Trouble(kind, feature, place.x, place.y, detail));
  }

  public List<Trouble> spots() {
    return List.copyOf(spots);
  }

  /** The number of places of each kind that occurs. */
  public Map<String, Integer> counts() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    byKind().forEach((kind, found) -> counts.put(kind.key(), found.size()));
    return counts;
  }

  /** The notes, then a sentence for each kind of place. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(inputs.warnings());
    byKind().forEach((kind, found) -> warnings.add(summary(kind, found)));
    return List.copyOf(warnings);
  }

  private Map<Trouble.Kind, List<Trouble>> byKind() {
    return spots().stream().collect(groupingBy(Trouble::kind, TreeMap::new, toList()));
  }

  private static String summary(Trouble.Kind kind, List<Trouble> found) {
    String examples = Names.first(EXAMPLES, found, Troubles::example);
    return kind.summary() + (found.size() > 1 ? ": features " : ": feature ") + examples + ".";
  }

  private static String example(Trouble spot) {
    return spot.feature() + (spot.detail().isEmpty() ? "" : " (" + spot.detail() + ")");
  }
}
