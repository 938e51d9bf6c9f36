package org.outpost.records;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Position;

/** A place in the table of stations, which is known by its index there. */
record Station(
    int index, String name, double x, double y, Position position, Map<String, Object> attributes)
    implements Site {
  @Override
  public Optional<String> id() {
    return Optional.of(name);
  }

  double distance(Station other) {
    return position.distance(other.position);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Station station && index == station.index && name.equals(station.name);
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return name;
  }

  static int indexOf(Site site) {
    return ((Station) site).index;
  }
}
