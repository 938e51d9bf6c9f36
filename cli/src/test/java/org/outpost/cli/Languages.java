package org.outpost.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;

/**
 * The interpreters that tests use. A test is skipped without its own, unless OUTPOST_TEST_PYTHON is
 * set.
 */
public final class Languages {
  private static final String GIVEN = System.getenv("OUTPOST_TEST_PYTHON");
  public static final String PYTHON = GIVEN == null ? "python3" : GIVEN;

  private Languages() {}

  /** The keys of a detector that runs a script. */
  public static String keys(String language, Object file) {
    boolean python = language.equals("python");
    need(python ? List.of(PYTHON, "-c", "import numpy") : List.of("Rscript", "--version"));
    return "file: '%s'%s".formatted(file, python ? ", interpreter: '" + PYTHON + "'" : "");
  }

  /** The script that {@code init plugin} writes. */
  public static Path starter(String language) {
    return Cli.project(
        "cli/src/main/resources/org/outpost/cli/plugin/detector."
            + (language.equals("r") ? "R" : "py")
            + ".txt");
  }

  static void need(List<String> command) {
    if (GIVEN == null) {
      try {
        Assumptions.assumeTrue(
            new ProcessBuilder(command).start().waitFor() == 0, command + " fails");
      } catch (IOException | InterruptedException e) {
        Assumptions.abort(command + " cannot be run");
      }
    }
  }
}
