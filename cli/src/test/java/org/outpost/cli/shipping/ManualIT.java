package org.outpost.cli.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outpost.cli.Cli;

/** Follows the manual. Commands in {@code console} blocks need a user's own files, and are left. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
  private static final Pattern COMMANDS = Pattern.compile("(?ms)(?<=^```sh\n).*?(?=^```)");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  static List<String> pages() throws IOException {
    try (Stream<Path> files = Files.list(Cli.project("docs"))) {
      return Stream.concat(
              Stream.of("README.md"),
              files
                  .map(file -> "docs/" + file.getFileName())
                  .filter(name -> name.endsWith(".md"))
                  .sorted())
          .toList();
    }
  }

  static Stream<String> pagesWithCommands() throws IOException {
    return pages().stream().filter(page -> !commands(page).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void itsCommandsRun(String page, @TempDir Path folder) throws Exception {
    Files.createSymbolicLink(folder.resolve("outpost"), Cli.project("outpost"));
    Shell.run(folder, 0, "cp -R '" + Cli.project("examples") + "' .\nset -x\n" + commands(page));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsLinksLeadSomewhere(String page) {
    Path file = Cli.project(page);
    for (MatchResult link : LINK.matcher(Cli.read(file)).results().toList()) {
      Path target = link.group(1).isEmpty() ? file : file.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    String readme = Cli.read(Cli.project("README.md"));
    assertThat(pages().stream().skip(1)).allMatch(page -> readme.contains("](" + page + ")"));
  }

  private static String commands(String page) {
    return COMMANDS
        .matcher(Cli.read(Cli.project(page)))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining());
  }

  private static Stream<String> anchors(Path page) {
    return Cli.read(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'));
  }
}
