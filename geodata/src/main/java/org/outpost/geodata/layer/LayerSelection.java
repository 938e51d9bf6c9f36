package org.outpost.geodata.layer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.outpost.geodata.table.Condition;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.text.Names;

/** Applies {@code columns} and {@code where} to a layer that is no table. */
final class LayerSelection {
  private LayerSelection() {}

  static Layer from(Layer layer, Selection selection) {
    if (selection.columns().isEmpty() && selection.where().isEmpty()) {
      return layer;
    }
    List<String> all = layer.columns();
    Map<String, String> names = selection.names(layer.path(), layer::findColumn, all);
    List<Condition> conditions =
        selection.conditions(
            layer.path(),
            name ->
                Names.find(names.keySet(), name).map(names::get).or(() -> layer.findColumn(name)),
            all,
            name -> Optional.empty());
    List<Feature> kept =
        layer.features().stream()
            .filter(
                feature ->
                    conditions.stream().allMatch(one -> one.holds(cell(feature, one.column()))))
            .map(
                feature ->
                    new Feature(
                        feature.id(),
                        feature.place(),
                        feature.geometry(),
                        named(feature.attributes(), names)))
            .toList();
    if (kept.isEmpty() && !conditions.isEmpty()) {
      throw Condition.keepsNothing(
          conditions, column -> layer.features().stream().map(feature -> cell(feature, column)));
    }
    return layer
        .with(kept)
        .noting(
            conditions.isEmpty()
                ? List.of()
                : List.of(Condition.note(conditions, kept.size(), layer.features().size())))
        .noting(notes(names));
  }

  /** The attributes, and each named one again under its name, which no other then has. */
  static Map<String, Object> named(Map<String, Object> attributes, Map<String, String> names) {
    Map<String, Object> all = new LinkedHashMap<>(attributes);
    names.forEach(
        (name, column) -> {
          all.keySet().removeIf(other -> other.equalsIgnoreCase(name));
          Optional.ofNullable(attributes.get(column)).ifPresent(value -> all.put(name, value));
        });
    return all;
  }

  static List<String> notes(Map<String, String> names) {
    return names.entrySet().stream()
        .map(entry -> entry.getKey() + " from " + Names.quote(entry.getValue()))
        .toList();
  }

  private static String cell(Feature feature, String column) {
    return feature.findText(Optional.of(column)).orElse("");
  }
}
