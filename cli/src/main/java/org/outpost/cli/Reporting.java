package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.outpost.api.InputException;
import org.outpost.cli.report.Report;
import org.outpost.result.OutputException;
import org.outpost.result.OutputFolder;
import org.outpost.result.ResultFiles;

/** Adds the report to a result that is already saved. A failure here is only a warning. */
final class Reporting {
  private Reporting() {}

  /** Stores the details that the report needs, and then writes it. */
  static void add(Path folder, Supplier<JsonNode> details, Outpost outpost) {
    attempt(
        () -> {
          try (OutputFolder out = OutputFolder.at(folder, List.of(ResultFiles.DETAILS), true)) {
            out.write(Map.of(ResultFiles.DETAILS, details.get() + "\n"));
          }
          write(folder, outpost);
        },
        outpost);
  }

  /** Writes the report of a result that needs no details. */
  static void add(Path folder, Outpost outpost) {
    attempt(() -> write(folder, outpost), outpost);
  }

  private static void write(Path folder, Outpost outpost) {
    outpost.say("Open " + Report.write(folder, folder, true) + " to see them.");
  }

  private static void attempt(Runnable work, Outpost outpost) {
    try {
      work.run();
    } catch (RuntimeException | OutOfMemoryError e) {
      boolean worded = e instanceof InputException || e instanceof OutputException;
      outpost.warn(
          List.of("the results are saved, but not their report: " + (worded ? e.getMessage() : e)));
      if (outpost.options().debug()) {
        e.printStackTrace(outpost.terminal().err());
      }
    }
  }
}
