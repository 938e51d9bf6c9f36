package org.outpost.constraint;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Model;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;
import org.outpost.api.settings.Shorthand;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;

/** How much each target counts in the errors. */
public final class TargetWeights {
  private static final String KEY = "target_weights";

  private final LayerInputs inputs = new LayerInputs();
  private final List<Double> values;

  /** The keys of {@code target_weights}. */
  public record Keys(
      @Doc(
              "Polygons, which weigh the targets in them, or points, of which each target takes the"
                  + " nearest")
          @Shorthand
          Path file,
      @Doc("The table to read from a GeoPackage") @Nullable String layer,
      @Doc("The file's coordinate system, in place of its own") @Nullable String crs,
      @Doc(MissingCodes.DOC) @Nullable List<String> missing,
      @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
      @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where,
      @Doc("The column of weights; only their ratios matter") @Default("weight") String column,
      @Doc("The weight of a target in no polygon") @Default("1") @Range(min = 0) double elsewhere)
      implements LayerInputs.Source {}

  @Inject
  TargetWeights(ConstraintKeys experiment, Model model, Crs crs) {
    Keys keys = experiment.targetWeights();
    this.values = keys == null ? List.of() : read(keys, model.targets(), crs);
  }

  /** One for each of the model's targets, with a mean of 1; empty if all count the same. */
  public List<Double> values() {
    return values;
  }

  /** What the user should know about the file. */
  public List<String> warnings() {
    return inputs.warnings();
  }

  /** How the file was read. */
  public List<String> notes() {
    return inputs.notes();
  }

  private List<Double> read(Keys keys, List<Site> targets, Crs crs) {
    Layer layer = inputs.read(KEY, keys, crs);
    Zoning zoning = new Zoning(KEY, layer);
    double[] given =
        layer.features().stream().mapToDouble(one -> weight(layer, one, keys.column())).toArray();
    // Where polygons overlap, the highest weight holds.
    double[] weights =
        targets.stream()
            .mapToDouble(
                target ->
                    zoning.of(target).mapToDouble(i -> given[i]).max().orElse(keys.elsewhere()))
            .toArray();
    double most = Arrays.stream(weights).max().orElseThrow();
    if (most == 0) {
      throw new SettingException(
          KEY,
          layer.path()
              + " gives every target a weight of 0. Raise a weight, or add targets where one is"
              + " above 0.");
    }
    if (Arrays.stream(weights).allMatch(weight -> weight == most)) {
      inputs.warn(
          layer.path()
              + ": it gives every target the same weight. Check its coordinate system, and that"
              + " targets lie where the weights differ.");
    }
    double mean = Arrays.stream(weights).map(weight -> weight / most).average().orElseThrow();
    return Arrays.stream(weights).map(weight -> weight / most / mean).boxed().toList();
  }

  private static double weight(Layer layer, Feature feature, String column) {
    return layer.amount(
        feature,
        column,
        value -> "a weight cannot be negative; write 0 for a place that does not matter");
  }
}
