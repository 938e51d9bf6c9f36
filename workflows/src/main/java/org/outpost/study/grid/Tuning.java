package org.outpost.study.grid;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outpost.config.Configuration;
import org.outpost.config.Key;
import org.outpost.config.Shapes;
import org.outpost.document.KeyPaths;
import org.outpost.document.Node;
import org.outpost.geodata.table.Csv;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Nearest;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.result.Json;
import org.outpost.study.folder.Plan;

/**
 * Chooses a detector's settings among some values.
 *
 * @param settings the values of each key, which may begin with a detector's id
 */
public record Tuning(
    Map<String, List<Node>> settings,
    String metric,
    OptionalDouble falseAlarmRate,
    int draws,
    double share) {
  static final String KEY = "tune";

  private static final int MOST_CANDIDATES = 400;
  private static final String SPECIFICITY = "specificity";

  /** The document with the best values, and the table of all that were tried. */
  record Chosen(Node document, Map<String, String> files) {}

  private record Tried(Map<String, Node> values, double gain, double falseAlarms, double figure) {}

  static Optional<Tuning> of(Node.Mapping study, StudyKeys keys, List<String> known) {
    StudyKeys.TuneKeys tune = keys.tune();
    if (tune == null) {
      return Optional.empty();
    }
    Node.Mapping node = Node.Mapping.of(study.get(KEY).orElseThrow());
    Map<String, List<Node>> settings = new LinkedHashMap<>();
    StudyDocument.entries(node, "settings")
        .forEach((key, values) -> settings.put(key, values("tune.settings." + key, values)));
    Double rate = tune.falseAlarmRate();
    String metric = Objects.requireNonNullElse(tune.metric(), rate == null ? "mcc" : "sensitivity");

    if (!known.contains(metric)) {
      throw node.error(
          "tune.metric",
          Names.quote(metric) + " is not a metric. " + Nearest.advice(metric, known));
    }
    return Optional.of(
        new Tuning(
            settings,
            metric,
            rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate),
            tune.draws(),
            tune.share()));
  }

  /**
   * The names under {@code settings} that apply to an experiment's detector, each with that
   * detector's own key.
   */
  Map<String, String> keysOf(Configuration<?> configuration) {
    Installed plugin = configuration.plugin(Kind.DETECTOR);
    Set<String> own =
        new Shapes(configuration.plugins())
            .of(plugin).keys().stream().map(Key::name).collect(Collectors.toSet());
    Map<String, String> keys = new LinkedHashMap<>();
    for (String name : settings.keySet()) {
      boolean aimed = name.startsWith(plugin.id() + ".");
      String key = aimed ? name.substring(plugin.id().length() + 1) : name;
      if (own.contains(key.split("\\.", -1)[0])
          && (aimed || !settings.containsKey(plugin.id() + "." + key))) {
        keys.put(name, key);
      }
    }
    return keys;
  }

  /** What the choice for a detector depends on. */
  ObjectNode json(Configuration<?> configuration) {
    ObjectNode json = Json.object().put("metric", metric).put("draws", draws).put("share", share);
    falseAlarmRate.ifPresent(rate -> json.put("false_alarm_rate", rate));
    json.set("settings", Json.of(candidates(configuration).stream().map(Tuning::labels).toList()));
    return json;
  }

  /** The documents to try; none if the detector has no key to tune. */
  List<Node> documents(Node document, Configuration<?> configuration) {
    return candidates(configuration).stream().map(values -> with(document, values)).toList();
  }

  /**
   * The best values. If none keeps to the false-alarm rate, it is those with the fewest false
   * alarms.
   *
   * @param scores gives each metric of a document, or NaN
   */
  Optional<Chosen> choose(
      Node document,
      Configuration<?> configuration,
      Function<Node, ToDoubleFunction<String>> scores) {
    List<Tried> tried = new ArrayList<>();
    for (Map<String, Node> values : candidates(configuration)) {
      ToDoubleFunction<String> figures = scores.apply(with(document, values));
      double figure = figures.applyAsDouble(metric);
      double falseAlarms = 1 - figures.applyAsDouble(SPECIFICITY);
      boolean usable = !Double.isNaN(figure) && !(falseAlarms > falseAlarmRate.orElse(1));
      tried.add(
          new Tried(
              values,
              usable ? Plan.direction(metric) * figure : Double.NEGATIVE_INFINITY,
              falseAlarms,
              figure));
    }
    return tried.stream()
        .max(Comparator.comparingDouble(Tried::gain).thenComparingDouble(one -> -one.falseAlarms()))
        .map(
            best ->
                new Chosen(
                    with(document, best.values()),
                    Map.of(
                        "tuning.csv",
                        Csv.format(tried.stream().map(one -> row(one, best)).toList()))));
  }

  private Map<String, Object> row(Tried one, Tried best) {
    Map<String, Object> row = new LinkedHashMap<>(labels(one.values()));
    row.put(metric, Double.isNaN(one.figure()) ? "" : one.figure());
    row.put("false_alarms", Double.isNaN(one.falseAlarms()) ? "" : one.falseAlarms());
    row.put("chosen", one.equals(best));
    return row;
  }

  private List<Map<String, Node>> candidates(Configuration<?> configuration) {
    List<Map<String, Node>> all = List.of(Map.of());
    for (Map.Entry<String, String> key : keysOf(configuration).entrySet()) {
      List<Node> values = Objects.requireNonNull(settings.get(key.getKey()));
      if ((long) all.size() * values.size() > MOST_CANDIDATES) {
        throw values
            .get(0)
            .error(
                "tune.settings",
                "this makes over "
                    + MOST_CANDIDATES
                    + " combinations for one detector; try fewer values");
      }
      List<Map<String, Node>> longer = new ArrayList<>();
      for (Map<String, Node> before : all) {
        for (Node value : values) {
          longer.add(new LinkedHashMap<>(before));
          longer.get(longer.size() - 1).put(key.getValue(), value);
        }
      }
      all = longer;
    }
    return all.stream().filter(values -> !values.isEmpty()).toList();
  }

  private static Map<String, String> labels(Map<String, Node> values) {
    Map<String, String> labels = new LinkedHashMap<>();
    values.forEach((key, value) -> labels.put(key, VariedKey.label(value)));
    return labels;
  }

  private static Node with(Node document, Map<String, Node> values) {
    Node changed = document;
    for (Map.Entry<String, Node> value : values.entrySet()) {
      changed = KeyPaths.replace(changed, "detector." + value.getKey(), value.getValue());
    }
    return changed;
  }

  /** A list as it is, or a range in equal ratios. */
  private static List<Node> values(String path, Node node) {
    if (node instanceof Node.Sequence list && !list.items().isEmpty()) {
      return list.items();
    }
    Node.Mapping range = Node.Mapping.of(node);
    ToDoubleFunction<String> number =
        key ->
            range.get(key).map(one -> Decimals.parse(VariedKey.label(one)).orElse(0)).orElse(0.0);
    double from = number.applyAsDouble("from");
    double to = number.applyAsDouble("to");
    int count = (int) number.applyAsDouble("count");
    if (range.entries().size() != 3
        || !(from > 0 && to > from)
        || count < 2
        || count > MOST_CANDIDATES) {
      throw node.error(
          path, "give a list of values, or a range above 0 such as {from: 1, to: 10, count: 12}");
    }
    return IntStream.range(0, count)
        .mapToObj(
            i -> Decimals.format(Decimals.round(from * Math.pow(to / from, i / (count - 1.0)), 4)))
        .<Node>map(value -> new Node.Scalar(node.place(), value))
        .toList();
  }
}
