package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.outpost.detection.DetectionResult;
import org.outpost.result.DesignResult;
import org.outpost.result.Json;
import org.outpost.result.ResultFiles;

/** The report of {@code detect}. */
final class DetectionPage {
  private static final List<String> SCRIPTS = List.of("series", "episodes", "detection");

  private DetectionPage() {}

  static byte[] of(StoredFiles stored, JsonNode result) {
    stored.require(
        ResultFiles.RESULT,
        result,
        "/sensors/0/name",
        "/data/path",
        "/training/path",
        "/detector/type");
    JsonNode series =
        stored
            .json(DetectionResult.SERIES, DesignResult.FORMAT_VERSION)
            .orElseThrow(() -> stored.damaged(DetectionResult.SERIES, "it is missing"));
    stored.require(DetectionResult.SERIES, series, "/times", "/sensors/0/flagged");
    if (!series
        .path("sensors")
        .findValuesAsText("name")
        .equals(result.path("sensors").findValuesAsText("name"))) {
      throw stored.damaged(DetectionResult.SERIES, "it belongs to another result");
    }
    ObjectNode data = Json.object().set("result", result);
    data.set("series", series);
    data.put("settings", stored.text(ResultFiles.EXPERIMENT).orElse(""));
    return Page.of(data, SCRIPTS);
  }
}
