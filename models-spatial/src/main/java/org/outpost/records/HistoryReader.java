package org.outpost.records;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.outpost.api.Model;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.layer.Feature;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerInputs;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.StationTable;
import org.outpost.geodata.text.Names;

/** Reads the stations and their history, and makes a model of each quantity. */
final class HistoryReader {
  private final Records.Settings settings;
  private final LayerInputs inputs = new LayerInputs();
  private final Recording recording;
  private final StationTable table;
  private final StationDomain stations;

  HistoryReader(Records.Settings settings) {
    this.settings = settings;
    Layer layer =
        inputs.frame(
            "stations", settings.stations().file(), settings.stations().options("stations"));
    StationDomain.requireFew(layer);
    this.recording = settings.history().read(StationTable.namesIn(layer));
    this.table = StationTable.of(layer, recording.names(), true);
    inputs.noted(layer, table.notes().get(0));
    recording.warnings().forEach(inputs::warn);
    recording.notes().forEach(inputs::note);
    this.stations = StationDomain.of(table, layer.crs());
  }

  Model model() {
    List<Records.QuantityKeys> quantities = quantities();
    List<History> histories = quantities.stream().map(this::history).toList();
    Set<Station> known =
        histories.stream()
            .flatMap(history -> history.stations().stream())
            .collect(Collectors.toSet());
    warn(
        settings.history().file().toString(),
        "have under "
            + History.FEWEST_READINGS
            + " readings, or only equal ones, so they count as new sites and are modelled from"
            + " their neighbours",
        station -> !known.contains(station));
    Function<Station, OptionalDouble> reliability = reliability();
    List<RecordsModel> parts = new ArrayList<>();
    for (History history : histories) {
      BitSet absent = new BitSet();
      known.forEach(station -> absent.set(station.index()));
      history.stations().forEach(station -> absent.clear(station.index()));
      HistoryEstimate estimate =
          new HistoryEstimate(stations, histories.size() > 1 ? history.standardised() : history);
      Outages outages = Outages.of(estimate, absent, reliability);
      String name = quantities.get(parts.size()).name();
      warn(
          source(name),
          "have fallen silent, and are taken to stay so; if they will be mended, set 'reliability:"
              + " mended'",
          station -> outages.silent().get(station.index()) && reliability.apply(station).isEmpty());
      parts.add(
          new RecordsModel(
              name, estimate, outages, settings.times(), inputs, RecordsModel.Use.REPLAY));
    }
    return parts.size() == 1
        ? parts.get(0)
        : SeveralQuantities.of(
            parts, quantities.stream().map(Records.QuantityKeys::weight).toList());
  }

  /** The quantities to model, under the history's names. One that has no name has no text. */
  private List<Records.QuantityKeys> quantities() {
    List<String> found = table.quantitiesIn(recording);
    List<Records.QuantityKeys> wanted = settings.quantities();
    if (wanted == null) {
      return (found.isEmpty() ? List.of("") : found)
          .stream().map(name -> new Records.QuantityKeys(name, 1, null)).toList();
    }
    List<Records.QuantityKeys> chosen =
        wanted.stream()
            .map(
                one ->
                    new Records.QuantityKeys(
                        Names.find(found, one.name())
                            .orElseThrow(
                                () ->
                                    new SettingException(
                                        "quantities",
                                        "%s has no history of %s. Its quantities are: %s"
                                            .formatted(
                                                settings.history().file(),
                                                Names.quote(one.name()),
                                                Names.list(found)))),
                        one.weight(),
                        one.transform()))
            .toList();
    if (chosen.isEmpty()
        || chosen.stream().map(Records.QuantityKeys::name).distinct().count() < chosen.size()
        || chosen.stream().anyMatch(one -> one.weight() == 0)) {
      throw new SettingException(
          "quantities", "name one or more, each once and with a weight above 0");
    }
    return chosen;
  }

  private History history(Records.QuantityKeys quantity) {
    Recording own =
        table.quantitiesIn(recording).size() > 1 ? recording.only(quantity.name()) : recording;
    return History.of(
        settings,
        Objects.requireNonNullElse(quantity.transform(), settings.transform()),
        source(quantity.name()),
        stations,
        own,
        table.tracksIn(own, inputs::warn));
  }

  private String source(String quantity) {
    return settings.history().file()
        + (table.quantitiesIn(recording).size() > 1 ? ", " + Names.quote(quantity) : "");
  }

  /** The share of readings that the user expects of each station. Without one, its history says. */
  private Function<Station, OptionalDouble> reliability() {
    String given = settings.reliability();
    if (given == null || given.equals("history")) {
      return station -> OptionalDouble.empty();
    }
    OptionalDouble number = given.equals("mended") ? OptionalDouble.of(1) : Feature.number(given);
    if (number.isPresent()) {
      OptionalDouble all = share(given.equals("mended") ? "1" : given, "it");
      return station -> all;
    }
    String column =
        Names.find(
                stations.all().stream()
                    .flatMap(one -> one.attributes().keySet().stream())
                    .distinct()
                    .toList(),
                given)
            .orElseThrow(
                () ->
                    new SettingException(
                        "reliability",
                        "%s has no column %s. Give history, mended, a share such as 0.9, or a column of such shares"
                            .formatted(settings.stations().file(), Names.quote(given))));
    return station ->
        station.attributes().containsKey(column)
            ? share(
                Objects.requireNonNull(station.attributes().get(column)),
                "that of station " + Names.quote(station.name()))
            : OptionalDouble.empty();
  }

  private static OptionalDouble share(Object given, String whose) {
    OptionalDouble share = Feature.number(given);
    if (!(share.orElse(-1) >= 0 && share.orElse(-1) <= 1)) {
      throw new SettingException(
          "reliability",
          "%s is %s. Give a share from 0 to 1, such as 0.9 for 90 %% of the readings"
              .formatted(whose, Names.quote(Feature.text(given))));
    }
    return share;
  }

  private void warn(String source, String what, Predicate<Station> which) {
    List<String> names = stations.all().stream().filter(which).map(Station::name).toList();
    if (!names.isEmpty()) {
      inputs.warn("%s: these stations %s: %s.".formatted(source, what, Names.list(names)));
    }
  }
}
