package org.outpost.geodata.layer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.TableFile;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.TextFiles;

/** Opens a layer in whichever format its file's extension names. */
public final class Layers {
  /** Beyond any map, and far below where squared distances overflow. */
  private static final double FARTHEST = 1e15;

  private Layers() {}

  /**
   * Reads GeoJSON, a GeoPackage, a shapefile or a table.
   *
   * @param layer the GeoPackage's table or the workbook's sheet; other formats ignore this
   * @param crs the CRS to use in place of the file's own
   */
  public static Layer read(Path file, @Nullable String layer, @Nullable Crs crs) {
    return read(file, layer, crs, MissingCodes.UNSTATED);
  }

  /** The same, without the values that the user names as missing. */
  public static Layer read(
      Path file, @Nullable String layer, @Nullable Crs crs, MissingCodes missing) {
    InputFiles.check(file);
    return checkDatum(
        checkCoordinates(
            InputFiles.inMemory(file, () -> open(file, layer, crs, missing).without(missing))));
  }

  /**
   * The files that make up a data set, sorted: a shapefile's parts, a GeoPackage with any pending
   * journal, a folder's files, or itself.
   */
  public static List<Path> files(Path path) {
    if (Files.isDirectory(path)) {
      return FileNames.filesIn(path);
    }
    Stream<Path> parts =
        switch (FileNames.extension(path)) {
          case ".shp" ->
              Stream.of(".shx", ".dbf", ".prj", ".cpg")
                  .flatMap(extension -> FileNames.sibling(path, extension).stream());
          case ".gpkg" -> SqliteFile.journals(path).stream();
          default -> Stream.empty();
        };
    return Stream.concat(Stream.of(path), parts).sorted().toList();
  }

  /**
   * The layer's attributes as a table, with a row for each feature.
   *
   * @param sheet the one that the layer was read from
   */
  public static TableFile table(Layer layer, @Nullable String sheet) {
    if (isTable(layer.path())) {
      return TableFile.open(layer.path(), sheet);
    }
    List<String> names = layer.columns();
    List<List<String>> rows =
        layer.features().stream()
            .map(Feature::attributes)
            .map(
                row ->
                    names.stream().map(name -> Feature.text(row.getOrDefault(name, ""))).toList())
            .toList();
    return TableFile.of(
        layer.path(), names, rows, layer.features().stream().map(Feature::place).toList());
  }

  private static boolean isTable(Path file) {
    return List.of(".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")
        .contains(FileNames.extension(file));
  }

  private static Layer open(
      Path file, @Nullable String layer, @Nullable Crs crs, MissingCodes missing) {
    if (isTable(file)) {
      return TableReader.read(file, layer, crs, missing);
    }
    return switch (FileNames.extension(file)) {
      case ".geojson", ".json" -> checkEncoding(GeoJsonReader.read(file, crs));
      case ".gpkg" -> GeoPackageReader.read(file, layer, crs);
      case ".shp" -> ShapefileReader.read(file, crs);
      case ".zip" ->
          throw new InputException(
              file + ": this is an archive. Unpack it, and name a file in it.");
      default ->
          throw new InputException(
              file
                  + ": this kind of file is not supported. Use .geojson, .json, .gpkg, .shp,"
                  + " .csv, .tsv, .txt or .xlsx.");
    };
  }

  private static Layer checkEncoding(Layer layer) {
    return TextFiles.encodingDoubt(layer.path()).map(layer::warn).orElse(layer);
  }

  private static Layer checkDatum(Layer layer) {
    return layer.crs().lacksDatumShift()
        ? layer.warn(
            "the shift from the datum of '%s' to WGS 84 is unknown. Distances are right, but longitudes and latitudes, and data in other CRSs, may be some hundred metres off. Export the layer in a current CRS to avoid this."
                .formatted(layer.crs()))
        : layer;
  }

  private static void requireOnMap(Feature feature) {
    Envelope box = feature.geometry().getEnvelopeInternal();
    if (!box.isNull() && !new Envelope(-FARTHEST, FARTHEST, -FARTHEST, FARTHEST).covers(box)) {
      throw new InputException(
          feature.place()
              + ": a coordinate is over the limit of 1e15, as a code for a missing value may be."
              + " Correct it, or remove this feature.");
    }
  }

  private static Layer checkCoordinates(Layer layer) {
    Crs crs = layer.crs();
    if (crs.isGeographic()) {
      Degrees.require(layer.features());
      return layer;
    }
    layer.features().forEach(Layers::requireOnMap);
    if (crs.hasMetres() && !crs.isKnown()) {
      return layer.warn(
          ("the CRS '%s' cannot be placed on the Earth. Distances use its unit, but there are no"
                  + " longitudes and latitudes. To get them, export the layer in another CRS, or"
                  + " set `crs` if this one lacks its EPSG code.")
              .formatted(crs));
    } else if (crs.isKnown() && Degrees.seem(layer.features())) {
      return layer.warn(
          ("the coordinates look like degrees, but the CRS %s is projected. If they are degrees,"
                  + " set `crs` to EPSG:4326.")
              .formatted(crs));
    }
    return layer;
  }
}
