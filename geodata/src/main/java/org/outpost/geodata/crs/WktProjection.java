package org.outpost.geodata.crs;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.outpost.geodata.text.Decimals;

/** Turns a projection's method and parameters, in any dialect of WKT, into proj parameters. */
final class WktProjection {
  /** In degrees and metres, by proj's names. */
  private final Map<String, Double> values = new TreeMap<>();

  private WktProjection() {}

  /**
   * Returns the parameters, unless the method or one of its parameters is unknown.
   *
   * @param metres the unit of lengths that state none
   * @param radians the unit of angles that state none
   */
  static Optional<String> parameters(WktNode conversion, double metres, double radians) {
    WktProjection projection = new WktProjection();
    for (WktNode parameter : conversion.all("PARAMETER")) {
      if (!projection.add(parameter, metres, radians)) {
        return Optional.empty();
      }
    }
    return projection
        .method(WktNode.plain(conversion.get("PROJECTION", "METHOD").name()))
        .map(method -> "+proj=" + method + projection.format());
  }

  static boolean isWebMercator(WktNode crs, WktNode conversion) {
    String names = crs.name() + conversion.get("PROJECTION", "METHOD").name();
    return WktNode.plain(names)
        .matches(".*((pseudo|web|google(maps)?)mercator|mercatorauxiliarysphere).*");
  }

  private boolean add(WktNode parameter, double metres, double radians) {
    String name = WktNode.plain(parameter.name());
    String key = key(name);
    double value = parameter.number(1);
    switch (key) {
      case "" -> {
        return name.equals("auxiliaryspheretype") && value == 0;
      }
      case "x_0", "y_0" -> values.put(key, value * parameter.unit().orElse(metres));
      case "k_0" -> values.put(key, value * parameter.unit().orElse(1.0));
      default -> values.put(key, WktNode.degrees(value, parameter.unit().orElse(radians)));
    }
    return true;
  }

  private static String key(String name) {
    return switch (name) {
      case "falseeasting", "eastingatfalseorigin", "eastingatprojectioncentre" -> "x_0";
      case "falsenorthing", "northingatfalseorigin", "northingatprojectioncentre" -> "y_0";
      case "centralmeridian",
          "longitudeofcenter",
          "longitudeoforigin",
          "longitudeofnaturalorigin",
          "longitudeoffalseorigin",
          "longitudeofprojectioncentre" ->
          "lon_0";
      case "latitudeoforigin",
          "latitudeofcenter",
          "centralparallel",
          "latitudeofnaturalorigin",
          "latitudeoffalseorigin",
          "latitudeofprojectioncentre" ->
          "lat_0";
      case "standardparallel1", "latitudeof1ststandardparallel", "latitudeofstandardparallel" ->
          "lat_1";
      case "standardparallel2", "latitudeof2ndstandardparallel" -> "lat_2";
      case "scalefactor",
          "scalefactoratnaturalorigin",
          "scalefactoroninitialline",
          "scalefactoratprojectioncentre" ->
          "k_0";
      case "azimuth", "azimuthofinitialline", "azimuthatprojectioncentre" -> "alpha";
      case "rectifiedgridangle", "anglefromrectifiedtoskewgrid", "xyplanerotation" -> "gamma";
      default -> "";
    };
  }

  private Optional<String> method(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "transversemercator", "gausskruger" -> "tmerc";
          case "transversemercatorsouthorientated" -> "tmerc +axis=wsu";
          case "albers", "albersconicequalarea", "albersequalarea" -> "aea";
          case "lambertconformalconic",
              "lambertconformalconic1sp",
              "lambertconformalconic2sp",
              "lambertconicconformal1sp",
              "lambertconicconformal2sp" ->
              conformalConic();
          case "lambertazimuthalequalarea" -> "laea";
          case "obliquestereographic", "doublestereographic" -> "sterea";
          case "stereographic" -> "stere";
          case "polarstereographic",
              "polarstereographicvarianta",
              "polarstereographicvariantb",
              "stereographicnorthpole",
              "stereographicsouthpole" ->
              polar();
          case "mercator",
              "mercator1sp",
              "mercator2sp",
              "mercatorvarianta",
              "mercatorvariantb",
              "mercatorauxiliarysphere",
              "popularvisualisationpseudomercator" ->
              cylindrical("merc");
          case "equirectangular", "equidistantcylindrical", "platecarree" -> cylindrical("eqc");
          case "cassini", "cassinisoldner" -> "cass";
          case "newzealandmapgrid" -> "nzmg";
          case "hotineobliquemercatorazimuthcenter",
              "hotineobliquemercatorvariantb",
              "rectifiedskeworthomorphiccenter" ->
              oblique(true);
          case "hotineobliquemercator",
              "hotineobliquemercatorazimuthnaturalorigin",
              "hotineobliquemercatorvarianta",
              "rectifiedskeworthomorphicnaturalorigin" ->
              oblique(false);
          default -> null;
        });
  }

  /** With one standard parallel, that is the latitude of the origin. */
  private String conformalConic() {
    values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
    return "lcc";
  }

  /** The latitude given is that of true scale, and its sign picks the pole. */
  private String polar() {
    rename("lat_0", "lat_ts");
    rename("lat_1", "lat_ts");
    values.put("lat_0", Math.copySign(90, values.getOrDefault("lat_ts", 90.0)));
    return "stere";
  }

  private String cylindrical(String method) {
    rename("lat_1", "lat_ts");
    return method;
  }

  /** The Swiss and Hungarian grids are the case whose centre line runs due east. */
  private String oblique(boolean fromCentre) {
    double azimuth = values.getOrDefault("alpha", 0.0);
    values.putIfAbsent("gamma", azimuth);
    if (fromCentre && azimuth == 90 && values.getOrDefault("gamma", 0.0) == 90) {
      values.remove("alpha");
      values.remove("gamma");
      return "somerc";
    }
    rename("lon_0", "lonc");
    return fromCentre ? "omerc" : "omerc +no_uoff";
  }

  private void rename(String from, String to) {
    Double value = values.remove(from);
    if (value != null) {
      values.put(to, value);
    }
  }

  private String format() {
    return values.entrySet().stream()
        .map(entry -> " +" + entry.getKey() + "=" + Decimals.format(entry.getValue()))
        .collect(Collectors.joining());
  }
}
