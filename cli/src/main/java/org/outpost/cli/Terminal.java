package org.outpost.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/**
 * Where a command prints.
 *
 * @param out for the result
 * @param err for progress, warnings and errors
 * @param interactive whether a person is watching {@code err}, so that a line can be redrawn
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {

  /** Java cannot tell whether standard error is a terminal, so the launcher says. */
  static Terminal system() {
    String told = System.getProperty("outpost.terminal");
    return new Terminal(
        new PrintWriter(System.out, true, StandardCharsets.UTF_8),
        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
        told == null ? hasConsole() : Boolean.parseBoolean(told));
  }

  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 give a console without a terminal.
  private static boolean hasConsole() {
    return System.console() != null;
  }
}
