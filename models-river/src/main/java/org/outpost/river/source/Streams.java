package org.outpost.river.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.text.Names;
import org.outpost.river.network.Trouble;
import org.outpost.river.network.Troubles;
import org.outpost.river.topology.Lines;

/** Leaves out the lines that a layer's own columns say are no streams, such as NHD's coastlines. */
final class Streams {
  private static final Pattern KIND =
      Pattern.compile(
          "(f|feat|feature|line|obj|object)?(type|class|code|cla)|kind|category|form|natural|waterway|manmade");
  private static final Pattern OTHER =
      Pattern.compile(
          "(coast|shore)(line)?|lakeshore|(river)?bank|dam|weir|damweir|lockgate|levee|dyke|embankment|breakwater|pier|boundary|border|road|railway|contour");

  /** The National Hydrography Dataset's codes for a coastline. */
  private static final List<String> COAST = List.of("566", "56600");

  /** OpenStreetMap's keys for ways that carry no water, unless they have a key waterway too. */
  private static final List<String> WAYS = List.of("highway", "railway", "boundary", "power");

  private Streams() {}

  static Layer among(Layer layer, Selection selection, Troubles troubles) {
    List<String> open =
        layer.columns().stream()
            .filter(column -> Names.find(selection.where().keySet(), column).isEmpty())
            .toList();
    boolean chosen =
        selection.where().keySet().stream()
            .anyMatch(column -> KIND.matcher(Names.letters(column)).matches());
    List<String> kinds =
        chosen
            ? List.of()
            : open.stream()
                .filter(column -> KIND.matcher(Names.letters(column)).matches())
                .toList();
    List<String> ways =
        !chosen && open.contains("waterway")
            ? open.stream().filter(WAYS::contains).toList()
            : List.of();
    List<String> names = Lines.names(layer, "rid", "id", "COMID");
    List<Feature> kept = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Feature feature = layer.features().get(i);
      Function<String, String> cell = column -> feature.findText(Optional.of(column)).orElse("");
      Optional<String> telling =
          Stream.concat(
                  kinds.stream()
                      .filter(
                          column ->
                              OTHER.matcher(Names.letters(cell.apply(column))).matches()
                                  || (column.matches("(?i)f(type|code)")
                                      && COAST.contains(cell.apply(column)))),
                  ways.stream()
                      .filter(
                          column ->
                              !cell.apply(column).isEmpty() && cell.apply("waterway").isEmpty()))
              .findFirst();
      if (telling.isPresent() && !feature.geometry().isEmpty()) {
        String value = cell.apply(telling.get());
        troubles.add(
            Trouble.Kind.NO_STREAM,
            names.get(i),
            feature.geometry().getCoordinate(),
            telling.get() + " " + value + (COAST.contains(value) ? ", a coastline" : ""));
      } else {
        kept.add(feature);
      }
    }
    return layer.with(kept);
  }
}
