package org.outpost.geodata.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.geodata.text.InputFiles;

/** Tells a file's separator from its first lines. */
final class Separators {
  /** In order of trust: commas also occur inside the numbers and names of other formats. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', ',', '|');

  private static final int LINE_CHARS = 320;
  private static final int SAMPLE_LINES = 200;

  /** The last quote may be open where the sample ends. */
  private static final Pattern QUOTED = Pattern.compile("(?m)(?<=^|[\t;, \"])\"[^\"]*+(?:\"|\\z)");

  /** A number with a decimal comma, or well-known text. */
  private static final Pattern ONE_VALUE =
      Pattern.compile("[+−-]?\\d++,\\d++(?:[eE][+-]?\\d++)?|[A-Z ]++\\([( ]*+-?\\d[^\t;]*\\)");

  private Separators() {}

  /**
   * What a cell may be among spaces: a word, with any unit in brackets; that, or a date with its
   * time; or words that are one space apart.
   */
  private static final List<Pattern> WORDS =
      Stream.of("", "\\d++[-./]\\w++[-./]\\d++ \\d\\d?:\\S++(?: [AP]M)?|", "\\S++(?: \\S++)*+|")
          .map(
              first ->
                  Pattern.compile(
                      "\"[^\"]*+\"|" + first + "[^\\s(\\[]\\S*+(?: [(\\[][^)\\]]*+[)\\]])?|\\S++"))
          .toList();

  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("(?<![^\\s])([+-]?\\d++),(\\d++)(?![^\\s])");

  static DelimitedText of(Path file) {
    List<String> comments = new ArrayList<>();
    List<String> top = lines(file, SAMPLE_LINES, comments);
    Optional<Character> mark = regular(top);
    if (mark.isEmpty()) {
      // Below a long preamble, the table's lines are the last that are mostly digits.
      top = top.size() < SAMPLE_LINES ? top : lines(file, Dialect.LONGEST_PREAMBLE, comments);
      List<String> numeric = last(top.stream().filter(Separators::isNumeric).toList());
      List<String> lines =
          numeric.size() > 2 ? numeric : top.subList(0, Math.min(top.size(), SAMPLE_LINES));
      Optional<Pattern> word =
          spaced(
              numeric,
              Stream.concat(comments.stream(), top.stream().filter(line -> !isNumeric(line)))
                  .toList());
      if (word.isPresent()) {
        return new DelimitedText(file, ' ', word);
      }
      List<String> all = top;
      mark = commonest(lines).or(() -> commonest(all));
    }
    // In a single column, a semicolon leaves decimal commas whole.
    return new DelimitedText(file, mark.orElse(';'), Optional.empty());
  }

  private static Optional<Character> regular(List<String> lines) {
    return CANDIDATES.stream().filter(separator -> isRegular(lines, separator)).findFirst();
  }

  private static List<String> last(List<String> lines) {
    return lines.subList(Math.max(0, lines.size() - 40), lines.size());
  }

  static boolean isNumeric(String line) {
    return line.chars().filter(Character::isDigit).count()
        > line.chars().filter(Character::isLetter).count();
  }

  /**
   * How spaces part the cells, if the lines of numbers have no other separator, and a heading has
   * as many words as they.
   */
  private static Optional<Pattern> spaced(List<String> numeric, List<String> headings) {
    List<String> later = numeric.subList(numeric.size() / 2, numeric.size());
    if (later.isEmpty()
        || 2
                * later.stream()
                    .filter(
                        line ->
                            DECIMAL_COMMA
                                .matcher(line)
                                .replaceAll("$1.$2")
                                .matches("[^;,|(\\x09]*+"))
                    .count()
            <= later.size()) {
      return Optional.empty();
    }
    ToLongFunction<Pattern> usual =
        word ->
            later.stream()
                .mapToLong(line -> word.matcher(line).results().count())
                .sorted()
                .toArray()[later.size() / 2];
    List<Pattern> possible =
        WORDS.stream()
            .filter(
                word ->
                    usual.applyAsLong(word) > 1
                        && later.stream()
                            .anyMatch(
                                line ->
                                    word.matcher(line)
                                        .results()
                                        .anyMatch(
                                            cell ->
                                                Body.Kind.of(cell.group()) == Body.Kind.NUMBER)))
            .toList();
    // R writes no heading above its row names.
    return IntStream.of(0, 1)
        .boxed()
        .flatMap(
            lacking ->
                possible.stream()
                    .filter(
                        word -> {
                          long width = usual.applyAsLong(word) - lacking;
                          return width > 1
                              && headings.stream()
                                  .anyMatch(
                                      line ->
                                          word.matcher(line.replaceFirst("^\\s*+#++", ""))
                                                  .results()
                                                  .count()
                                              == width);
                        }))
        .findFirst()
        // Most rows may have an empty cell.
        .or(
            () ->
                possible.stream()
                    .filter(
                        word -> numeric.stream().anyMatch(line -> isUnder(headings, word, line)))
                    .findFirst())
        .or(() -> possible.stream().filter(word -> usual.applyAsLong(word) > 2).findFirst());
  }

  private static boolean isUnder(List<String> headings, Pattern word, String line) {
    long width = word.matcher(line).results().count();
    return width > 2
        && line.contains("  ")
        && !headings.isEmpty()
        && word.matcher(headings.get(0)).results().count() == width;
  }

  /** So many lines that are not blank, with each quoted cell as a letter. */
  private static List<String> lines(Path file, int most, List<String> comments) {
    StringBuilder sample = new StringBuilder();
    try (ContentLines lines =
        new ContentLines(
            file,
            "\t;,",
            (comment, line) -> {
              if (comments.size() < Dialect.LONGEST_PREAMBLE) {
                comments.add(comment);
              }
            })) {
      int count = 0;
      for (String line = lines.next();
          line != null && count < most;
          line = sample.length() < most * LINE_CHARS ? lines.next() : null) {
        if (!line.isBlank()) {
          sample.append(line).append('\n');
          count++;
        }
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
    return (sample.indexOf("\"") >= 0
            ? QUOTED.matcher(sample).replaceAll(quoted -> isNumeric(quoted.group()) ? "0" : "q")
            : sample.toString())
        .lines()
        .filter(line -> !line.isBlank())
        .toList();
  }

  static int count(String text, char c) {
    int count = 0;
    for (int i = text.indexOf(c); i >= 0; i = text.indexOf(c, i + 1)) {
      count++;
    }
    return count;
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
