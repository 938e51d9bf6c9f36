package org.outpost.constraint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Nearest;

/** Makes the strata that the key {@code strata} describes. */
record StrataReader(StrataKeys keys, Layer layer, LayerInputs inputs) {
  private static final String KEY = "strata";

  Strata read(List<Site> fixed) {
    Zoning zoning = new Zoning(KEY, layer);
    String given = keys.column();
    Optional<String> column =
        given == null
            ? layer.findColumn("stratum", "strata", "zone", "name", "id")
            : layer.findColumn(given);
    if (column.isEmpty()
        && (given != null || layer.features().get(0).geometry().getDimension() == 0)) {
      throw Names.noColumn(
          layer.path(), Objects.requireNonNullElse(given, "stratum"), layer.columns());
    }
    Map<String, List<Feature>> groups = new LinkedHashMap<>();
    Map<String, String> names = new LinkedHashMap<>();
    List<Optional<String>> own =
        layer.features().stream()
            .map(one -> column.isEmpty() ? Optional.of(one.id()) : one.findText(column))
            .toList();
    for (int i = 0; i < own.size(); i++) {
      Feature feature = layer.features().get(i);
      own.get(i)
          .ifPresent(
              name ->
                  groups
                      .computeIfAbsent(
                          names.computeIfAbsent(Names.key(name), key -> name),
                          key -> new ArrayList<>())
                      .add(feature));
    }
    Map<String, StrataKeys.Quota> limits = Objects.requireNonNullElse(keys.limits(), Map.of());
    for (String name : limits.keySet()) {
      if (!names.containsKey(Names.key(name))) {
        throw new SettingException(
            KEY + ".limits." + name,
            "no stratum has this name. " + Nearest.advice(name, groups.keySet()));
      }
    }
    List<Strata.Stratum> all = new ArrayList<>();
    groups.forEach(
        (name, features) ->
            all.add(stratum(name, features, Names.find(limits.keySet(), name).map(limits::get))));
    if (all.stream().allMatch(one -> one.min() == 0 && one.max() == Integer.MAX_VALUE)) {
      inputs.warn(
          layer.path()
              + ": no stratum has a limit. Set 'strata.min' or 'strata.max', or add the columns min"
              + " and max.");
    }
    inputs.note(
        "%s: %d strata from %s."
            .formatted(layer.path(), all.size(), column.map(Names::quote).orElse("its features")));
    List<String> order = List.copyOf(names.keySet());
    int[] indexes =
        own.stream()
            .mapToInt(name -> name.map(Names::key).map(order::indexOf).orElse(-1))
            .toArray();
    return new Strata(
        all,
        site -> zoning.of(site).map(feature -> indexes[feature]).findFirst().orElse(-1),
        fixed);
  }

  private Strata.Stratum stratum(
      String name, List<Feature> features, Optional<StrataKeys.Quota> quota) {
    int min =
        quota
            .map(StrataKeys.Quota::min)
            .or(() -> number(features, "min", "min_sensors", "least"))
            .or(() -> Optional.ofNullable(keys.min()))
            .orElse(0);
    int max =
        quota
            .map(StrataKeys.Quota::max)
            .or(() -> number(features, "max", "max_sensors", "most"))
            .or(() -> Optional.ofNullable(keys.max()))
            .orElse(Integer.MAX_VALUE);
    if (min > max) {
      throw new SettingException(
          KEY,
          "%s has a min of %d and a max of %d; change one".formatted(Names.quote(name), min, max));
    }
    return new Strata.Stratum(name, min, max, features.stream().map(Feature::geometry).toList());
  }

  /** A stratum's number, on which its features must agree. */
  private Optional<Integer> number(List<Feature> features, String... columns) {
    Integer found = null;
    for (Feature feature : features) {
      Optional<String> column = Names.find(feature.attributes().keySet(), columns);
      if (column.isEmpty()) {
        continue;
      }
      double value =
          layer.amount(feature, column.get(), any -> "a number of sensors cannot be negative");
      if (value != Math.rint(value) || (found != null && found != value)) {
        throw new InputException(
            "%s, column %s: give a whole number of sensors, and the same one throughout a stratum."
                .formatted(feature.place(), Names.quote(column.get())));
      }
      found = (int) value;
    }
    return Optional.ofNullable(found);
  }
}
