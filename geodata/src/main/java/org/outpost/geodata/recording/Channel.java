package org.outpost.geodata.recording;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.outpost.geodata.text.Names;

/**
 * What a sensor measures, and where.
 *
 * @param station from a column or a file; no text where there is only one, and it has no name
 * @param quantity a column's name, or a variable's
 */
public record Channel(String station, String quantity) {
  private static final Pattern GENERIC = Pattern.compile("(?i)value|reading");

  /**
   * Names each as briefly as tells it from the rest: by its station, its quantity, or both.
   *
   * @param sited whether the stations come from a column
   */
  static Map<Channel, String> names(Collection<Channel> all, boolean sited) {
    long stations = all.stream().map(Channel::station).distinct().count();
    long quantities = all.stream().map(Channel::quantity).distinct().count();
    Map<Channel, String> names = new LinkedHashMap<>();
    for (Channel one : all) {
      boolean byStation =
          quantities == 1 || (stations == all.size() && (sited || isGeneric(one.quantity)));
      boolean byQuantity = stations == 1 || (quantities == all.size() && !sited);
      names.put(
          one,
          one.station.isEmpty()
              ? one.quantity
              : byStation
                  ? one.station
                  : byQuantity ? one.quantity : one.station + "." + one.quantity);
    }
    if (names.values().stream().distinct().count() < all.size()) {
      names.replaceAll((one, name) -> one.station + "." + one.quantity);
    }
    return names;
  }

  /**
   * What is left of each sensor's name without dates and the words that all its stations share, so
   * that the files weir_old and weir_new go together.
   */
  static Map<String, List<String>> essences(Map<String, Channel> sensors) {
    Function<Channel, List<String>> words = one -> Names.words(FileSites.lasting(one.station));
    Set<String> common =
        new HashSet<>(sensors.values().stream().findFirst().map(words).orElse(List.of()));
    sensors.values().forEach(one -> common.retainAll(words.apply(one)));
    boolean single =
        sensors.values().stream().map(Channel::station).distinct().count() == sensors.size();
    Map<String, List<String>> essences = new LinkedHashMap<>();
    sensors.forEach(
        (name, one) -> {
          String station =
              words.apply(one).stream()
                  .filter(word -> !common.contains(word))
                  .collect(Collectors.joining());
          essences.put(
              name,
              station.isEmpty()
                  ? List.of(Names.letters(name))
                  : single ? List.of(station) : List.of(station, Names.letters(one.quantity)));
        });
    return essences;
  }

  static boolean isGeneric(String quantity) {
    return GENERIC.matcher(quantity).matches();
  }
}
