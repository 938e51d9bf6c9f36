package org.outpost.fit;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.outpost.api.space.Site;
import org.outpost.geodata.table.Csv;
import org.outpost.reml.Fitted;
import org.outpost.reml.Interval;
import org.outpost.reml.Observations;
import org.outpost.result.Content;
import org.outpost.result.ExperimentFile;
import org.outpost.result.Json;
import org.outpost.result.ResultFiles;

/** A finished fit, and its files. */
record FitResult(Pilot pilot, Fitted fitted, DraftExperiment draft, ObjectNode json) {
  private static final String DRAWS = "draws.csv";
  private static final String RESIDUALS = "residuals.csv";
  private static final String RESULT = "fit.json";

  /** Every file of a fit. */
  static final List<String> NAMES =
      List.of(
          RESULT,
          ResultFiles.EXPERIMENT,
          DRAWS,
          RESIDUALS,
          ResultFiles.DETAILS,
          ResultFiles.REPORT);

  /** The content of each file, for a result that will stand in this folder. */
  Map<String, Content> files(Path folder) {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put(DRAWS, Content.of(draws()));
    files.put(RESIDUALS, Content.of(residuals()));
    files.putAll(
        ExperimentFile.files(
            heading(), draft.keysWith(DRAWS), draft.experiment().configuration(), folder));
    files.put(RESULT, Content.of(Json.format(json)));
    return files;
  }

  private boolean hasConstantMean() {
    return draft.covariates().size() < pilot.lasting().size();
  }

  private String heading() {
    List<String> lines = new ArrayList<>();
    lines.add("Fitted by REML: " + pilot.formula());
    lines.add(DRAWS + " holds joint draws around these estimates (95 % intervals):");
    for (String key : fitted.estimates().keySet()) {
      Interval interval = fitted.interval(key);
      lines.add(
          "  %s: %s (%s to %s)"
              .formatted(
                  key,
                  SignificantDigits.text(fitted.estimate(key)),
                  SignificantDigits.text(interval.lower()),
                  SignificantDigits.text(interval.upper())));
    }
    if (hasConstantMean()) {
      lines.add(
          "Its mean is that one averaged over the pilot data: a covariate is not known"
              + " everywhere.");
    }
    if (pilot.lasting().size() < pilot.observations().covariates().size()) {
      lines.add(
          "The cycles are left out of the mean: they are the same everywhere, so no design depends"
              + " on them.");
    }
    if (pilot.observations().siteOffsets()) {
      lines.add(
          "The offsets' variance is added to the nugget: neither can be predicted from other"
              + " sites.");
    }
    pilot.timing().ifPresent(timing -> lines.add("One time step is " + timing.step() + "."));
    lines.add("Readings, anomalies and errors are on the scale of " + pilot.response() + ".");
    return lines.stream()
        .map(line -> "# " + line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "\n")
        .collect(Collectors.joining());
  }

  /** The draws as the written model takes them. */
  private String draws() {
    List<String> keys = List.copyOf(fitted.estimates().keySet());
    List<String> terms = pilot.observations().covariates();
    double[] averages = new double[hasConstantMean() ? pilot.lasting().size() : 0];
    Arrays.setAll(
        averages,
        j ->
            pilot.observations().readings().stream()
                .collect(Collectors.averagingDouble(reading -> reading.covariates().get(j))));
    List<Map<String, Object>> rows = new ArrayList<>();
    for (List<Double> draw : fitted.draws()) {
      Map<String, Double> row = new LinkedHashMap<>();
      IntStream.range(0, keys.size()).forEach(i -> row.put(keys.get(i), draw.get(i)));
      for (int j = 0; j < averages.length; j++) {
        row.merge(Fitted.INTERCEPT, averages[j] * draw.get(1 + j), Double::sum);
      }
      terms
          .subList(draft.covariates().size(), terms.size())
          .forEach(term -> row.remove(Fitted.COEFFICIENTS + term));
      row.merge(Fitted.NUGGET, row.getOrDefault(Fitted.OFFSET_VARIANCE, 0.0), Double::sum);
      row.remove(Fitted.OFFSET_VARIANCE);
      row.replaceAll((key, value) -> SignificantDigits.stored(value));
      rows.add(new LinkedHashMap<>(row));
    }
    return Csv.format(rows);
  }

  private String residuals() {
    Observations data = pilot.observations();
    List<List<Object>> rows = new ArrayList<>();
    for (Fitted.Miss miss : fitted.misses()) {
      Observations.Reading reading = data.readings().get(miss.reading());
      Site site = data.series().get(reading.series());
      rows.add(
          List.of(
              pilot.places().get(miss.reading()),
              site.x(),
              site.y(),
              SignificantDigits.stored(data.times().get(reading.time())),
              reading.value(),
              SignificantDigits.stored(reading.value() - miss.error()),
              SignificantDigits.stored(miss.sd())));
    }
    return Csv.format(List.of("row", "x", "y", "step", "value", "loo_prediction", "loo_sd"), rows);
  }
}
