package org.outpost.geodata.table;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Nearest;

/**
 * A clock that keeps a zone's summer time, read in the order of its rows. Of an hour that comes
 * twice, the order tells which is meant.
 */
public final class LocalClock {
  private final ZoneId zone;
  private final boolean backwards;
  private double farthest = Double.NaN;

  /** Takes whether the newest row comes first. */
  public LocalClock(ZoneId zone, boolean backwards) {
    this.zone = zone;
    this.backwards = backwards;
  }

  /**
   * The zone of a name such as Europe/Berlin, or of an offset. An abbreviation such as CET is an
   * offset all year.
   */
  public static ZoneId zone(String name) {
    if (Zones.isZone(name)) {
      return ZoneOffset.ofTotalSeconds(TimeColumn.offset("2000-01-01 00:00 " + name));
    }
    return Names.find(ZoneId.getAvailableZoneIds(), name)
        .map(ZoneId::of)
        .orElseThrow(
            () ->
                new InputException(
                    "--zone: there is no zone %s. %s"
                        .formatted(
                            Names.quote(name),
                            Nearest.slipOf(name, ZoneId.getAvailableZoneIds())
                                .map(near -> "Did you mean '" + near + "'?")
                                .orElse(
                                    "Give a name such as Europe/Berlin, or an offset such as"
                                        + " +10:00."))));
  }

  /**
   * The offset at the next row, whose local time is given in seconds since 1970; none if the clock
   * skips that time.
   */
  public Optional<ZoneOffset> offset(double local) {
    List<ZoneOffset> offsets =
        zone.getRules()
            .getValidOffsets(
                LocalDateTime.ofEpochSecond((long) Math.floor(local), 0, ZoneOffset.UTC));
    boolean again = backwards ? local >= farthest : local <= farthest;
    farthest = again ? farthest : local;
    return offsets.stream().skip(offsets.size() > 1 && again != backwards ? 1 : 0).findFirst();
  }
}
