package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.outpost.api.InputException;
import org.outpost.result.DesignResult;
import org.outpost.result.OutputFolder;
import org.outpost.result.ResultFiles;
import org.outpost.study.folder.StudyFolder;

/** Writes a folder's report.html from the files beside it. */
public final class Report {
  private Report() {}

  /**
   * Makes the page.
   *
   * @throws InputException if the folder holds no result that this release can read
   */
  private static byte[] of(Path folder) {
    StoredFiles stored = new StoredFiles(folder);
    if (stored.has(StudyFolder.PLAN)) {
      return StudyPage.of(folder);
    }
    if (FitPage.isLatest(stored)) {
      return FitPage.of(stored);
    }
    JsonNode result =
        stored
            .json(ResultFiles.RESULT, DesignResult.FORMAT_VERSION)
            .orElseThrow(() -> empty(folder));
    return switch (result.path("command").asText()) {
      case "detect" -> DetectionPage.of(stored, result);
      case "backtest" -> NetworkPage.backtest(stored, result);
      case "predict" -> NetworkPage.estimates(stored, result);
      default -> DesignPage.of(stored, result);
    };
  }

  /** Writes the folder's page in the same or another folder, and says where it is. */
  public static Path write(Path folder, Path to, boolean overwrite) {
    byte[] page = of(folder);
    try (OutputFolder out = OutputFolder.at(to, List.of(ResultFiles.REPORT), overwrite)) {
      out.writeAll(Map.of(ResultFiles.REPORT, bytes -> bytes.write(page)));
    }
    return to.resolve(ResultFiles.REPORT);
  }

  private static InputException empty(Path folder) {
    return new InputException(
        "%s: %s. Name the folder that design, evaluate, backtest, predict, fit, study or detect wrote."
            .formatted(
                folder,
                Files.isDirectory(folder) ? "there is no result here" : "there is no such folder"));
  }
}
