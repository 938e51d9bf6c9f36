package org.outpost.geodata.text;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.api.InputException;

/** Finds the names that users give to columns and layers, and quotes them in messages. */
public final class Names {
  private static final int MAX_LISTED = 60;
  private static final int MAX_QUOTED = 60;

  private Names() {}

  /**
   * The name that matches the earliest wanted one, ignoring case and surrounding spaces, and taking
   * a space for an underscore. Of two names that differ only in case, the exact one wins.
   */
  public static Optional<String> find(Collection<String> names, String... wanted) {
    for (String want : wanted) {
      if (names.contains(want)) {
        return Optional.of(want);
      }
      Optional<String> found =
          names.stream()
              .filter(name -> name.strip().equalsIgnoreCase(want.strip()))
              .findFirst()
              .or(() -> names.stream().filter(name -> key(name).equals(key(want))).findFirst());
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** What names that match have in common. macOS stores an accent apart from its letter. */
  public static String key(String name) {
    return Normalizer.normalize(name.strip(), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replace(' ', '_');
  }

  /** The names, quoted and separated by commas; a long list is cut short. */
  public static String list(Collection<String> names) {
    return names.isEmpty() ? "none" : first(MAX_LISTED, names, Names::quote);
  }

  /** The words for so many of the items, separated by commas, and the count of the rest. */
  public static <T> String first(int most, Collection<T> items, Function<T, String> words) {
    return items.stream().limit(most).map(words).collect(Collectors.joining(", "))
        + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }

  /** The text in quotes, on one line and cut short if it is long. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  /** The name's letters and digits alone, in lower case. */
  public static String letters(String name) {
    return key(name).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The same without a unit in brackets at its end. */
  public static String bare(String name) {
    return letters(withoutUnit(name));
  }

  /** The name, less a unit in brackets at its end. */
  public static String withoutUnit(String name) {
    return name.replaceFirst("(?<=\\S)\\s*+[(\\[][^()\\[\\]]*+[)\\]]$", "");
  }

  /** The name's words and numbers in lower case, be they parted by marks or by capitals. */
  public static List<String> words(String name) {
    return Stream.of(name.split("[^\\p{L}\\p{N}]++|(?<=\\p{Ll})(?=\\p{Lu})", -1))
        .filter(word -> !word.isEmpty())
        .map(Names::key)
        .toList();
  }

  /** A pattern in which * stands for any text and ? for a character, each as a group. */
  public static Pattern glob(String pattern) {
    return Pattern.compile(
        Pattern.quote(pattern.replaceAll("\\*+", "*"))
            .replace("*", "\\E(.*)\\Q")
            .replace("?", "\\E(.)\\Q"),
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }

  /** The refusal of a column that a file lacks. */
  public static InputException noColumn(Path file, String wanted, Collection<String> columns) {
    return new InputException(
        "%s: there is no column %s. The columns are: %s."
            .formatted(file, quote(wanted), list(columns)));
  }
}
