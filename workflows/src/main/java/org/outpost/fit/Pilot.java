package org.outpost.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.fit.Family;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.SitePlacer;
import org.outpost.geodata.recording.Reading;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.text.Names;
import org.outpost.reml.Observations;

/**
 * The pilot data, ready to fit.
 *
 * @param lasting the first of the mean's terms: those that are no cycles
 * @param places where each reading stands in the file
 * @param leftOut the number of rows with a missing value
 */
record Pilot(
    Response response,
    Observations observations,
    List<String> lasting,
    List<String> places,
    int leftOut,
    Optional<Timing> timing,
    List<String> notes,
    List<String> warnings) {
  static Pilot read(FitOptions request, Family family) {
    Crs crs = family.domain().crs().map(Crs::parse).orElse(Crs.NONE);
    PilotData data = new PilotData(request);
    Layer layer = data.layer().to(crs);
    Response response = Response.of(data, request.log());
    List<Covariate> covariates = Covariate.all(request.mean(), layer, family);
    List<String> warnings = new ArrayList<>(layer.warnings());
    List<String> needed =
        Stream.concat(
                Stream.of(response.column()),
                covariates.stream().flatMap(covariate -> covariate.column().stream()))
            .distinct()
            .toList();
    List<PilotRow> placed =
        place(
            complete(layer, data.readings(), needed, warnings),
            layer,
            data.readings(),
            new SitePlacer(crs, family::locate),
            warnings);
    Optional<RowTimes> timed = RowTimes.read(request.time(), data, placed, needed);
    warnings.addAll(data.warnings());
    List<PilotRow> rows = timed.map(RowTimes::rows).orElse(placed);
    Optional<Timing> timing = Timing.of(request.time(), layer, timed);
    Cycles cycles = Cycles.of(request.mean(), timing);
    List<Double> steps = timing.map(Timing::steps).orElse(Collections.nCopies(rows.size(), 0.0));
    List<Double> times = steps.stream().distinct().sorted().toList();

    SeriesOfRows series = new SeriesOfRows(layer, rows.stream().map(PilotRow::feature).toList());
    List<Observations.Reading> readings = new ArrayList<>();
    for (PilotRow row : rows) {
      int time = Collections.binarySearch(times, steps.get(readings.size()));
      List<Double> terms =
          Stream.concat(
                  covariates.stream()
                      .map(term -> term.value().applyAsDouble(row.feature(), row.site())),
                  cycles.at(readings.size()))
              .toList();
      readings.add(
          new Observations.Reading(
              series.add(row.feature(), row.site(), time),
              time,
              response.in(row.reading()),
              terms,
              row.reading().censoring()));
    }
    List<String> names = covariates.stream().map(Covariate::name).toList();
    return new Pilot(
        response,
        new Observations(
            series.sites(),
            times,
            readings,
            Stream.concat(names.stream(), cycles.names()).toList(),
            request.mean().offsets()),
        names,
        rows.stream().map(row -> row.feature().place()).toList(),
        layer.features().size() - rows.size(),
        timing,
        notes(data, needed, timing),
        warnings.stream().distinct().toList());
  }

  /** The model in R's notation. */
  String formula() {
    List<String> terms = observations.covariates();
    return response
        + " ~ "
        + (terms.isEmpty() ? "1" : String.join(" + ", terms))
        + (observations.siteOffsets() ? " + (1 | site)" : "");
  }

  private static List<String> notes(PilotData data, List<String> needed, Optional<Timing> timing) {
    List<String> clauses =
        new ArrayList<>(List.of("the response from " + Names.quote(needed.get(0))));
    if (needed.size() > 1) {
      clauses.add("covariates from " + Names.list(needed.subList(1, needed.size())));
    }
    clauses.add(
        timing.map(one -> "times from " + Names.quote(one.column().name())).orElse("no times"));
    return data.notes(clauses);
  }

  /**
   * The rows of these indices, each with its site. A point is placed once, however many rows it
   * has.
   */
  private static List<PilotRow> place(
      List<Integer> kept,
      Layer layer,
      List<Reading> readings,
      SitePlacer placer,
      List<String> warnings) {
    Map<Site, Site> placed = new HashMap<>();
    List<PilotRow> rows = new ArrayList<>();
    for (int index : kept) {
      Feature row = layer.features().get(index);
      Site site =
          placed.computeIfAbsent(
              Site.at(row.point().x, row.point().y),
              point -> placer.place(row.place(), row.site(Optional.empty())));
      rows.add(new PilotRow(readings.get(index), row, site));
    }
    List<SitePlacer.Move> moves = placer.moves();
    if (!moves.isEmpty()) {
      SitePlacer.Move farthest =
          Collections.max(moves, Comparator.comparingDouble(SitePlacer.Move::distance));
      warnings.add(
          "%s to the nearest place that the model has. It is the farthest of %d moved sites."
              .formatted(farthest.words(), moves.size()));
    }
    return rows;
  }

  /**
   * The indices of the rows that have a reading, which is the first that is needed, and every
   * covariate.
   */
  private static List<Integer> complete(
      Layer layer, List<Reading> readings, List<String> needed, List<String> warnings) {
    List<Integer> rows = IntStream.range(0, readings.size()).boxed().toList();
    for (String column : needed) {
      Predicate<Integer> has =
          row ->
              column.equals(needed.get(0))
                  ? !readings.get(row).isMissing()
                  : layer.features().get(row).attributes().containsKey(column);
      List<Integer> without = rows.stream().filter(has.negate()).toList();
      if (!without.isEmpty()) {
        warnings.add(
            Row.leftOut(
                layer.features().get(without.get(0)).place(), Names.quote(column), without.size()));
      }
      rows = rows.stream().filter(has).toList();
    }
    if (rows.isEmpty()) {
      throw new InputException(
          "%s: no row has all of %s. Fill them in, or leave out a covariate."
              .formatted(layer.path(), Names.list(needed)));
    }
    return rows;
  }
}
