package org.outpost.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.outpost.api.model.Outlook;
import org.outpost.api.space.Site;

/**
 * What a history says of later readings.
 *
 * @param model that of its one quantity, or of its first
 * @param several all its quantities, if it has more than one
 */
record RecordsOutlook(RecordsModel model, Optional<SeveralQuantities> several) implements Outlook {
  /**
   * The promise's doubt from a history of one independent time, and from one that has seen no
   * season.
   */
  private static final double SHORT_HISTORY = 0.5;

  private static final double UNSEEN_SEASONS = 0.1;

  /** That where no station has recent readings. */
  private static final double UNKNOWN_STATIONS = 0.5;

  /** The doubt from stations that change, which no length of history removes. */
  private static final double CHANGE = 0.05;

  @Override
  public boolean isDated() {
    return history().dated();
  }

  @Override
  public double end() {
    return history().times()[history().length() - 1];
  }

  @Override
  public double transform(double reading) {
    return history().scale().of(reading) / history().unit();
  }

  @Override
  public double restore(double value) {
    return history().scale().restore(value * history().unit());
  }

  @Override
  public double shift(Site site, double time) {
    return model.estimate().shift(site, time);
  }

  @Override
  public double least() {
    return restore(
        IntStream.range(0, history().stations().size())
            .mapToDouble(i -> history().readings(i).min().orElseThrow())
            .min()
            .orElseThrow());
  }

  /** The mean over the quantities that the station measures. */
  @Override
  public double completeness(Site site) {
    int station = Station.indexOf(site);
    return several.map(SeveralQuantities::parts).orElse(List.of(model)).stream()
        .map(RecordsModel::outages)
        .filter(outages -> !outages.absent().get(station))
        .mapToDouble(outages -> outages.completeness(station))
        .average()
        .orElse(0);
  }

  @Override
  public Map<String, Double> doubts() {
    double phi = model.estimate().persistence();
    double independent = Math.max(1, history().length() * (1 - phi) / (1 + phi));
    double unseen =
        isDated() ? Math.max(0, 1 - (end() - history().times()[0]) / MeanTerms.YEAR) : 0;
    Map<String, Double> doubts = new LinkedHashMap<>();
    doubts.put("the history is short", SHORT_HISTORY / Math.sqrt(independent));
    doubts.put("the history lacks some seasons", UNSEEN_SEASONS * unseen);
    doubts.put(
        "some stations have no recent readings",
        UNKNOWN_STATIONS
            * (model.targets().size()
                - history().stations().size()
                - model.outages().absent().cardinality()
                + model.outages().silent().cardinality())
            / model.targets().size());
    doubts.put("stations change over time", CHANGE);
    return doubts;
  }

  @Override
  public Optional<Outlook> at(List<Site> places) {
    return new RecordsModel(
            model.name(),
            model.estimate().with(places),
            model.outages(),
            model.times(),
            model.inputs(),
            model.use())
        .outlook();
  }

  @Override
  public List<Quantity> quantities(int sensors) {
    return several
        .map(all -> all.quantities(sensors))
        .orElseGet(
            () ->
                model.name().isEmpty()
                    ? List.of()
                    : List.of(
                        new Quantity(
                            model.name(),
                            model.with(RecordsModel.Use.REPLAY),
                            history().unit(),
                            1)));
  }

  private History history() {
    return model.estimate().history();
  }
}
