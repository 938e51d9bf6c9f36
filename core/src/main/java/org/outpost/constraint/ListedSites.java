package org.outpost.constraint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.crs.Position;

/** The sites that the user has named: the fixed sensors and the listed candidates. */
final class ListedSites {
  private static final String NEW = "new-";

  /** How far a point may lie from the site of its name, in metres: conversions are not exact. */
  private static final double LEEWAY_METRES = 0.1;

  /** The same in a map's own unit, which may be of any size. */
  private static final double LEEWAY_UNITS = 1e-6;

  private final GivenPoints fixed;
  private final Map<Site, String> listed = new LinkedHashMap<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Crs crs;

  private record Entry(Site site, String name, Position position) {}

  ListedSites(GivenPoints fixed, GivenPoints candidates, Crs crs) {
    this.fixed = fixed;
    this.crs = crs;
    for (GivenPoints points : List.of(fixed, candidates)) {
      for (int i = 0; i < points.sites().size(); i++) {
        Site site = points.sites().get(i);
        entries.add(new Entry(site, points.names().get(i), crs.position(site.x(), site.y())));
      }
    }
    for (int i = 0; i < candidates.sites().size(); i++) {
      listed.putIfAbsent(candidates.sites().get(i), candidates.names().get(i));
    }
  }

  List<Site> fixed() {
    return fixed.sites();
  }

  /** The distinct listed candidates; none if the model's own are in use. */
  List<Site> listed() {
    return List.copyOf(listed.keySet());
  }

  Optional<String> name(Site site) {
    return Optional.ofNullable(listed.get(site)).or(site::id);
  }

  boolean admits(Site site) {
    return listed.isEmpty() || listed.containsKey(site);
  }

  /** The named site that a row of a sites table means, with the covariates that the row lacks. */
  Optional<Site> find(Site given) {
    Position position = crs.position(given.x(), given.y());
    double leeway = crs.hasMetres() ? LEEWAY_METRES : LEEWAY_UNITS;
    List<Entry> near =
        entries.stream()
            .filter(entry -> entry.position().distance(position) <= leeway)
            .sorted(Comparator.comparingDouble(entry -> entry.position().distance(position)))
            .toList();
    return Stream.concat(
            near.stream().filter(entry -> given.id().map(entry.name()::equals).orElse(true)),
            near.stream().filter(entry -> entry.position().distance(position) == 0))
        .map(Entry::site)
        .findFirst();
  }

  /** For each site, the fixed sensor that it is, or -1. Each fixed sensor is found at most once. */
  int[] fixedIndices(List<Site> sites) {
    List<@Nullable Site> left = new ArrayList<>(fixed.sites());
    int[] indices = new int[sites.size()];
    for (int i = 0; i < indices.length; i++) {
      indices[i] = left.indexOf(sites.get(i));
      if (indices[i] >= 0) {
        left.set(indices[i], null);
      }
    }
    return indices;
  }

  /** The sites that are not fixed sensors. */
  List<Site> added(List<Site> sites) {
    int[] indices = fixedIndices(sites);
    return IntStream.range(0, indices.length)
        .filter(i -> indices[i] < 0)
        .mapToObj(sites::get)
        .toList();
  }

  /** The names of the fixed sensors that are not among the sites. */
  List<String> missing(List<Site> sites) {
    BitSet found = new BitSet();
    Arrays.stream(fixedIndices(sites)).filter(index -> index >= 0).forEach(found::set);
    return IntStream.range(0, fixed.sites().size())
        .filter(index -> !found.get(index))
        .mapToObj(fixed.names()::get)
        .toList();
  }

  /** The names of the listed candidates that are neither among the sites nor fixed. */
  List<String> notChosen(List<Site> sites) {
    Map<Site, String> left = new LinkedHashMap<>(listed);
    sites.forEach(left::remove);
    fixed.sites().forEach(left::remove);
    return List.copyOf(left.values());
  }

  /** The user's names. Beside fixed sensors, a new site with no free name of its own is "new-". */
  List<String> names(List<Site> sites) {
    int[] indices = fixedIndices(sites);
    Set<String> taken = new HashSet<>(fixed.names());
    List<String> names = new ArrayList<>();
    int added = 0;
    for (int i = 0; i < indices.length; i++) {
      if (indices[i] >= 0) {
        names.add(fixed.names().get(indices[i]));
        continue;
      }
      Site site = sites.get(i);
      String number = (fixed.sites().isEmpty() ? "" : NEW) + ++added;
      String name = name(site).orElse(number);
      while (taken.contains(name)) {
        name = NEW + name;
      }
      names.add(name);
    }
    return names;
  }
}
