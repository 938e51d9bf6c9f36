package org.outpost.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.fit.Family;
import org.outpost.api.space.Site;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.SitePlacer;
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
  static Pilot read(Request request, Family family) {
    Crs crs = family.domain().crs().map(Crs::parse).orElse(Crs.NONE);
    PilotTable given = PilotTable.read(request);
    Layer layer = given.layer().to(crs);
    if (layer.features().isEmpty()) {
      throw new InputException(layer.path() + ": it has no rows. Add one for each reading.");
    }
    Response response = Response.of(given.response(), request.log(), layer);
    List<Covariate> covariates = Covariate.all(request.mean(), layer, family);
    List<String> warnings = new ArrayList<>(layer.warnings());
    List<String> needed =
        Stream.concat(
                Stream.of(response.column()),
                covariates.stream().flatMap(covariate -> covariate.column().stream()))
            .distinct()
            .toList();
    List<Feature> rows = new ArrayList<>(complete(layer, needed, warnings));
    List<Site> sites = place(rows, new SitePlacer(crs, family::locate), warnings);
    Optional<RowTimes> column =
        request.time().ignored()
            ? Optional.empty()
            : RowTimes.read(request.time(), layer, given.table().get(), rows, sites, needed);
    Optional<Timing> timing =
        Timing.of(
            request.time(),
            layer,
            column.map(times -> times.dropUntimed(rows, sites, warnings)),
            rows,
            sites);
    Cycles cycles = Cycles.of(request.mean(), timing);
    List<Double> steps = timing.map(Timing::steps).orElse(Collections.nCopies(rows.size(), 0.0));
    List<Double> times = steps.stream().distinct().sorted().toList();
    SeriesOfRows series = new SeriesOfRows(layer, rows);
    List<Observations.Reading> readings = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Feature row = rows.get(i);
      Site site = sites.get(i);
      int time = Collections.binarySearch(times, steps.get(i));
      Response.Value value = response.in(row, layer);
      List<Double> terms =
          Stream.concat(
                  covariates.stream().map(term -> term.value().applyAsDouble(row, site)),
                  cycles.at(i))
              .toList();
      readings.add(
          new Observations.Reading(
              series.add(row, site, time), time, value.number(), terms, value.censoring()));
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
        rows.stream().map(Feature::place).toList(),
        layer.features().size() - rows.size(),
        timing,
        notes(given, needed, timing),
        List.copyOf(warnings));
  }

  /** The model in R's notation. */
  String formula() {
    List<String> terms = observations.covariates();
    return response
        + " ~ "
        + (terms.isEmpty() ? "1" : String.join(" + ", terms))
        + (observations.siteOffsets() ? " + (1 | site)" : "");
  }

  private static List<String> notes(
      PilotTable given, List<String> needed, Optional<Timing> timing) {
    List<String> clauses =
        new ArrayList<>(List.of("the response from " + Names.quote(needed.get(0))));
    if (needed.size() > 1) {
      clauses.add("covariates from " + Names.list(needed.subList(1, needed.size())));
    }
    clauses.add(
        timing.map(one -> "times from " + Names.quote(one.column().name())).orElse("no times"));
    return Stream.concat(given.notes().stream(), Stream.of(given.layer().noting(clauses).account()))
        .toList();
  }

  /** Each row's site. A point is placed once, however many rows it has. */
  private static List<Site> place(List<Feature> rows, SitePlacer placer, List<String> warnings) {
    Map<Site, Site> placed = new HashMap<>();
    List<Site> sites = new ArrayList<>();
    for (Feature row : rows) {
      Site point = Site.at(row.point().x, row.point().y);
      sites.add(
          placed.computeIfAbsent(point, given -> placer.place(row, row.site(Optional.empty()))));
    }
    List<SitePlacer.Move> moves = placer.moves();
    if (!moves.isEmpty()) {
      SitePlacer.Move farthest =
          Collections.max(moves, Comparator.comparingDouble(SitePlacer.Move::distance));
      warnings.add(
          "%s to the nearest place that the model has. It is the farthest of %d moved sites."
              .formatted(farthest.words(), moves.size()));
    }
    return sites;
  }

  private static List<Feature> complete(Layer layer, List<String> needed, List<String> warnings) {
    List<Feature> rows = layer.features();
    for (String column : needed) {
      Predicate<Feature> has = row -> row.attributes().containsKey(column);
      List<Feature> without = rows.stream().filter(has.negate()).toList();
      if (!without.isEmpty()) {
        warnings.add(
            "%s: this row has no %s, and is left out%s."
                .formatted(
                    without.get(0).place(),
                    Names.quote(column),
                    without.size() == 1 ? "" : ", with " + (without.size() - 1) + " more like it"));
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
