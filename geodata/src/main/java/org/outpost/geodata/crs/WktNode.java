package org.outpost.geodata.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Decimals;

/** One KEYWORD[...] of well-known text, with its plain values and its nested nodes in order. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {

  /** Reduces a name to its letters and digits, in which the dialects mostly agree. */
  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9+]", "");
  }

  static InputException invalid(String fault) {
    return new InputException(
        "The CRS's WKT %s. Export it again, or set `crs` to an EPSG code.".formatted(fault));
  }

  String name() {
    return values.isEmpty() ? "" : values.get(0);
  }

  double number(int index) {
    return Decimals.parse(index < values.size() ? values.get(index) : "")
        .orElseThrow(() -> invalid("lacks a number in " + keyword));
  }

  boolean is(String... keywords) {
    return List.of(keywords).contains(keyword);
  }

  List<WktNode> all(String... keywords) {
    return children.stream().filter(child -> child.is(keywords)).toList();
  }

  Optional<WktNode> find(String... keywords) {
    return all(keywords).stream().findFirst();
  }

  WktNode get(String... keywords) {
    return find(keywords).orElseThrow(() -> invalid("has no " + keywords[0] + " in " + keyword));
  }

  Optional<String> epsgCode() {
    return all("AUTHORITY", "ID").stream()
        .filter(id -> id.name().equalsIgnoreCase("EPSG") && id.values.size() > 1)
        .map(id -> id.values.get(1))
        .findFirst();
  }

  /** The size of this node's unit in metres or radians. WKT 2 may state it on the axes. */
  Optional<Double> unit() {
    Optional<Double> size =
        find("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT")
            .map(unit -> unit.number(1))
            .or(() -> find("AXIS").flatMap(WktNode::unit));
    if (size.isPresent() && size.get() <= 0) {
      throw invalid("has a unit that is not positive");
    }
    return size;
  }

  /** Converts an angle, leaving degrees exact although WKT gives their size rounded. */
  static double degrees(double angle, double radiansPerUnit) {
    return isDegree(radiansPerUnit) ? angle : Math.toDegrees(angle * radiansPerUnit);
  }

  static boolean isDegree(double radiansPerUnit) {
    return Math.abs(Math.toDegrees(radiansPerUnit) - 1) < 1e-5;
  }
}
