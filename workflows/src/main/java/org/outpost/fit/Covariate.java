package org.outpost.fit;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.outpost.api.InputException;
import org.outpost.api.fit.Family;
import org.outpost.api.space.Site;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;

/**
 * One term of the mean.
 *
 * @param name as the experiment will spell it
 * @param column the pilot's column, unless the value comes from the model
 * @param value its value in a row at a site
 */
record Covariate(String name, Optional<String> column, ToDoubleBiFunction<Feature, Site> value) {
  private static final String CATEGORY =
      " Give a category as a column of 0 and 1 for each class but one.";

  /** A coordinate in the model's system, a column, or else what the model's own inputs give. */
  static Covariate of(String name, Layer layer, Family family) {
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
          (row, site) -> NamedColumns.number(layer, row, column.get(), CATEGORY));
    }
    ToDoubleFunction<Site> own = orAbsent(layer, name, () -> family.covariate(name));
    return new Covariate(
        name, column, (row, site) -> orAbsent(layer, name, () -> own.applyAsDouble(site)));
  }

  private static <T> T orAbsent(Layer layer, String name, Supplier<T> lookUp) {
    try {
      return lookUp.get();
    } catch (InputException e) {
      InputException absent =
          NamedColumns.absent(
              layer, name, "--covariate", ", and the model does not give it at each site");
      absent.addSuppressed(e);
      throw absent;
    }
  }
}
