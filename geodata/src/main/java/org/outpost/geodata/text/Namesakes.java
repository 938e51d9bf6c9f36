package org.outpost.geodata.text;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pairs names from two sources that may add a word to each other's: "3" and "sensor_3". */
public final class Namesakes {
  private static final Pattern NUMBER = Pattern.compile("X?0*(\\d+)");

  private Namesakes() {}

  /**
   * The name that equals the wanted one or else is the only one that holds it, or is held by it.
   */
  public static Optional<String> find(Collection<String> names, String wanted) {
    return same(names, wanted)
        .or(() -> only(names, name -> holds(name, wanted) || holds(wanted, name)));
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
}
