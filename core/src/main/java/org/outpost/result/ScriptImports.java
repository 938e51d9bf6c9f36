package org.outpost.result;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.TextFiles;

/**
 * Finds the code that a script takes from its own folder, by reading its text. A name that is put
 * together while it runs is not seen.
 */
public final class ScriptImports {
  private static final Pattern IMPORT =
      Pattern.compile(
          "(?m)(?:^|[;:])\\h*+(?:from\\h++([\\w.]++)\\h*+)?import\\b\\h*+(\\([^)]*+\\)|[^\\v#;]*+)",
          Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern NAME = Pattern.compile("[\\w.]++", Pattern.UNICODE_CHARACTER_CLASS);
  private static final Pattern SOURCE =
      Pattern.compile("\\bsource\\s*+\\(\\s*+(?:file\\s*+=\\s*+)?[\"']([^\"'\\p{Cntrl}]++)[\"']");

  private ScriptImports() {}

  /**
   * The modules that a Python script imports and the files that an R script sources, with theirs in
   * turn, sorted. Any other file has none.
   */
  public static List<Path> of(Path script) {
    Set<Path> found = new TreeSet<>();
    visit(script, script.resolveSibling(""), found);
    found.remove(script.normalize());
    return List.copyOf(found);
  }

  private static void visit(Path file, Path root, Set<Path> found) {
    String kind = FileNames.extension(file);
    if (List.of(".py", ".r").contains(kind)
        && Files.isRegularFile(file)
        && found.add(file.normalize())
        && file.toFile().length() > 0) {
      String text = TextFiles.decode(InputFiles.read(file)).replaceAll("\\\\\\r?\\n", " ");
      Stream<Path> named =
          kind.equals(".r")
              ? SOURCE
                  .matcher(text)
                  .results()
                  .flatMap(call -> Stream.of(root.resolve(call.group(1)), Path.of(call.group(1))))
              : IMPORT.matcher(text).results().flatMap(line -> modules(line, file, root));
      named.forEach(other -> visit(other, root, found));
    }
  }

  /**
   * The files that a statement may mean: each module that it names, and each package on the way.
   */
  private static Stream<Path> modules(MatchResult statement, Path file, Path root) {
    String from = Objects.requireNonNullElse(statement.group(1), "");
    int dots = from.length() - from.replaceFirst("^\\.++", "").length();
    Path start = dots == 0 ? root : file.resolve("../".repeat(dots)).normalize();
    List<Path> files = new ArrayList<>();
    for (String name :
        Stream.concat(
                Stream.of(""), NAME.matcher(statement.group(2)).results().map(MatchResult::group))
            .toList()) {
      Path folder = start;
      for (String part :
          Stream.of((from + "." + name).split("\\.", -1)).filter(one -> !one.isEmpty()).toList()) {
        files.add(folder.resolve(part + ".py"));
        folder = folder.resolve(part);
        files.add(folder.resolve("__init__.py"));
      }
    }
    return files.stream();
  }
}
