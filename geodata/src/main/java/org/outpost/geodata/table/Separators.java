package org.outpost.geodata.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outpost.geodata.text.InputFiles;

/** Tells a file's separator from its first lines. */
final class Separators {
  /** In order of trust: commas also occur inside the numbers and names of other formats. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',');

  private static final int SAMPLE_CHARS = 1 << 16;
  private static final int SAMPLE_LINES = 200;

  /** The last quote may be open where the sample ends. */
  private static final Pattern QUOTED = Pattern.compile("(?m)(?<=^|[\t;, \"])\"[^\"]*+(?:\"|\\z)");

  /** A number with a decimal comma, or well-known text. */
  private static final Pattern ONE_VALUE =
      Pattern.compile("[+−-]?\\d++,\\d++(?:[eE][+-]?\\d++)?|[A-Z ]++\\([( ]*+-?\\d[^\t;]*\\)");

  private Separators() {}

  static char of(Path file) {
    String sample = sample(file);
    List<String> lines =
        (sample.contains("\"") ? QUOTED.matcher(sample).replaceAll("q") : sample)
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .toList();
    // In a single column, a semicolon leaves decimal commas whole.
    return CANDIDATES.stream()
        .filter(separator -> isRegular(lines, separator))
        .findFirst()
        .or(() -> commonest(lines))
        .orElse(';');
  }

  static int count(String text, char c) {
    int count = 0;
    for (int i = text.indexOf(c); i >= 0; i = text.indexOf(c, i + 1)) {
      count++;
    }
    return count;
  }

  private static String sample(Path file) {
    try (ContentLines lines = new ContentLines(file, "\t;,", (comment, line) -> {})) {
      StringBuilder sample = new StringBuilder();
      for (String line = lines.next();
          line != null;
          line = sample.length() < SAMPLE_CHARS ? lines.next() : null) {
        // Comments, which are empty lines here, use up none of the sample.
        sample.append(line.isBlank() && sample.isEmpty() ? "" : line + "\n");
      }
      return sample.toString();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** Every line has the separator; a comma, being less trusted, equally often. */
  private static boolean isRegular(List<String> lines, char separator) {
    IntSummaryStatistics counts =
        lines.stream().mapToInt(line -> count(line, separator)).summaryStatistics();
    return counts.getMin() > 0 && (separator != ',' || counts.getMin() == counts.getMax());
  }

  /** Judges by the later half of the lines, which lie below any titles. */
  private static Optional<Character> commonest(List<String> lines) {
    List<String> later =
        lines.subList(Math.min(lines.size() / 2, Math.max(0, lines.size() - 2)), lines.size());
    char best = 0;
    long most = 0;
    for (char separator : CANDIDATES) {
      long count = having(later, separator).count();
      if (count > most
          && !having(lines, separator).limit(1).allMatch(ONE_VALUE.asMatchPredicate())) {
        best = separator;
        most = count;
      }
    }
    return most > 0 ? Optional.of(best) : Optional.empty();
  }

  private static Stream<String> having(List<String> lines, char separator) {
    return lines.stream().filter(line -> line.indexOf(separator) >= 0);
  }
}
