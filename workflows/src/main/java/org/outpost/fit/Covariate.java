package org.outpost.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.outpost.api.InputException;
import org.outpost.api.fit.Family;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.text.Names;

/**
 * One term of the mean.
 *
 * @param name as the experiment will spell it
 * @param column the pilot's column, unless the value comes from the model
 * @param value its value in a row at a site
 */
record Covariate(String name, Optional<String> column, ToDoubleBiFunction<Feature, Site> value) {
  private static final int MOST_CLASSES = 30;
  private static final Pattern NUMERIC = Pattern.compile("[-+−<>=]?\\s*[.,]?\\d");

  /** The terms that the user names. */
  static List<Covariate> all(FitOptions.MeanTerms terms, Layer layer, Family family) {
    List<Covariate> all = new ArrayList<>();
    for (String name : terms.covariates()) {
      Optional<String> words = layer.findColumn(name).filter(column -> holdsWords(layer, column));
      all.addAll(
          words
              .map(column -> classes(column, layer))
              .orElseGet(() -> List.of(of(name, layer, family))));
    }
    terms
        .categories()
        .forEach(
            name -> all.addAll(classes(NamedColumns.require(layer, name, "--category"), layer)));
    return all;
  }

  /** A coordinate in the model's system, a column, or else what the model's own inputs give. */
  private static Covariate of(String name, Layer layer, Family family) {
    if (name.equalsIgnoreCase("x")) {
      return new Covariate("x", Optional.empty(), (row, site) -> site.x());
    }
    if (name.equalsIgnoreCase("y")) {
      return new Covariate("y", Optional.empty(), (row, site) -> site.y());
    }
    Optional<String> column = layer.findColumn(name);
    if (column.isPresent()) {
      return new Covariate(
          column.get(),
          column,
          (row, site) ->
              NamedColumns.number(
                  layer,
                  row,
                  column.get(),
                  " If the column holds classes, name it with --category."));
    }
    ToDoubleFunction<Site> own = orAbsent(layer, name, () -> family.covariate(name));
    return new Covariate(
        name, column, (row, site) -> orAbsent(layer, name, () -> own.applyAsDouble(site)));
  }

  private static boolean holdsWords(Layer layer, String column) {
    return layer.features().stream()
        .flatMap(row -> row.findText(Optional.of(column)).stream())
        .noneMatch(text -> NUMERIC.matcher(text).lookingAt());
  }

  /** A term {@code column=class}, 1 or 0, for each class but the first in the alphabet. */
  private static List<Covariate> classes(String column, Layer layer) {
    Map<String, String> classes = new TreeMap<>();
    layer
        .features()
        .forEach(
            row ->
                row.findText(Optional.of(column))
                    .ifPresent(text -> classes.putIfAbsent(Names.key(text), text)));
    if (classes.size() < 2 || classes.size() > MOST_CLASSES) {
      throw new InputException(
          "%s, column %s: a category needs from 2 to %d classes, and this has %d. Merge rare ones, or leave it out."
              .formatted(layer.path(), Names.quote(column), MOST_CLASSES, classes.size()));
    }
    return classes.values().stream()
        .skip(1)
        .map(text -> column + "=" + text)
        .map(
            name ->
                new Covariate(name, Optional.of(column), (row, site) -> layer.number(row, name)))
        .toList();
  }

  private static <T> T orAbsent(Layer layer, String name, Supplier<T> lookUp) {
    try {
      return lookUp.get();
    } catch (InputException e) {
      InputException absent =
          NamedColumns.absent(
              layer, name, "--covariate", ", and the model does not give it at each site");
      throw new InputException(absent.getMessage() + "\nOf the model: " + e.getMessage(), e);
    }
  }
}
