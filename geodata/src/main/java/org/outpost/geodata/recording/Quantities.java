package org.outpost.geodata.recording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.outpost.geodata.text.Names;

/**
 * Tells from a sensor's name what it measures, so that one quantity is not taken for another's
 * neighbour.
 */
final class Quantities {
  /** A name has the first of these that one of its words matches. */
  private static final Map<String, Pattern> WORDS =
      words(
          "battery", "batt\\w*|volts?|voltage",
          "dew point", "dew\\w*|tdp",
          "temperature", "\\w*temp|\\w*temperatur\\w*|tair|tmax|tmin|airtc",
          "conductivity", "cond|spcond|spc|ec|conduct\\w*",
          "salinity", "sal|salinity",
          "pH", "ph",
          "oxygen", "do|odo|oxygen",
          "turbidity", "tur|turb\\w*|ntu|fnu|tss",
          "chlorophyll", "chl|chla|chlorophyll",
          "nitrate", "no3|nitrate",
          "level", "level|stage|depth",
          "flow", "flow|discharge",
          "rain", "rain|rainfall|precip\\w*|prcp",
          "direction", "dir|wdir|winddir|direction",
          "wind", "wind|wspd|windspeed|gust",
          "humidity", "rh|humidity",
          "pressure", "baro|pressure",
          "sunlight", "solar|radiation|par",
          "moisture", "moisture|vwc");

  private Quantities() {}

  /** The quantity that a name speaks of, if it has one of the usual words. */
  static Optional<String> of(String name) {
    List<String> words = Names.words(name);
    return WORDS.entrySet().stream()
        .filter(entry -> words.stream().anyMatch(entry.getValue().asMatchPredicate()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Map<String, Pattern> words(String... pairs) {
    Map<String, Pattern> words = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      words.put(pairs[i], Pattern.compile(pairs[i + 1], Pattern.CASE_INSENSITIVE));
    }
    return words;
  }
}
