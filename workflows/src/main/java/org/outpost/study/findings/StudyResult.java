package org.outpost.study.findings;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.outpost.result.Json;
import org.outpost.study.folder.CellRun;
import org.outpost.study.folder.Claim;
import org.outpost.study.folder.StudyFolder;

/** How far a study has come and, once every run has finished or failed, its tables. */
public final class StudyResult {
  private final StudyFolder folder;
  private final Map<CellRun, String> failures = new LinkedHashMap<>();
  private final Map<String, Sheet> sheets = new LinkedHashMap<>();
  private int missing;

  private StudyResult(StudyFolder folder) {
    this.folder = folder;
  }

  /** Reads a folder, and changes nothing. */
  public static StudyResult of(StudyFolder folder) {
    StudyResult findings = new StudyResult(folder);
    findings.count();
    // Tables of a part would pass for the whole, and invite stopping when they look good.
    if (findings.missing == 0) {
      findings.tabulate();
    }
    return findings;
  }

  /** Reads a folder, and writes its tables if no run is missing. */
  @SuppressWarnings("try") // The claim is held, not used.
  public static StudyResult gather(StudyFolder folder) {
    try (Claim claim = folder.await()) {
      StudyResult findings = of(folder.current());
      folder.writeDerived(findings.files());
      return findings;
    }
  }

  /** The runs that have neither finished nor failed. */
  public int missing() {
    return missing;
  }

  /** The failed runs, with their causes. */
  public Map<CellRun, String> failures() {
    return Collections.unmodifiableMap(failures);
  }

  /** The content of findings.json: the plan, the count of runs, and the tables as lists of rows. */
  public ObjectNode json() {
    ObjectNode json = folder.planJson();
    int total = folder.plan().runs().size();
    json.putObject("runs")
        .put("total", total)
        .put("finished", total - missing - failures.size())
        .put("failed", failures.size())
        .put("missing", missing);
    json.set("failures", failureSheet().json());
    ObjectNode tables = json.putObject("tables");
    sheets.forEach((name, sheet) -> tables.set(name, sheet.json()));
    return json;
  }

  private void count() {
    for (CellRun run : folder.plan().runs()) {
      if (!folder.finished(run)) {
        folder
            .of(run)
            .failure()
            .ifPresentOrElse(cause -> failures.put(run, cause), () -> missing++);
      }
    }
  }

  private void tabulate() {
    if (folder.plan().ranksDetectors()) {
      sheets.putAll(new DetectorRanking(folder).sheets());
      return;
    }
    StudyTables tables = new StudyTables(folder);
    sheets.put("results", tables.results());
    sheets.put("summary", tables.summary());
    String compare = folder.plan().compare();
    if (compare != null) {
      sheets.put("comparisons", tables.comparisons(compare));
    }
    if (!folder.plan().cross().isEmpty()) {
      sheets.put("cross", tables.cross());
    }
  }

  private Sheet failureSheet() {
    Set<String> keys = folder.plan().vary().keySet();
    Sheet sheet = new Sheet(keys, "replicate", "cause");
    failures.forEach((run, cause) -> sheet.add(run.cell().labels(keys), run.replicate(), cause));
    return sheet;
  }

  /** The content of each table, and of findings.json. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    if (!failures.isEmpty()) {
      files.put("failures.csv", failureSheet().csv());
    }
    sheets.forEach((name, sheet) -> files.put(name + ".csv", sheet.csv()));
    if (missing == 0) {
      files.put("findings.json", Json.format(json()));
    }
    return files;
  }
}
