package org.outpost.geodata.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;

/** Tells apart the ways of naming a CRS. */
final class CrsParser {
  /** "28992", "EPSG:28992", "urn:ogc:def:crs:EPSG:6.6:28992" or ".../def/crs/EPSG/0/28992". */
  private static final Pattern CODE =
      Pattern.compile(
          "(?:(?:URN:(?:X-)?OGC:DEF:CRS:|HTTPS?://\\S*/|\\+INIT=)?(EPSG|ESRI)"
              + "(?:[:/][\\d.]*[:/]|\\.XML#|\\s*:?\\s*))?(\\d{1,9})");

  private static final Pattern CRS84 = Pattern.compile("(?:\\S*[:/])?CRS:?84H?|WGS ?84");

  private static final Pattern WKT = Pattern.compile("[A-Z_]++\\s*+[\\[(]");

  private CrsParser() {}

  static Crs parse(String text) {
    String upper = text.toUpperCase(Locale.ROOT);
    if (upper.equals("NONE")) {
      return Crs.NONE;
    }
    if (CRS84.matcher(upper).matches()) {
      return Crs.LON_LAT;
    }
    Matcher code = CODE.matcher(upper);
    if (code.matches()) {
      String authority = code.group(1) == null ? "EPSG" : code.group(1);
      return find(authority, code.group(2))
          .orElseThrow(
              () ->
                  new InputException(
                      "The CRS %s:%s is unknown. Check the code, or give its WKT or proj string."
                          .formatted(authority, code.group(2))));
    }
    if (WKT.matcher(upper).lookingAt()) {
      return WktCrs.parse(text);
    }
    if (text.startsWith("+")) {
      return Crs.of(text, text, ProjDefinition.parse(text));
    }
    throw new InputException(
        Names.quote(text)
            + " is not a CRS. Give a code such as EPSG:28992, WKT, a proj string, or none.");
  }

  /** The CRS with this EPSG or ESRI code, if the tables have it. */
  static Optional<Crs> find(String authority, String code) {
    String name = authority + ":" + code;
    if (name.equals(Crs.LON_LAT.name()) || name.equals("EPSG:4979")) {
      return Optional.of(Crs.LON_LAT);
    }
    if (name.equals("EPSG:900913") || name.equals("ESRI:102100")) {
      return find("EPSG", "3857");
    }
    return ProjDefinition.lookUp(authority, code).map(definition -> Crs.of(name, name, definition));
  }
}
