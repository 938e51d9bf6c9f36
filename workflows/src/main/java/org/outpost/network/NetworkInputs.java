package org.outpost.network;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.model.Outlook;
import org.outpost.constraint.ConstraintKeys.LayerKeys;
import org.outpost.document.Node;
import org.outpost.experiment.Experiment;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.LayerOptions;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.recording.ReadOptions;
import org.outpost.geodata.recording.ReadPlan;
import org.outpost.geodata.recording.ReadingsReader;
import org.outpost.geodata.recording.Recording;
import org.outpost.geodata.recording.StationTable;
import org.outpost.geodata.recording.Timeline;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.Names;
import org.outpost.job.FileOptions;
import org.outpost.job.Invocation;
import org.outpost.job.Options;
import org.outpost.result.Json;

/** An experiment, and real readings of its stations for each quantity that it models. */
public final class NetworkInputs {
  private final List<Path> files;
  private final Experiment experiment;
  private final Recording recording;
  private final NetworkStations stations;
  private final Optional<Layer> sites;
  private final List<Quantity> quantities = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /**
   * One thing that is measured.
   *
   * @param name no text where the model has only one
   * @param experiment the experiment with the model of this alone
   * @param unit turns errors on that model's scale into the quantity's own
   */
  public record Quantity(
      String name, Experiment experiment, double unit, StationReadings measured) {}

  /**
   * Reads the experiment and the readings. It takes the options that are left, and refuses any that
   * it does not know.
   *
   * @param choosing whether sensors are to be chosen among the stations
   * @throws InputException with the place and the fix, if they do not go together
   */
  public NetworkInputs(Invocation call, Node document, boolean choosing) {
    Options options = call.options();
    List<Path> data = options.paths("data");
    Optional<Path> sitesFile = options.path("sites");
    Optional<Path> stationsFile = options.path("stations");
    boolean log = options.isOn("log");
    FileOptions form = FileOptions.of(options, null);
    options.refuseOthers();
    this.files =
        call.filesAnd(
            Stream.of(data.stream(), sitesFile.stream(), stationsFile.stream())
                .flatMap(Function.identity())
                .toList());
    ReadOptions reading = form.readings(sitesFile.isPresent() || stationsFile.isPresent());
    List<TableFile> tables = ReadingsReader.open(data, reading);
    this.sites = sitesFile.map(file -> form.sites(file, tables));
    Optional<LayerKeys> listed =
        stationsFile.map(file -> stationKeys(file, form, tables, sitesFile.isEmpty()));
    Experiment asWritten = Experiment.of(document, call.plugins());
    List<String> ids =
        listed
            .map(keys -> StationTable.namesIn(Layers.read(keys.file(), keys.options("stations"))))
            .orElseGet(() -> StationTable.of(asWritten.model().targets()).ids());
    this.recording =
        new ReadingsReader(tables, reading, ReadPlan.SOUND.at(ids))
            .read(call.resources().memory(), () -> {});
    NetworkStations found =
        NetworkStations.of(
            asWritten,
            listed,
            recording,
            choosing ? asWritten.constraints()::locate : asWritten.model().domain()::locate,
            !choosing,
            sitesFile.filter(any -> !choosing).map(file -> stationKeys(file, form, tables, true)));
    this.experiment =
        found
            .asCandidates()
            .filter(
                any ->
                    choosing
                        && asWritten.configuration().keys().candidates() == null
                        && !found.includes(asWritten.model().domain().candidates()))
            .map(change -> Experiment.of(change.applyTo(document), call.plugins()))
            .orElse(asWritten);
    this.stations =
        experiment.equals(asWritten)
            ? found
            : NetworkStations.of(
                experiment,
                listed,
                recording,
                experiment.constraints()::locate,
                false,
                Optional.empty());
    warnings.addAll(experiment.warnings());
    warnings.addAll(recording.warnings());
    readQuantities(log, choosing);
  }

  /** Every file that is read. */
  public List<Path> files() {
    return files;
  }

  public Experiment experiment() {
    return experiment;
  }

  public Recording recording() {
    return recording;
  }

  public NetworkStations stations() {
    return stations;
  }

  /** The points of {@code --sites}. */
  public Optional<Layer> sites() {
    return sites;
  }

  /** Those of the model's quantities that have readings; one or more. */
  public List<Quantity> quantities() {
    return quantities;
  }

  /** Whether the model has several quantities. */
  public boolean hasSeveral() {
    return !quantities.get(0).name().isEmpty();
  }

  public List<String> warnings() {
    return warnings.stream().distinct().toList();
  }

  public List<String> notes() {
    return Stream.concat(experiment.notes().stream(), recording.notes().stream()).toList();
  }

  /** The readings' file and times, as a result has them. */
  public ObjectNode describe() {
    Timeline timeline = recording.timeline();
    return Json.object()
        .put("path", recording.file().toString())
        .put("times", timeline.times())
        .put("first", timeline.first())
        .put("last", timeline.last());
  }

  private void readQuantities(boolean log, boolean lenient) {
    List<Outlook.Quantity> known = experiment.quantities(1);
    List<String> read = stations.table().quantitiesIn(recording);
    List<String> names = known.stream().map(Outlook.Quantity::name).toList();
    List<String> unknown =
        read.stream()
            .filter(name -> !known.isEmpty() && Names.find(names, name).isEmpty())
            .toList();
    // A backtest's file may call its one quantity by another name.
    boolean renamed = lenient && known.size() == 1 && read.size() == 1;
    if (!unknown.isEmpty() && unknown.equals(read) && !renamed) {
      throw new InputException(
          "%s: the model has no history of %s, only of %s. Name the readings as the history does, or give a history of them."
              .formatted(recording.file(), Names.list(read), Names.list(names)));
    }
    if (known.size() > 1 && read.isEmpty()) {
      throw new InputException(
          "%s: it does not say which of %s it holds. Give it the columns time, station and one for each quantity, or choose one under 'model.quantities'."
              .formatted(recording.file(), Names.list(names)));
    }
    if (!unknown.isEmpty()) {
      warnings.add(
          "%s: the model has no history of %s, so those readings are %s."
              .formatted(
                  recording.file(),
                  Names.list(unknown),
                  renamed ? "taken as " + Names.list(names) : "left out"));
    }
    if (known.size() < 2) {
      Recording own =
          names.stream()
              .flatMap(name -> Names.find(read, name).stream())
              .filter(any -> read.size() > 1)
              .findFirst()
              .map(recording::only)
              .orElse(recording);
      quantities.add(
          new Quantity(
              "",
              experiment,
              1,
              new StationReadings(
                  own, stations, experiment.model().outlook(), log, warnings::add)));
      return;
    }
    for (Outlook.Quantity one : known) {
      Names.find(read, one.name())
          .ifPresentOrElse(
              name ->
                  quantities.add(
                      new Quantity(
                          one.name(),
                          experiment.with(one.model()),
                          one.unit(),
                          new StationReadings(
                              recording.only(name),
                              stations,
                              one.model().outlook(),
                              log,
                              warnings::add))),
              () ->
                  warnings.add(
                      "%s: it has no readings of %s, which is left out."
                          .formatted(recording.file(), Names.quote(one.name()))));
    }
  }

  /**
   * How to read {@code --stations}. Beside {@code --sites}, the options that choose rows, a layer
   * or a coordinate system are that file's.
   */
  private static LayerKeys stationKeys(
      Path file, FileOptions form, List<TableFile> tables, boolean alone) {
    LayerOptions all = form.sites();
    Selection named = Selection.of(all.selection().columns(), null).allowingAbsent(column -> true);
    Layer layer =
        alone
            ? form.sites(file, tables)
            : Layers.read(file, new LayerOptions(null, null, all.missing(), named));
    Map<String, String> columns = new LinkedHashMap<>(all.selection().columns());
    columns.values().removeIf(column -> layer.findColumn(column).isEmpty());
    Map<String, List<String>> where = new LinkedHashMap<>(all.selection().where());
    where.keySet().removeIf(column -> !alone || layer.findColumn(column).isEmpty());
    Crs crs = alone ? all.crs() : null;
    return new LayerKeys(
        file,
        alone ? all.layer() : null,
        crs == null ? null : crs.text(),
        null,
        columns.isEmpty() ? null : columns,
        where.isEmpty() ? null : where);
  }
}
