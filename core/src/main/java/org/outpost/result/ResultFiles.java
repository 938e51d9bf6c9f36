package org.outpost.result;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outpost.experiment.Experiment;
import org.outpost.experiment.TraceRow;
import org.outpost.geodata.table.Csv;

/** The files of a result. */
public final class ResultFiles {
  /** The file whose presence says that a result is whole. */
  public static final String RESULT = "result.json";

  private static final String SITES = "sites.csv";
  private static final String MAP = "sites.geojson";
  private static final String RESERVES = "reserves.csv";
  private static final String RESERVES_MAP = "reserves.geojson";
  public static final String TRACE = "trace.csv";
  public static final String EXPERIMENT = "experiment.yaml";

  /** The report, and what it shows beyond the other files. Both are written after the result. */
  public static final String REPORT = "report.html";

  public static final String DETAILS = "details.json";

  /** The error for each number of sensors, and the design for each. */
  public static final String CURVE = "curve.csv";

  public static final String CURVE_SITES = "curve-sites.csv";

  /** The same for each design on the front between error and detection. */
  public static final String FRONT = "front.csv";

  public static final String FRONT_SITES = "front-sites.csv";

  /** Every file that a result may have. */
  public static final List<String> NAMES =
      List.of(
          RESULT,
          SITES,
          MAP,
          RESERVES,
          RESERVES_MAP,
          TRACE,
          EXPERIMENT,
          DETAILS,
          REPORT,
          CURVE,
          CURVE_SITES,
          FRONT,
          FRONT_SITES);

  private ResultFiles() {}

  /** The content of each file, for a result that will stand in this folder. */
  public static Map<String, Content> of(DesignResult result, Path folder) {
    Map<String, Content> files = of(result.entries().get(0).sites(), result.experiment(), folder);
    result.found().ifPresent(found -> files.put(TRACE, Content.of(trace(found.trace()))));
    if (!result.reserves().all().isEmpty()) {
      files.put(RESERVES, Content.of(result.reserveSites().csv()));
      files.put(RESERVES_MAP, Content.of(result.reserveSites().geoJson()));
    }
    files.put(RESULT, Content.of(Json.format(result.json())));
    return files;
  }

  /** The files of a design's sites, and the experiment that repeats the run. */
  public static Map<String, Content> of(NamedSites sites, Experiment experiment, Path folder) {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(SITES, Content.of(sites.csv()));
    files.put(MAP, Content.of(sites.geoJson()));
    files.putAll(
        ExperimentFile.files("", experiment.complete(), experiment.configuration(), folder));
    return files;
  }

  private static String trace(List<TraceRow> trace) {
    return Csv.format(
        List.of("start", "step", "utility", "se", "draws_evaluated"),
        trace.stream()
            .map(
                row ->
                    List.of(
                        row.start(),
                        row.step(),
                        row.utility().value(),
                        row.utility().se(),
                        row.drawsEvaluated()))
            .toList());
  }
}
