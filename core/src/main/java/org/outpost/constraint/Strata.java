package org.outpost.constraint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;
import org.outpost.geodata.text.Names;

/**
 * Parts of the area, each with a least and a greatest number of sensors. Fixed sensors count, but
 * are never too many. A site may lie in no stratum.
 */
public final class Strata {
  static final Strata NONE = new Strata(List.of(), site -> -1, List.of());

  private static final String KEY = "strata";

  /** Searches ask of the same sites again and again, but in a region also of ever new ones. */
  private static final int REMEMBERED = 100_000;

  private final List<Stratum> all;
  private final ToIntFunction<Site> finder;
  private final Map<Site, Integer> known = new ConcurrentHashMap<>();
  private final int[] taken;

  /**
   * One stratum.
   *
   * @param max the most sensors, or {@link Integer#MAX_VALUE}
   * @param shapes its features, in the model's coordinates
   */
  public record Stratum(String name, int min, int max, List<Geometry> shapes) {}

  /** Takes what gives a site's stratum, or -1. */
  Strata(List<Stratum> all, ToIntFunction<Site> finder, List<Site> fixed) {
    this.all = all;
    this.finder = finder;
    this.taken = count(fixed, new int[all.size()]);
  }

  public List<Stratum> all() {
    return all;
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  Optional<String> name(Site site) {
    return Optional.of(of(site)).filter(index -> index >= 0).map(index -> all.get(index).name());
  }

  /** Whether these new sensors keep every limit. */
  boolean allows(List<Site> added) {
    return isEmpty() || mayGrow(added, 0);
  }

  /** Whether they would, given so many more in the right places. */
  boolean mayGrow(List<Site> added, int more) {
    int[] counts = count(added, taken.clone());
    long lacking = 0;
    for (int i = 0; i < counts.length; i++) {
      if (counts[i] > Math.max(taken[i], all.get(i).max())) {
        return false;
      }
      lacking += Math.max(0, all.get(i).min() - counts[i]);
    }
    return lacking <= more;
  }

  /** For each stratum its name, limits and sensors, the fixed ones included. */
  List<Map<String, Object>> describe(List<Site> sites) {
    int[] counts = count(sites, new int[all.size()]);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (Stratum stratum : all) {
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("name", stratum.name());
      row.put("sensors", counts[rows.size()]);
      row.put("min", stratum.min());
      if (stratum.max() < Integer.MAX_VALUE) {
        row.put("max", stratum.max());
      }
      rows.add(row);
    }
    return rows;
  }

  /** The strata in which a design has too few or too many. */
  List<String> broken(List<Site> sites) {
    int[] counts = count(sites, new int[all.size()]);
    return IntStream.range(0, counts.length)
        .filter(
            i -> counts[i] < all.get(i).min() || counts[i] > Math.max(taken[i], all.get(i).max()))
        .mapToObj(i -> all.get(i).name())
        .toList();
  }

  /** A place inside each polygon, since a small one may hold none of a region's candidates. */
  Stream<Site> inside(Domain domain) {
    return all.stream()
        .flatMap(stratum -> stratum.shapes().stream())
        .filter(shape -> shape.getArea() > 0)
        .map(Geometry::getInteriorPoint)
        .flatMap(point -> domain.at(point.getX(), point.getY()).stream());
  }

  /**
   * Refuses limits that the numbers alone rule out.
   *
   * @param replicates whether sensors may share a site
   */
  void requireRoom(List<Site> open, int free, boolean replicates) {
    int[] places = count(open, new int[all.size()]);
    long least = 0;
    long most = open.size() - IntStream.of(places).asLongStream().sum();
    most = replicates && most > 0 ? free : most;
    for (int i = 0; i < places.length; i++) {
      Stratum stratum = all.get(i);
      int room = replicates && places[i] > 0 ? Integer.MAX_VALUE : places[i];
      if (stratum.min() - taken[i] > room) {
        throw new SettingException(
            KEY,
            "no design exists: %s needs %d more sensor(s), and has %d open candidate(s). Lower its min, or add candidates in it."
                .formatted(Names.quote(stratum.name()), stratum.min() - taken[i], room));
      }
      least += Math.max(0, stratum.min() - taken[i]);
      most += Math.min(room, Math.max(0, stratum.max() - taken[i]));
    }
    if (least > free || most < free) {
      throw new SettingException(
          KEY,
          "no design exists: the strata %s new sensor(s), and there are %d to place. Change their limits, or 'sensors'."
              .formatted(least > free ? "need " + least : "have room for " + most, free));
    }
  }

  private int of(Site site) {
    if (known.size() > REMEMBERED) {
      known.clear();
    }
    return isEmpty() ? -1 : known.computeIfAbsent(site, finder::applyAsInt);
  }

  private int[] count(List<Site> sites, int[] counts) {
    for (Site site : sites) {
      int index = of(site);
      if (index >= 0) {
        counts[index]++;
      }
    }
    return counts;
  }
}
