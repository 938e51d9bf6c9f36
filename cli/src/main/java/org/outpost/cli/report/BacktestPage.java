package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.outpost.details.Details;
import org.outpost.result.Json;
import org.outpost.result.ResultFiles;

/** The report of {@code backtest}. */
final class BacktestPage {
  private static final List<String> SCRIPTS =
      List.of("map", "map-key", "front", "sensors", "backtest");

  private BacktestPage() {}

  static byte[] of(StoredFiles stored, JsonNode result) {
    stored.require(
        ResultFiles.RESULT,
        result,
        "/sites/0/x",
        "/stations/0/x",
        "/real/rmse/value",
        "/promised/rmse/value");
    ObjectNode data = Json.object().set("result", result);
    data.set(
        "details",
        stored.json(ResultFiles.DETAILS, Details.FORMAT_VERSION).orElseGet(Json::object));
    data.set("conclusions", Conclusions.of(result));
    data.put("settings", stored.text(ResultFiles.EXPERIMENT).orElse(""));
    return Page.of(data, SCRIPTS);
  }
}
