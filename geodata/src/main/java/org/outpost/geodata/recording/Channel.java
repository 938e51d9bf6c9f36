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
 * @param site from a column or a file; no text where there is only one, and it has no name
 * @param measure a column's name, or a variable's
 */
public record Channel(String site, String measure) {
  private static final Pattern GENERIC = Pattern.compile("(?i)value|reading");

  /**
   * Names each as briefly as tells it from the rest: by its site, its measure, or both.
   *
   * @param sited whether the sites come from a column
   */
  static Map<Channel, String> names(Collection<Channel> all, boolean sited) {
    long sites = all.stream().map(Channel::site).distinct().count();
    long measures = all.stream().map(Channel::measure).distinct().count();
    Map<Channel, String> names = new LinkedHashMap<>();
    for (Channel one : all) {
      boolean bySite =
          measures == 1
              || (sites == all.size() && (sited || GENERIC.matcher(one.measure).matches()));
      boolean byMeasure = sites == 1 || (measures == all.size() && !sited);
      names.put(
          one,
          one.site.isEmpty()
              ? one.measure
              : bySite ? one.site : byMeasure ? one.measure : one.site + "." + one.measure);
    }
    if (names.values().stream().distinct().count() < all.size()) {
      names.replaceAll((one, name) -> one.site + "." + one.measure);
    }
    return names;
  }

  /**
   * What is left of each sensor's name without dates and the words that all its sites share, so
   * that the files weir_old and weir_new go together.
   */
  static Map<String, List<String>> essences(Map<String, Channel> sensors) {
    Function<Channel, List<String>> words = one -> Names.words(FileSites.lasting(one.site));
    Set<String> common =
        new HashSet<>(sensors.values().stream().findFirst().map(words).orElse(List.of()));
    sensors.values().forEach(one -> common.retainAll(words.apply(one)));
    boolean single =
        sensors.values().stream().map(Channel::site).distinct().count() == sensors.size();
    Map<String, List<String>> essences = new LinkedHashMap<>();
    sensors.forEach(
        (name, one) -> {
          String site =
              words.apply(one).stream()
                  .filter(word -> !common.contains(word))
                  .collect(Collectors.joining());
          essences.put(
              name,
              site.isEmpty()
                  ? List.of(Names.letters(name))
                  : single ? List.of(site) : List.of(site, Names.letters(one.measure)));
        });
    return essences;
  }
}
