package org.outpost.geodata.layer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.Table;
import org.outpost.geodata.text.Names;

/** The two columns of a table that hold its coordinates, such as "X" or "Easting (m)". */
record CoordinateColumns(String x, String y) {
  private static final String METRES = "m|met(?:er|re)s?";
  private static final String FEET = "(?:us[ _-]?)?(?:survey[ _])?(?:ft|feet|foot)(?:[ _-]?us)?";
  private static final String DEGREES = "°[en]?|dd|deg|(?:decimal[ _])?degrees?|wgs[ _]?84";

  static Optional<CoordinateColumns> onPlane(Table table) {
    String units = METRES + "|" + FEET;
    return find(table, "x", "y", units)
        .or(() -> find(table, "easting", "northing", units))
        .or(() -> find(table, "point_x|x_?coord", "point_y|y_?coord", units));
  }

  static Optional<CoordinateColumns> inDegrees(Table table) {
    return find(
            table,
            "lon|long|lng|longitude|decimalLongitude",
            "lat|latitude|decimalLatitude",
            DEGREES)
        .or(
            () ->
                ofAgency(table, "lon|long|lng|longitude")
                    .flatMap(
                        east ->
                            ofAgency(table, "lat|latitude")
                                .map(north -> new CoordinateColumns(east, north))));
  }

  List<String> notes() {
    return List.of("coordinates from " + Names.list(List.of(x, y)));
  }

  /**
   * Such as dec_lat_va and LatitudeMeasure. The USGS's lat_va holds degrees, minutes and seconds.
   */
  private static Optional<String> ofAgency(Table table, String axis) {
    return Stream.of(
            "location(?:%s)standardized",
            "dec(?:imal)?(?:%s)(?:va)?",
            "(?:site|station|stn|gps|gauge|gage|location|monitoringlocation)?(?:%s)(?:measure|dd|dec|deg|decimal|wgs84|nad83)?",
            "activitylocation(?:%s)(?:measure)?")
        .map(form -> Pattern.compile(form.replace("%s", axis)))
        .flatMap(
            form ->
                table.columns().stream()
                    .filter(column -> form.matcher(Names.letters(column)).matches()))
        .findFirst();
  }

  /** Refuses columns whose names state another unit than the CRS has. */
  void checkUnit(Path file, @Nullable Crs given) {
    boolean plane = given != null && given.hasMetres() && !given.isGeographic();
    boolean inFeet =
        given != null && plane && Math.abs(given.metresPerUnit(0, 0)[0] - 0.3048) < 0.001;
    for (String column : List.of(x, y)) {
      if (states(column, FEET) && !inFeet && !Crs.NONE.equals(given)) {
        throw new InputException(
            "%s: the column %s is in feet. Set `crs` to a system in feet, such as EPSG:2263, or convert the coordinates."
                .formatted(file, Names.quote(column)));
      }
      if (states(column, METRES) && given != null && (inFeet || given.isGeographic())) {
        throw new InputException(
            "%s: the column %s is in metres, but the CRS %s is not. Set `crs` to a system in metres."
                .formatted(file, Names.quote(column), given));
      }
    }
  }

  private static Optional<CoordinateColumns> find(Table table, String x, String y, String units) {
    return find(table, x, units)
        .flatMap(east -> find(table, y, units).map(north -> new CoordinateColumns(east, north)));
  }

  private static Optional<String> find(Table table, String names, String units) {
    Pattern withUnit = Pattern.compile("(?i)(?:" + names + ")(?:" + suffix(units) + ")?");
    return table
        .findColumn(names.split("\\|", -1))
        .or(() -> table.columns().stream().filter(withUnit.asMatchPredicate()).findFirst());
  }

  private static boolean states(String column, String units) {
    return column.matches("(?i).*" + suffix(units));
  }

  /** R turns "x (m)" into "x..m.". */
  private static String suffix(String units) {
    return "[ _.(\\[]++(?:" + units + ")[.)\\]]?";
  }
}
