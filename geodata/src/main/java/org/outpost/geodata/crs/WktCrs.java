package org.outpost.geodata.crs;

import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.Names;

/** Reads a CRS from WKT 1, as OGC or ESRI write it, or from WKT 2. */
record WktCrs(String text) {

  private static final double DEGREE = Math.toRadians(1);

  static Crs parse(String text) {
    return new WktCrs(text).read(WktSyntax.parse(text), Optional.empty());
  }

  private Crs read(WktNode crs, Optional<WktNode> bound) {
    return switch (crs.keyword()) {
      case "COMPD_CS", "COMPOUNDCRS" -> read(first(crs), bound);
      case "BOUNDCRS" ->
          read(
              first(crs.get("SOURCECRS")),
              crs.find("ABRIDGEDTRANSFORMATION")
                  .filter(
                      shift -> WktNode.plain(first(crs.get("TARGETCRS")).name()).equals("wgs84")));
      case "GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS" -> geographic(crs, bound);
      case "PROJCS", "PROJCRS", "PROJECTEDCRS" -> projected(crs, bound);
      case "LOCAL_CS", "ENGCRS", "ENGINEERINGCRS" -> local(crs);
      default -> throw unusable(crs, "is not projected or geographic");
    };
  }

  private Crs geographic(WktNode crs, Optional<WktNode> bound) {
    if (!WktNode.isDegree(crs.unit().orElse(DEGREE))) {
      throw unusable(crs, "does not count in degrees");
    }
    return listed(crs)
        .filter(Crs::isGeographic)
        .orElseGet(() -> build(crs, "+proj=longlat " + WktDatum.parameters(crs, bound)));
  }

  private Crs projected(WktNode crs, Optional<WktNode> bound) {
    double metres = crs.unit().orElseThrow(() -> WktNode.invalid("has no unit of length"));
    // A definition that was edited from metres to feet often keeps its old code.
    Optional<Crs> listed =
        listed(crs).filter(found -> Math.abs(found.metresPerUnit(0, 0)[0] / metres - 1) < 1e-7);
    if (listed.isPresent()) {
      return listed.get();
    }
    WktNode base = crs.get("GEOGCS", "BASEGEOGCRS", "BASEGEODCRS");
    WktNode conversion = crs.find("CONVERSION").orElse(crs);
    Optional<String> projection =
        WktProjection.parameters(conversion, metres, base.unit().orElse(DEGREE));
    if (projection.isEmpty() || (countsWest(crs) && !projection.get().contains("+axis="))) {
      return Crs.unplaced(name(crs), text, metres, crs);
    }
    String datum =
        WktProjection.isWebMercator(crs, conversion)
            ? "+a=6378137 +b=6378137 +nadgrids=@null"
            : WktDatum.parameters(base, bound);
    String parameters = projection.get() + " " + datum + " +to_meter=" + Decimals.format(metres);
    return WktDatum.codeIfUnshifted(base, bound)
        .flatMap(
            code -> EpsgTables.projectedCode(code, crs.name(), ProjDefinition.parse(parameters)))
        .flatMap(Crs::findEpsg)
        .filter(Crs::isKnown)
        .orElseGet(() -> build(crs, parameters));
  }

  private static boolean countsWest(WktNode crs) {
    return crs.all("AXIS").stream()
        .anyMatch(axis -> axis.values().stream().skip(1).anyMatch("west"::equalsIgnoreCase));
  }

  /** GDAL writes an "Undefined Cartesian SRS" in metres for data that have no CRS. */
  private Crs local(WktNode crs) {
    return crs.unit()
        .filter(metres -> !WktNode.plain(crs.name()).startsWith("undefined"))
        .map(metres -> Crs.unplaced(name(crs), text, metres, crs))
        .orElse(Crs.NONE);
  }

  private static Optional<Crs> listed(WktNode crs) {
    return crs.epsgCode().flatMap(Crs::findEpsg);
  }

  private Crs build(WktNode crs, String parameters) {
    return Crs.of(name(crs), text, ProjDefinition.parse(parameters));
  }

  private static String name(WktNode crs) {
    return crs.epsgCode().map(code -> "EPSG:" + code).orElse(crs.name());
  }

  private static WktNode first(WktNode parent) {
    return parent.children().stream()
        .findFirst()
        .orElseThrow(() -> WktNode.invalid("has an empty " + parent.keyword()));
  }

  private static InputException unusable(WktNode crs, String fault) {
    return new InputException(
        "The CRS %s %s. Export the layer in another CRS, such as EPSG:4326."
            .formatted(Names.quote(crs.name()), fault));
  }
}
