package org.outpost.cli.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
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
import org.outpost.cli.Main;
import org.outpost.cli.Terminal;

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

  @Test
  void theReadmesCommandsRun(@TempDir Path folder) throws Exception {
    Files.createSymbolicLink(folder.resolve("outpost"), Cli.project("outpost"));
    Shell.run(
        folder, 0, "cp -R '" + Cli.project("examples") + "' .\nset -x\n" + commands("README.md"));
  }

  /**
   * The shell only notes each command's words. One Java then runs them all, in one folder, as a
   * reader would.
   */
  @Test
  void theOtherPagesCommandsRun(@TempDir Path folder) throws Exception {
    String script =
        """
        cp -R '%1$s/examples' .
        ./outpost() { printf '%%s\\0' "$@" >>commands; echo >>commands; }
        %2$s
        "$JAVA_HOME/bin/java" -Xmx1g -XX:+UseSerialGC -XX:InlineSmallCode=500 -XX:FreqInlineSize=60 \\
          -cp '%1$s/cli/target/outpost.jar:%1$s/cli/target/test-classes' '%3$s'
        """
            .formatted(
                Cli.project(""),
                pages().stream().skip(1).map(ManualIT::commands).collect(Collectors.joining()),
                Noted.class.getName());

    assertThat(Shell.run(folder, 0, script)).contains("+ fit ", "+ study ");
  }

  /** Runs the commands in the file {@code commands}, up to the first that fails. */
  static final class Noted {
    public static void main(String[] args) throws IOException {
      PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
      for (String line : Files.readAllLines(Path.of("commands"))) {
        out.println("+ " + line.replace('\0', ' '));
        if (Main.run(new Terminal(out, out, false), line.split("\0")) != 0) {
          System.exit(1);
        }
      }
      System.exit(0);
    }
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
