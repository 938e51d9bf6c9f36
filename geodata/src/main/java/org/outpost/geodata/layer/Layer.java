package org.outpost.geodata.layer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.Ids;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Sentinels;

/**
 * The features of one file, or of one table in a GeoPackage.
 *
 * @param warnings doubts that the user should see, each naming the file
 * @param missing what the user has said of codes for missing values
 * @param notes how the file was read, in clauses
 * @param table the table whose rows the features are, if there is one
 */
public record Layer(
    Path path,
    String name,
    Crs crs,
    List<Feature> features,
    List<String> warnings,
    MissingCodes missing,
    List<String> notes,
    Optional<TableFile> table) {
  public Layer {
    features = List.copyOf(features);
    warnings = List.copyOf(warnings);
  }

  /** A layer of whose codes the user has said nothing. */
  public Layer(Path path, String name, Crs crs, List<Feature> features, List<String> warnings) {
    this(path, name, crs, features, warnings, MissingCodes.UNSTATED, List.of(), Optional.empty());
  }

  /** This layer in another CRS. If either is {@link Crs#NONE}, the coordinates stay as they are. */
  public Layer to(Crs target) {
    if (target.equals(crs)) {
      return this;
    }
    UnaryOperator<Coordinate> transform =
        PlacedErrors.at(path.toString(), () -> crs.transformTo(target));
    List<Feature> moved = new ArrayList<>(features.size());
    for (Feature feature : features) {
      Geometry geometry =
          PlacedErrors.at(feature.place(), () -> Geometries.map(feature.geometry(), transform));
      moved.add(new Feature(feature.id(), feature.place(), geometry, feature.attributes()));
    }
    if (target.isGeographic()) {
      Degrees.require(moved);
    }
    Layer layer = new Layer(path, name, target, moved, warnings, missing, notes, table);
    if (!crs.hasMetres() && target.isKnown() && !target.isGeographic() && Degrees.seem(features)) {
      return layer.warn(
          ("the coordinates look like degrees, but are taken to be in %s like the other data. If"
                  + " they are degrees, name the columns lon and lat, or set `crs` to EPSG:4326.")
              .formatted(target));
    }
    return crs.isGeographic() && !target.hasMetres()
        ? layer.warn(
            "its longitudes and latitudes are used as plain x and y, because the other data have"
                + " no CRS. If those are on a map, set `crs`.")
        : layer;
  }

  /** The attributes that at least one feature has, in order of appearance. */
  public List<String> columns() {
    Set<String> columns = new LinkedHashSet<>();
    features.forEach(feature -> columns.addAll(feature.attributes().keySet()));
    return List.copyOf(columns);
  }

  /** The column that matches the earliest of these names, ignoring case. */
  public Optional<String> findColumn(String... names) {
    return Names.find(columns(), names);
  }

  /**
   * The column that names the features: the first of the preferred ones, or else one that is
   * {@linkplain Ids named like one}, and gives each place a name of its own.
   */
  public Optional<String> idColumn(String... preferred) {
    return findColumn(preferred)
        .or(() -> Ids.among(columns()).stream().filter(this::namesPlaces).findFirst());
  }

  /**
   * A feature's name in that column. Without one, the file's own ids count, unless they are 1, 2,
   * 3.
   */
  public Function<Feature, Optional<String>> ids(Optional<String> column) {
    boolean own =
        column.isEmpty()
            && !FileNames.extension(path).equals(".shp")
            && IntStream.range(0, features.size())
                .anyMatch(i -> !features.get(i).id().equals(Integer.toString(i + 1)));
    return feature -> own ? Optional.of(feature.id()) : feature.findText(column);
  }

  /** How the file was read, in a sentence. */
  public String account() {
    String system = crs.hasMetres() ? " in " + crs : " in the model's coordinates";
    return Stream.concat(
            Stream.of(
                path
                    + ": "
                    + features.size()
                    + (features.size() == 1 ? " feature" : " features")
                    + system),
            notes.stream())
        .distinct()
        .collect(Collectors.joining("; ", "", "."));
  }

  /** With more to say of how it was read. */
  public Layer noting(List<String> clauses) {
    return new Layer(
        path,
        name,
        crs,
        features,
        warnings,
        missing,
        Stream.concat(notes.stream(), clauses.stream()).toList(),
        table);
  }

  /** With other features in place of these. */
  public Layer with(List<Feature> others) {
    return new Layer(path, name, crs, others, warnings, missing, notes, Optional.empty());
  }

  /** The attributes as a table, with a row for each feature. */
  public TableFile asTable() {
    return table.orElseGet(
        () -> {
          List<String> names = columns();
          List<List<String>> rows =
              features.stream()
                  .map(Feature::attributes)
                  .map(
                      row ->
                          names.stream()
                              .map(column -> Feature.text(row.getOrDefault(column, "")))
                              .toList())
                  .toList();
          return TableFile.of(path, names, rows, features.stream().map(Feature::place).toList());
        });
  }

  /**
   * The feature's finite number in a column, which may be stored as text; or its {@link
   * Feature#indicator}. A sentinel such as -9999 is the user's error.
   */
  public double number(Feature feature, String column) {
    OptionalDouble indicator = Feature.indicator(feature.attributes(), column);
    if (indicator.isPresent() && Names.find(feature.attributes().keySet(), column).isEmpty()) {
      return indicator.getAsDouble();
    }
    String name =
        Names.find(feature.attributes().keySet(), column)
            .orElseThrow(() -> absent(feature, column));
    double value =
        findNumber(feature, name)
            .orElseThrow(
                () ->
                    fault(
                        feature,
                        column,
                        Names.quote(String.valueOf(feature.attributes().get(name)))
                            + " is not a finite number. Write it like 1234.5."));
    if (!missing.isStated()
        && Sentinels.isCode(value)
        && Sentinels.standsApart(
            value, features.stream().flatMapToDouble(other -> findNumber(other, name).stream()))) {
      throw fault(feature, column, Sentinels.advice(value));
    }
    return value;
  }

  /** The same for a weight or a cost. A negative one is refused with the words given for it. */
  public double amount(Feature feature, String column, DoubleFunction<String> ifNegative) {
    double value = number(feature, column);
    if (value < 0) {
      throw fault(feature, column, ifNegative.apply(value));
    }
    return value;
  }

  /** This layer without the values that the codes name. An id is a name, whatever it is. */
  Layer without(MissingCodes codes) {
    if (!codes.isStated()) {
      return this;
    }
    List<Feature> kept = new ArrayList<>(features.size());
    for (Feature feature : features) {
      Map<String, Object> attributes = new LinkedHashMap<>(feature.attributes());
      attributes
          .entrySet()
          .removeIf(
              entry -> !entry.getKey().equalsIgnoreCase("id") && codes.names(entry.getValue()));
      kept.add(new Feature(feature.id(), feature.place(), feature.geometry(), attributes));
    }
    return new Layer(path, name, crs, kept, warnings, codes, notes, table);
  }

  Layer warn(String doubt) {
    List<String> all = new ArrayList<>(warnings);
    all.add(path + ": " + doubt);
    return new Layer(path, name, crs, features, all, missing, notes, table);
  }

  private boolean namesPlaces(String column) {
    Map<Object, Geometry> places = new HashMap<>();
    return features.stream()
        .allMatch(
            one ->
                one.attributes().containsKey(column)
                    && places
                        .computeIfAbsent(one.attributes().get(column), id -> one.geometry())
                        .equalsExact(one.geometry()));
  }

  private static OptionalDouble findNumber(Feature feature, String name) {
    return Feature.number(feature.attributes().getOrDefault(name, ""));
  }

  private static InputException fault(Feature feature, String column, String words) {
    return new InputException(feature.place() + ", column " + Names.quote(column) + ": " + words);
  }

  private InputException absent(Feature feature, String column) {
    return new InputException(
        findColumn(column).isPresent()
            ? "%s, column %s: the value is missing. Fill it in or remove the feature."
                .formatted(feature.place(), Names.quote(column))
            : "%s: there is no column %s with values. The columns are: %s."
                .formatted(path, Names.quote(column), Names.list(columns())));
  }

  /** With a word on the column that names the features, unless that is plainly 'id'. */
  public Layer notingIds(Optional<String> column) {
    return noting(
        column.stream()
            .filter(own -> !own.equals("id"))
            .map(own -> "id from " + Names.quote(own))
            .toList());
  }
}
