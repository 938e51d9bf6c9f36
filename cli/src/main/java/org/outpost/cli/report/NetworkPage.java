package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.outpost.details.Details;
import org.outpost.result.Json;
import org.outpost.result.ResultFiles;

/** The reports on a network's real readings. */
final class NetworkPage {
  private NetworkPage() {}

  static byte[] backtest(StoredFiles stored, JsonNode result) {
    stored.require(
        ResultFiles.RESULT,
        result,
        "/sites/0/x",
        "/stations/0/x",
        "/real/rmse/value",
        "/promised/rmse/value");
    return Page.of(
        data(stored, result).set("conclusions", Conclusions.of(result)),
        List.of("map", "map-key", "front", "sensors", "network", "backtest"));
  }

  static byte[] estimates(StoredFiles stored, JsonNode result) {
    stored.require(ResultFiles.RESULT, result, "/sources/measured", "/data/times");
    ObjectNode data = data(stored, result).put("conclusion", Conclusions.estimates(result));
    stored.require(
        ResultFiles.DETAILS, data.get("details"), "/sites/0/x", "/quantities/0/series/0/estimate");
    return Page.of(data, List.of("map", "map-key", "estimates"));
  }

  private static ObjectNode data(StoredFiles stored, JsonNode result) {
    ObjectNode data = Json.object().set("result", result);
    data.set(
        "details",
        stored.json(ResultFiles.DETAILS, Details.FORMAT_VERSION).orElseGet(Json::object));
    return data.put("settings", stored.text(ResultFiles.EXPERIMENT).orElse(""));
  }
}
