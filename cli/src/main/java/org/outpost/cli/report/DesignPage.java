package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.outpost.details.Details;
import org.outpost.result.Json;
import org.outpost.result.ResultFiles;

/** The report of {@code design} and {@code evaluate}. */
final class DesignPage {
  private static final List<String> SCRIPTS =
      List.of(
          "map", "map-key", "front", "answer", "verdict", "sensors", "network", "trace", "example",
          "curve", "design");

  private DesignPage() {}

  static byte[] of(StoredFiles stored, JsonNode result) {
    stored.require(ResultFiles.RESULT, result, "/sites/0/x", "/metrics/utility/value");
    ObjectNode data = Json.object().set("result", result);
    Optional<JsonNode> details = stored.json(ResultFiles.DETAILS, Details.FORMAT_VERSION);
    details.ifPresent(json -> requireMatch(stored, result, json));
    data.set("details", details.orElseGet(Json::object));
    data.set("conclusions", Conclusions.of(result));
    data.put("trace", stored.text(ResultFiles.TRACE).orElse(""));
    data.put("settings", stored.text(ResultFiles.EXPERIMENT).orElse(""));
    return Page.of(data, SCRIPTS);
  }

  private static void requireMatch(StoredFiles stored, JsonNode result, JsonNode details) {
    JsonNode closeUps = details.path("designs");
    boolean matches =
        closeUps.size() == Math.max(1, result.path("designs").size())
            && closeUps.at("/0/sensors").size() == result.path("sites").size();
    if (!closeUps.isMissingNode() && !matches) {
      throw stored.damaged(ResultFiles.DETAILS, "it belongs to another result");
    }
  }
}
