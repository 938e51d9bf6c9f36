package org.outpost.geodata.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outpost.geodata.text.Decimals;

/** Turns the geographic part of WKT into proj parameters: ellipsoid, datum shift and meridian. */
final class WktDatum {
  private WktDatum() {}

  /**
   * Returns the parameters.
   *
   * @param bound the transformation to WGS 84 of an enclosing BOUNDCRS
   */
  static String parameters(WktNode geographic, Optional<WktNode> bound) {
    WktNode datum = geographic.get("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE");
    WktNode ellipsoid = datum.get("SPHEROID", "ELLIPSOID");
    double a = ellipsoid.number(1) * ellipsoid.unit().orElse(1.0);
    double inverseFlattening = ellipsoid.number(2);
    double b = inverseFlattening == 0 ? a : a - a / inverseFlattening;
    if (!(b > 0 && b <= a)) {
      throw WktNode.invalid("has an impossible ellipsoid");
    }
    String shape = "+a=" + Decimals.format(a) + " +b=" + Decimals.format(b);
    Optional<String> stated =
        datum.find("TOWGS84").map(WktDatum::towgs84).or(() -> bound.flatMap(WktDatum::helmert));
    Optional<ProjDefinition> listed =
        stated.isPresent() ? Optional.empty() : listed(geographic, datum, a);
    Optional<String> shift = stated.or(() -> listed.flatMap(entry -> entry.value("towgs84")));
    return listed
            .flatMap(entry -> entry.value("datum"))
            .map(name -> "+datum=" + name)
            .orElse(shape + shift.map(values -> " +towgs84=" + values).orElse(""))
        + meridian(geographic);
  }

  /**
   * The EPSG code of the geographic CRS, unless the WKT states a shift or a meridian of its own.
   */
  static Optional<String> codeIfUnshifted(WktNode geographic, Optional<WktNode> bound) {
    WktNode datum = geographic.get("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE");
    return geographic
        .epsgCode()
        .or(() -> EpsgTables.geographicCode(datum.name()))
        .filter(code -> bound.isEmpty() && datum.find("TOWGS84").isEmpty())
        .filter(
            code ->
                ProjDefinition.lookUp("EPSG", code)
                    .filter(entry -> entry.value("pm").isEmpty() == meridian(geographic).isEmpty())
                    .isPresent());
  }

  /** The table's entry for the datum, unless the WKT puts it on another ellipsoid. */
  private static Optional<ProjDefinition> listed(WktNode geographic, WktNode datum, double a) {
    return geographic
        .epsgCode()
        .or(() -> EpsgTables.geographicCode(datum.name()))
        .flatMap(Crs::findEpsg)
        .map(Crs::definition)
        .filter(
            entry -> entry.metric() instanceof ToMetres.Globe globe && Math.abs(globe.a() - a) < 1);
  }

  private static String towgs84(WktNode shift) {
    return join(IntStream.range(0, shift.values().size()).mapToObj(shift::number).toList());
  }

  /** OGC 18-010, 20.2: metres, arc-seconds, and the scale as a ratio. */
  private static Optional<String> helmert(WktNode transformation) {
    String method = WktNode.plain(transformation.get("METHOD").name());
    boolean frame = method.startsWith("coordinateframe");
    if (!frame && !method.startsWith("positionvector") && !method.startsWith("geocentrictrans")) {
      return Optional.empty();
    }
    List<Double> values = new ArrayList<>();
    for (WktNode parameter : transformation.all("PARAMETER")) {
      String name = WktNode.plain(parameter.name());
      double value = parameter.number(1);
      if (name.startsWith("scale")) {
        values.add((value - 1) * 1e6);
      } else {
        values.add(frame && name.endsWith("rotation") ? -value : value);
      }
    }
    return Optional.of(join(values));
  }

  private static String join(List<Double> values) {
    if (values.size() != 3 && values.size() != 7) {
      throw WktNode.invalid("has a datum shift without three or seven numbers");
    }
    return values.stream().map(Decimals::format).collect(Collectors.joining(","));
  }

  /** GDAL and ESRI give the meridian in degrees even where the CRS counts in grads. */
  private static String meridian(WktNode geographic) {
    return geographic
        .find("PRIMEM", "PRIMEMERIDIAN")
        .filter(node -> node.number(1) != 0)
        .map(node -> WktNode.degrees(node.number(1), node.unit().orElse(Math.toRadians(1))))
        .map(degrees -> " +pm=" + Decimals.format(degrees))
        .orElse("");
  }
}
