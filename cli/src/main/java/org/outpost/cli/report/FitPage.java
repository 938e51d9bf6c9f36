package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.outpost.details.Details;
import org.outpost.result.DesignResult;
import org.outpost.result.Json;
import org.outpost.result.ResultFiles;

/** The report of {@code fit}. */
final class FitPage {
  private static final String RESULT = "fit.json";

  private FitPage() {}

  /** Whether a fit is the latest result in a folder. */
  static boolean isLatest(StoredFiles stored) {
    return stored.has(RESULT)
        && (!stored.has(ResultFiles.RESULT) || details(stored).has("variogram"));
  }

  static byte[] of(StoredFiles stored) {
    JsonNode result = stored.json(RESULT, DesignResult.FORMAT_VERSION).orElseThrow();
    stored.require(RESULT, result, "/formula", "/intervals", "/data/readings");
    return Page.of(
        Json.object()
            .put("settings", stored.text(ResultFiles.EXPERIMENT).orElse(""))
            .<ObjectNode>set("result", result)
            .set("details", details(stored)),
        List.of("fit"));
  }

  private static JsonNode details(StoredFiles stored) {
    return stored.json(ResultFiles.DETAILS, Details.FORMAT_VERSION).orElseGet(Json::object);
  }
}
