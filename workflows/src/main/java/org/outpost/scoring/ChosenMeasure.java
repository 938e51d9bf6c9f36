package org.outpost.scoring;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outpost.api.Measure;
import org.outpost.api.score.LabelledSeries;
import org.outpost.config.Choice;
import org.outpost.config.Configuration;
import org.outpost.config.Key;
import org.outpost.config.Shapes;
import org.outpost.document.Node;
import org.outpost.document.Place;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;

/** A measure with its settings, which are checked. */
public record ChosenMeasure(Configuration<Keys> configuration) {
  /** Where a measure is chosen. */
  public record Keys(Choice<Measure> measures) {}

  /** From its id, or from its type and settings. */
  public static ChosenMeasure of(Node choice, Plugins plugins) {
    return new ChosenMeasure(
        new Configuration<>(
            new Node.Mapping(choice.place(), Map.of(Kind.MEASURE.key(), choice), null),
            Keys.class,
            plugins));
  }

  /** Each installed measure that needs no setting, by its id. */
  public static Map<String, ChosenMeasure> installed(Plugins plugins) {
    Map<String, ChosenMeasure> all = new LinkedHashMap<>();
    for (Installed plugin : plugins.of(Kind.MEASURE)) {
      if (new Shapes(plugins).of(plugin).keys().stream().noneMatch(Key::required)) {
        all.put(
            plugin.id(),
            of(new Node.Scalar(new Place(plugin.toString(), 0, List.of()), plugin.id()), plugins));
      }
    }
    return all;
  }

  /** The mean over those of a record's series on which it is defined; else NaN. */
  public double value(Collection<LabelledSeries> record) {
    Measure measure = configuration.create(Measure.class);
    return configuration.call(
        Kind.MEASURE,
        "on a record",
        () -> {
          double[] values =
              record.stream()
                  .mapToDouble(measure::value)
                  .filter(value -> !Double.isNaN(value))
                  .toArray();
          if (Arrays.stream(values).anyMatch(Double::isInfinite)) {
            throw new IllegalStateException("it must give a finite number, or NaN");
          }
          return Arrays.stream(values).average().orElse(Double.NaN);
        });
  }
}
