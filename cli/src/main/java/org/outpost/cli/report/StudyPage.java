package org.outpost.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.outpost.api.InputException;
import org.outpost.result.DesignResult;
import org.outpost.result.Json;
import org.outpost.result.ResultFiles;
import org.outpost.study.folder.Plan;
import org.outpost.study.folder.StudyFolder;

/** The report of {@code study}. */
final class StudyPage {
  private static final String FINDINGS = "findings.json";
  private static final List<String> SCRIPTS = List.of("study", "differences", "trade-off", "curve");

  private StudyPage() {}

  static byte[] of(Path folder) {
    StoredFiles stored = new StoredFiles(folder);
    JsonNode findings =
        stored.json(FINDINGS, Plan.FORMAT_VERSION).orElseThrow(() -> unfinished(folder));
    if (findings.path("tables").has("ranking")) {
      stored.require(
          FINDINGS,
          findings,
          "/vary/records",
          "/metrics/0",
          "/tables/results",
          "/tables/friedman/0");
      return Page.of(
          Json.object()
              .put("clear_gap", StudyVerdict.clearGap(findings.at("/tables/friedman/0")))
              .<ObjectNode>set("sentences", Json.of(StudyVerdict.ofRecords(findings)))
              .set("findings", findings),
          List.of("league"));
    }
    stored.require(
        FINDINGS,
        findings,
        "/vary",
        "/cells/0/values",
        "/runs/total",
        "/failures",
        "/tables/summary");
    // The page draws the means, and a row for each replicate would be most of its size.
    findings.withObjectProperty("tables").remove("results");
    ObjectNode data = Json.object().set("findings", findings);
    data.set("verdicts", new ObjectMapper().valueToTree(StudyVerdict.ofSimulation(findings)));
    firstRun(folder)
        .ifPresent(
            run -> {
              data.put("settings", run.text(ResultFiles.EXPERIMENT).orElse(""));
              run.json(ResultFiles.RESULT, DesignResult.FORMAT_VERSION)
                  .ifPresent(result -> data.set("provenance", result.get("provenance")));
            });
    return Page.of(data, SCRIPTS);
  }

  private static Optional<StoredFiles> firstRun(Path folder) {
    StudyFolder study = StudyFolder.open(folder);
    return study.plan().runs().stream()
        .filter(study::finished)
        .findFirst()
        .map(run -> new StoredFiles(study.of(run).path()));
  }

  private static InputException unfinished(Path folder) {
    return new InputException(
        folder + ": this study has no tables yet. Run 'outpost study' again to finish it.");
  }
}
