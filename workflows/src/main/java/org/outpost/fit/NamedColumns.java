package org.outpost.fit;

import org.outpost.api.InputException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.text.Names;

/** Finds the columns that options name. */
final class NamedColumns {
  private NamedColumns() {}

  /** The column as the file spells it. */
  static String require(Layer layer, String name, String option) {
    return layer.findColumn(name).orElseThrow(() -> absent(layer, name, option, ""));
  }

  /** A row's number, with the options that may mend its absence. */
  static double number(Layer layer, Feature row, String column, String advice) {
    try {
      return layer.number(row, column);
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw new InputException(
          message.contains("--missing")
              ? message
              : message + " If it marks a gap, name it with --missing." + advice,
          e);
    }
  }

  static InputException absent(Layer layer, String name, String option, String more) {
    return new InputException(
        "%s: there is no column %s with values for %s%s. The columns are: %s."
            .formatted(layer.path(), Names.quote(name), option, more, Names.list(layer.columns())));
  }
}
