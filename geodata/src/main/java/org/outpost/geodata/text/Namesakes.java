package org.outpost.geodata.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Pairs names from two sources that may add a word to each other's: "3" and "sensor_3". */
public final class Namesakes {
  private static final Pattern NUMBER = Pattern.compile("X?0*(\\d+)");

  private Namesakes() {}

  /**
   * The name that equals the wanted one or else is the only one that holds it, or is held by it.
   */
  public static Optional<String> find(Collection<String> names, String wanted) {
    return same(names, wanted).or(() -> holding(names, wanted));
  }

  /** The name that equals the wanted one but for its case, its spaces or its leading zeros. */
  public static Optional<String> same(Collection<String> names, String wanted) {
    return Names.find(names, wanted).or(() -> only(names, name -> sameNumber(name, wanted)));
  }

  private static Optional<String> only(Collection<String> names, Predicate<String> fits) {
    List<String> near = names.stream().filter(fits).toList();
    return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
  }

  /** Spreadsheets drop leading zeros, and R puts an X before a column's number. */
  private static boolean sameNumber(String a, String b) {
    Matcher first = NUMBER.matcher(a);
    Matcher second = NUMBER.matcher(b);
    return first.matches() && second.matches() && first.group(1).equals(second.group(1));
  }

  /** Whether a name starts or ends with a part, and not in the middle of a word or a number. */
  private static boolean holds(String name, String part) {
    int rest = name.length() - part.length();
    return rest > 0
        && !part.isEmpty()
        && ((name.regionMatches(true, rest, part, 0, part.length()) && breaksAt(name, rest))
            || (name.regionMatches(true, 0, part, 0, part.length())
                && breaksAt(name, part.length())));
  }

  private static boolean breaksAt(String name, int index) {
    char before = name.charAt(index - 1);
    char after = name.charAt(index);
    return !(Character.isDigit(before) && Character.isDigit(after))
        && !(Character.isLetter(before) && Character.isLetter(after));
  }

  /**
   * Pairs some names with ids, one to one: first those that are equal, and then those that are
   * {@linkplain #same the same}.
   *
   * @param loosely whether the rest are then paired as in {@link #find}
   * @return the id of each name that has one
   */
  public static Map<String, String> pair(
      Collection<String> names, Collection<String> ids, boolean loosely) {
    Set<String> open = new LinkedHashSet<>(ids);
    Map<String, List<String>> alike =
        open.stream().collect(Collectors.groupingBy(Namesakes::plain));
    List<Function<String, Optional<String>>> rules =
        List.of(
            Optional::of,
            name ->
                same(
                    alike.getOrDefault(plain(name), List.of()).stream()
                        .filter(open::contains)
                        .toList(),
                    name),
            name -> holding(ids, name));
    Map<String, String> pairs = new HashMap<>();
    for (Function<String, Optional<String>> rule : rules.subList(0, loosely ? 3 : 2)) {
      for (String name : names) {
        if (!pairs.containsKey(name)) {
          rule.apply(name).filter(open::remove).ifPresent(id -> pairs.put(name, id));
        }
      }
    }
    return pairs;
  }

  private static Optional<String> holding(Collection<String> names, String wanted) {
    return only(names, name -> holds(name, wanted) || holds(wanted, name));
  }

  /** What names that are the same have in common. */
  private static String plain(String name) {
    return Names.key(name).replaceFirst("^x?0*(?=\\d+$)", "");
  }
}
