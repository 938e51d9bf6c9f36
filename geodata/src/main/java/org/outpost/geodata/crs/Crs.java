package org.outpost.geodata.crs;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.InputException;

/**
 * A coordinate reference system. Whatever its definition says about axes, x is the easting or
 * longitude. Instances are immutable and thread-safe, and equal when their definitions are.
 */
public final class Crs {
  /** A plain plane with unknown units. */
  public static final Crs NONE = new Crs("none", "none", null, new ToMetres.Plane(1), "none");

  /** WGS 84 longitude and latitude, in degrees. */
  public static final Crs LON_LAT =
      new Crs(
          "EPSG:4326",
          "EPSG:4326",
          ProjDefinition.LON_LAT,
          ToMetres.Globe.WGS84,
          ProjDefinition.LON_LAT);

  /** What follows the text of a CRS whose longitudes count from 0 to 360. */
  private static final String EASTWARD = " +lon_wrap=180";

  private final String name;
  private final String text;
  private final @Nullable ProjDefinition definition;
  private final ToMetres metric;
  private final Object identity;

  private Crs(
      String name,
      String text,
      @Nullable ProjDefinition definition,
      ToMetres metric,
      Object identity) {
    this.name = name;
    this.text = text;
    this.definition = definition;
    this.metric = metric;
    this.identity = identity;
  }

  static Crs of(String name, String text, ProjDefinition definition) {
    if (definition.equals(ProjDefinition.LON_LAT)) {
      return LON_LAT;
    }
    ToMetres metric = definition.metric();
    return Proj4jFaults.misplaces(name, definition)
        ? unplaced(name, text, definition.metresPerUnit(), text)
        : new Crs(name, text, definition, metric, definition);
  }

  /** A plane with a known unit but no known place on the Earth. */
  static Crs unplaced(String name, String text, double metresPerUnit, Object identity) {
    return new Crs(name, text, null, new ToMetres.Plane(metresPerUnit), identity);
  }

  /**
   * Reads an EPSG or ESRI code, an OGC URN or URL, CRS84, WKT, a proj string, or "none".
   *
   * @throws InputException if the text names no usable CRS; the caller adds where it stood
   */
  public static Crs parse(String text) {
    String plain = text.strip();
    return plain.endsWith(EASTWARD)
        ? CrsParser.parse(plain.substring(0, plain.length() - EASTWARD.length())).eastward()
        : CrsParser.parse(plain);
  }

  /** The CRS with this EPSG code, if the bundled table has it. */
  public static Optional<Crs> findEpsg(String code) {
    return CrsParser.find("EPSG", code);
  }

  /**
   * Whether the shift from this datum to WGS 84 is unknown. Transforms then leave it out, which can
   * move points by some hundred metres.
   */
  public boolean lacksDatumShift() {
    return definition != null && definition.lacksDatumShift();
  }

  /** Whether coordinates can be transformed to longitude and latitude. */
  public boolean isKnown() {
    return definition != null;
  }

  /** Whether positions are in metres: true for all but {@link #NONE}. */
  public boolean hasMetres() {
    return !equals(NONE);
  }

  /** Whether coordinates are degrees of longitude and latitude. */
  public boolean isGeographic() {
    return metric instanceof ToMetres.Globe;
  }

  /** This geographic CRS with longitudes from 0 to 360, for what lies across the 180th meridian. */
  public Crs eastward() {
    return isEastward() || !isGeographic()
        ? this
        : new Crs(name, text + EASTWARD, definition, metric, List.of(identity, EASTWARD));
  }

  private boolean isEastward() {
    return text.endsWith(EASTWARD);
  }

  /** A name for people: the code where there is one. */
  public String name() {
    return name;
  }

  /**
   * A string that {@link #parse} reads back to an equal CRS: the code if the bundled table has it,
   * else the WKT or proj string it came from.
   */
  public String text() {
    return text;
  }

  /**
   * The point in a space where straight lines give distances. That is the map's plane in metres, or
   * Earth-centred coordinates for degrees and for Mercator and plate carrée maps.
   */
  public Position position(double x, double y) {
    return metric.position(x, y);
  }

  /** How far {@link #position} moves per unit of x, and per unit of y, at this point. */
  public double[] metresPerUnit(double x, double y) {
    return metric.metresPerUnit(x, y);
  }

  /**
   * Takes points to another CRS, on one thread. They stay as they are if the two are equal or
   * either is {@link #NONE}.
   */
  public UnaryOperator<Coordinate> transformTo(Crs to) {
    boolean alike = !hasMetres() || !to.hasMetres() || equals(to) || eastward().equals(to);
    UnaryOperator<Coordinate> move = alike ? UnaryOperator.identity() : new Transform(this, to);
    return !to.isEastward()
        ? move
        : point -> {
          Coordinate moved = move.apply(point);
          return moved.x < 0 ? new Coordinate(moved.x + 360, moved.y) : moved;
        };
  }

  ProjDefinition definition() {
    if (definition == null) {
      throw new InputException(
          ("The CRS '%s' has no known place on the Earth, so it cannot be combined with another."
                  + " Export all files in one CRS, or set `crs` if this one lacks its EPSG code.")
              .formatted(name));
    }
    return definition;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Crs crs && identity.equals(crs.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
