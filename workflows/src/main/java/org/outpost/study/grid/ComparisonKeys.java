package org.outpost.study.grid;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outpost.config.Configuration;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Nearest;
import org.outpost.study.folder.Plan;

/**
 * Checks what a study asks of its cells: {@code compare}, {@code baseline}, {@code metrics} and
 * {@code cross}.
 */
final class ComparisonKeys {
  private static final int MOST_PAIRS = 10_000;
  private static final int MOST_CROSSINGS = 100_000;

  private final Configuration<StudyKeys> configuration;
  private final StudyKeys keys;
  private final Study study;
  private final Map<String, List<String>> labels = new LinkedHashMap<>();
  private final long cells;

  ComparisonKeys(Study study) {
    this.study = study;
    configuration = study.configuration();
    keys = configuration.keys();
    study.grid().factors().forEach(f -> labels.put(f.key(), List.copyOf(f.values().keySet())));
    cells = study.grid().size().longValueExact();
  }

  /** The plan of a study that has no cell yet. */
  Plan plan(String name) {
    checkComparison();
    return new Plan(
        Plan.FORMAT_VERSION,
        Objects.requireNonNullElse(keys.title(), name),
        labels,
        keys.replicates(),
        compared(),
        keys.baseline(),
        metrics(),
        cross(),
        List.of(),
        study.measures().fingerprints(metrics()));
  }

  /** On records, a baseline needs no {@code compare} where only one key is varied. */
  private @Nullable String compared() {
    boolean plain = keys.records() != null && keys.baseline() != null && keys.vary().size() == 1;
    return keys.compare() == null && plain
        ? keys.vary().keySet().iterator().next()
        : keys.compare();
  }

  private void checkComparison() {
    if (keys.records() != null && (!keys.cross().isEmpty() || keys.sites() != null)) {
      throw configuration.error(
          Plan.RECORDS, "a study of records ranks all its detectors; remove 'cross' and 'sites'");
    }
    String compare = compared();
    String baseline = keys.baseline();
    if (compare == null) {
      if (baseline != null) {
        throw configuration.error(
            "baseline", "add 'compare', with the varied key that has this value");
      }
      return;
    }
    List<String> values = varied("compare", compare);
    if (values.size() < 2) {
      throw configuration.error(
          "compare", Names.quote(compare) + " has only one value; add another under 'vary'");
    }
    if (baseline != null && compare.equals(Plan.RECORDS)) {
      throw configuration.error(
          "compare", "the records are what detectors are compared on; name another varied key");
    }
    if (baseline != null) {
      requireAmong("baseline", baseline, "a value of " + compare, values);
    } else if (cells * (values.size() - 1) / 2 > MOST_PAIRS) {
      throw configuration.error(
          "compare",
          String.format(
              Locale.ROOT, "this makes more than %,d pairs; name a 'baseline'", MOST_PAIRS));
    }
  }

  private List<String> metrics() {
    List<String> all = study.metrics();
    List<String> chosen =
        Objects.requireNonNullElse(
            keys.metrics(), keys.records() == null ? all : study.measures().usual());
    if (chosen.isEmpty()) {
      throw configuration.error("metrics", "give at least one metric, or remove the key");
    }
    chosen.forEach(metric -> requireAmong("metrics", metric, "a metric", all));
    return chosen.stream().distinct().toList();
  }

  private List<String> cross() {
    List<String> chosen =
        keys.cross().equals(List.of("all"))
            ? List.copyOf(labels.keySet())
            : keys.cross().stream().distinct().toList();
    long conditions = 1;
    for (String key : chosen) {
      conditions *= varied("cross", key).size();
    }
    long crossings = cells * keys.replicates() * (conditions - 1);
    if (crossings > MOST_CROSSINGS) {
      throw configuration.error(
          "cross",
          String.format(
              Locale.ROOT,
              "this makes %,d more evaluations, and the limit is %,d. Cross fewer keys.",
              crossings,
              MOST_CROSSINGS));
    }
    return chosen;
  }

  private List<String> varied(String key, String name) {
    requireAmong(key, name, "a key under 'vary'", labels.keySet());
    return Objects.requireNonNull(labels.get(name));
  }

  private void requireAmong(String key, String name, String what, Collection<String> names) {
    if (!names.contains(name)) {
      throw configuration.error(
          key, "%s is not %s. %s".formatted(Names.quote(name), what, Nearest.advice(name, names)));
    }
  }
}
