package org.outpost.constraint;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.Shorthand;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;

/** The keys of an experiment that limit its designs. */
public interface ConstraintKeys {
  @Nullable LayerKeys fixed();

  @Nullable LayerKeys exclude();

  @Nullable CandidateKeys candidates();

  @Nullable SpacingKeys minSpacing();

  @Nullable Double budget();

  @Nullable StrataKeys strata();

  TargetWeights.@Nullable Keys targetWeights();

  /** The keys of {@code fixed} and of {@code exclude}. */
  record LayerKeys(
      @Doc("A table or layer") @Shorthand Path file,
      @Doc("The table to read from a GeoPackage") @Nullable String layer,
      @Doc("The file's coordinate system, in place of its own") @Nullable String crs,
      @Doc(MissingCodes.DOC) @Nullable List<String> missing,
      @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
      @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where)
      implements LayerInputs.Source {
    /** Those that are given, the file apart, in their order. */
    public Map<String, Object> form() {
      Map<String, Object> form = new LinkedHashMap<>();
      Optional.ofNullable(layer).ifPresent(value -> form.put("layer", value));
      Optional.ofNullable(crs).ifPresent(value -> form.put("crs", value));
      Optional.ofNullable(missing).ifPresent(value -> form.put("missing", value));
      Optional.ofNullable(columns).ifPresent(value -> form.put("columns", value));
      Optional.ofNullable(where).ifPresent(value -> form.put("where", value));
      return form;
    }
  }

  /** The keys of {@code candidates}. */
  record CandidateKeys(
      @Doc("A table or layer of points") @Shorthand Path file,
      @Doc("The table to read from a GeoPackage") @Nullable String layer,
      @Doc("The file's coordinate system, in place of its own") @Nullable String crs,
      @Doc(MissingCodes.DOC) @Nullable List<String> missing,
      @Doc(Selection.COLUMNS) @Nullable Map<String, String> columns,
      @Doc(Selection.WHERE) @Nullable Map<String, List<String>> where,
      @Doc("The column with each candidate's cost; by default 'cost', if there is a budget")
          @Nullable String cost)
      implements LayerInputs.Source {}

  /** How the distance between two sensors is measured. */
  enum Measure {
    STRAIGHT,
    STREAM
  }

  /** The keys of {@code min_spacing}. */
  record SpacingKeys(
      @Doc("The least distance, in metres where the coordinate system is known")
          @Shorthand
          @Range(min = 0)
          double distance,
      @Doc("Whether it is measured straight or along the streams") @Default("straight")
          Measure measure) {}
}
