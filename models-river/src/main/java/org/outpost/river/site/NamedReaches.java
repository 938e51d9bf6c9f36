package org.outpost.river.site;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.text.Names;
import org.outpost.river.network.Edge;
import org.outpost.river.network.Network;

/** Finds the edges that a site's own columns say it is on. */
final class NamedReaches {
  /** Ids that hold for one network alone, so that a site may have them from another. */
  private static final Pattern LOCAL = Pattern.compile("edge|rid");

  private static final Pattern LASTING =
      Pattern.compile(
          "comid|nhdplusid|permanentidentifier|hyrivid|linkno|(reach|segment|seg|flowline|link|edge)(id|code|no)|reach");

  private final Network network;
  private final Map<String, Map<String, Set<Integer>>> byColumn = new ConcurrentHashMap<>();

  /**
   * What a site names.
   *
   * @param edges those that have that id; several where a line was split, and none if it is absent
   * @param lasting whether the id means the same in any network
   */
  record Named(String column, String id, Set<Integer> edges, boolean lasting) {}

  NamedReaches(Network network) {
    this.network = network;
  }

  /** Empty if the site has no column that the network knows. */
  Optional<Named> of(Map<String, Object> site) {
    return Stream.of(LOCAL, LASTING)
        .flatMap(
            kind ->
                site.keySet().stream()
                    .filter(
                        column ->
                            kind.matcher(Names.letters(column)).matches()
                                && !index(column).isEmpty())
                    .map(
                        column -> {
                          String id = Feature.text(Objects.requireNonNull(site.get(column)));
                          return new Named(
                              column,
                              id,
                              index(column).getOrDefault(key(id), Set.of()),
                              kind.equals(LASTING));
                        }))
        .min(Comparator.comparing(named -> named.edges().isEmpty()));
  }

  /**
   * The edges by their own column of this name or, for a name that means any edge, by their ids.
   */
  private Map<String, Set<Integer>> index(String column) {
    return byColumn.computeIfAbsent(
        column,
        name -> {
          Map<String, Set<Integer>> index = new HashMap<>();
          BiConsumer<String, Edge> add =
              (id, edge) ->
                  index.computeIfAbsent(key(id), key -> new HashSet<>()).add(edge.index());
          for (Edge edge : name.equalsIgnoreCase("edge") ? List.<Edge>of() : network.edges()) {
            Names.find(edge.attributes().keySet(), name)
                .map(edge.attributes()::get)
                .ifPresent(id -> add.accept(Feature.text(id), edge));
          }
          if (index.isEmpty() && Names.letters(name).matches("rid|(edge|reach)(id)?")) {
            network
                .edges()
                .forEach(
                    edge ->
                        Stream.of(edge.id(), edge.id().replaceFirst("/\\d++$", ""))
                            .forEach(id -> add.accept(id, edge)));
          }
          return index;
        });
  }

  private static String key(String id) {
    return Names.key(id).replaceFirst("^0++(?=\\d)", "");
  }
}
