package org.outpost.api.space;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.outpost.api.InputException;

/**
 * Where one sensor may stand. A list of candidates is enough: the other methods default to what
 * suits a list of points in a plane.
 */
@FunctionalInterface
public interface Domain {
  /**
   * The distinct sites that a sensor may take. A continuous domain gives a fine cover of itself.
   */
  List<Site> candidates();

  /** A site drawn uniformly. */
  default Site randomSite(RandomGenerator random) {
    List<Site> candidates = candidates();
    return candidates.get(random.nextInt(candidates.size()));
  }

  /**
   * The coordinates in which a sensor that starts at this site can move. They stay valid wherever
   * it moves along them. Where there is a choice, as among a river's paths, it is random.
   */
  default List<Axis> axes(Site site, RandomGenerator random) {
    return List.of(Axis.over(candidates(), Site::x), Axis.over(candidates(), Site::y));
  }

  /** Whether several sensors may share a site. */
  default boolean allowsReplicates() {
    return false;
  }

  /**
   * This domain's site for a row of the user's sites table; by default the nearest candidate.
   *
   * @throws InputException if no sensor can stand there
   */
  default Site locate(Site given) {
    return Collections.min(
        candidates(),
        Comparator.comparingDouble(site -> Math.hypot(site.x() - given.x(), site.y() - given.y())));
  }

  /**
   * The site at exactly this point, if the domain is continuous and a sensor may stand there.
   *
   * @since 0.2
   */
  default Optional<Site> at(double x, double y) {
    return Optional.empty();
  }

  /**
   * A site's number of this name, such as a covariate; by default among its attributes. Any thread
   * may ask.
   *
   * @since 0.3
   */
  default OptionalDouble covariate(Site site, String name) {
    return site.attributes().entrySet().stream()
        .filter(
            entry -> entry.getKey().equalsIgnoreCase(name) && entry.getValue() instanceof Number)
        .mapToDouble(entry -> ((Number) entry.getValue()).doubleValue())
        .findFirst();
  }

  /** The straight distance between two sites, in metres where the coordinate system is known. */
  default double distance(Site a, Site b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  /** Whether {@link #streamDistance} is defined. */
  default boolean hasStreams() {
    return false;
  }

  /** The distance between two sites along the streams; infinite between separate networks. */
  default double streamDistance(Site a, Site b) {
    throw new UnsupportedOperationException("this domain has no streams");
  }

  /** The sites' coordinate system, where known: an EPSG code such as {@code EPSG:4326}, or WKT. */
  default Optional<String> crs() {
    return Optional.empty();
  }

  /** The outline or the streams, for the report's map. Without them it shows only the points. */
  default List<MapLine> mapLines() {
    return List.of();
  }
}
