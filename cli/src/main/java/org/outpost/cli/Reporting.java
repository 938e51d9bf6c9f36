package org.outpost.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.outpost.api.InputException;
import org.outpost.cli.report.Report;
import org.outpost.result.OutputException;
import org.outpost.result.OutputFolder;
import org.outpost.result.ResultFiles;

/** Adds the report to a result that is already saved. A failure here is only a warning. */
final class Reporting {
  private Reporting() {}

  /** Writes the report, after storing the details that it needs, if it needs any. */
  static void add(
      Path folder, Optional<Function<Consumer<String>, JsonNode>> details, Outpost outpost) {
    try {
      if (details.isPresent()) {
        try (OutputFolder out = OutputFolder.at(folder, List.of(ResultFiles.DETAILS), true)) {
          out.write(
              Map.of(
                  ResultFiles.DETAILS,
                  details.get().apply(note -> outpost.warn(List.of(note))) + "\n"));
        }
      }
      outpost.say("Open " + Report.write(folder, folder, true) + " to see them.");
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
