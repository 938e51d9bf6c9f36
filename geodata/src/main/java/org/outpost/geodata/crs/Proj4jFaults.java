package org.outpost.geodata.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.proj4j.CRSFactory;
import org.outpost.geodata.text.Decimals;

/** Where Proj4J 1.4.1 gives other coordinates than PROJ does, without any error. */
final class Proj4jFaults {
  /** These grids count south and west, which Proj4J's table does not say. */
  private static final Set<String> SOUTH_WEST =
      Set.of("EPSG:2065", "EPSG:5513", "EPSG:8044", "EPSG:8045");

  private Proj4jFaults() {}

  /** The same CRS, in parameters that Proj4J reads rightly. */
  static String[] mended(ProjDefinition definition) {
    List<String> words = new ArrayList<>(definition.parameters());
    if (words.remove("+units=link")) {
      words.add("+to_meter=0.201168");
    }
    double trueScale = Math.toRadians(number(definition, "lat_ts"));
    if (words.contains("+proj=merc") && trueScale != 0) {
      // Proj4J ignores lat_ts here. EPSG Guidance Note 7-2, Mercator, gives the equivalent scale.
      double e2 =
          new CRSFactory()
              .createFromParameters(null, words.toArray(String[]::new))
              .getDatum()
              .getEllipsoid()
              .getEccentricitySquared();
      double sin = Math.sin(trueScale);
      words.removeIf(word -> word.startsWith("+k=") || word.startsWith("+k_0="));
      words.add("+k_0=" + Decimals.format(Math.cos(trueScale) / Math.sqrt(1 - e2 * sin * sin)));
    }
    double origin = number(definition, "lat_0");
    if (words.contains("+proj=stere")
        && Math.abs(origin) == 90
        && definition.value("lat_ts").isEmpty()) {
      // Proj4J would put the true scale at the equator.
      words.add("+lat_ts=" + Decimals.format(origin));
    }
    return words.toArray(String[]::new);
  }

  /** Whether Proj4J would put this map's points in the wrong place, even when mended. */
  static boolean misplaces(String name, ProjDefinition definition) {
    return SOUTH_WEST.contains(name)
        || switch (definition.value("proj").orElse("")) {
          case "poly" -> true;
          case "eqc" -> number(definition, "lat_ts") != 0 || number(definition, "lat_0") != 0;
          case "omerc" -> definition.metresPerUnit() != 1 || isSkewedFromCentre(definition);
          default -> false;
        };
  }

  private static boolean isSkewedFromCentre(ProjDefinition definition) {
    return !definition.parameters().contains("+no_uoff")
        && definition.value("gamma").isPresent()
        && number(definition, "gamma") != number(definition, "alpha");
  }

  private static double number(ProjDefinition definition, String key) {
    return Decimals.parse(definition.value(key).orElse("")).orElse(0);
  }
}
