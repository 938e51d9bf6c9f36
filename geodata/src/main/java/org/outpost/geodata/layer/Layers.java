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
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.OtherFormats;
import org.outpost.geodata.text.TextFiles;

/** Opens a layer in whichever format its file's extension names. */
public final class Layers {
  /** Beyond any map, and far below where squared distances overflow. */
  private static final double FARTHEST = 1e15;

  private Layers() {}

  /** Reads every feature, with no codes for missing values. */
  public static Layer read(Path file, @Nullable String layer, @Nullable Crs crs) {
    return read(file, new LayerOptions(layer, crs, MissingCodes.UNSTATED, Selection.ALL));
  }

  /** Reads GeoJSON, KML, a GeoPackage, a shapefile, a table, or an archive of one. */
  public static Layer read(Path file, LayerOptions options) {
    OtherFormats.refuse(file);
    return checkDatum(
        checkCoordinates(
            InputFiles.inMemory(file, () -> open(file, options).without(options.missing()))));
  }

  /**
   * The files that make up a data set, sorted: a shapefile's parts, a GeoPackage with any pending
   * journal, a folder's files, or itself.
   */
  public static List<Path> files(Path path) {
    if (Files.isDirectory(path)) {
      return InputFiles.filesIn(path);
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

  private static Layer open(Path file, LayerOptions options) {
    Selection selection = options.selection();
    return switch (FileNames.extension(file)) {
      case ".csv", ".tsv", ".txt", ".rdb", ".dat", ".xlsx", ".xlsm", ".xls" ->
          TableReader.read(file, options);
      case ".geojson", ".json" ->
          LayerSelection.from(checkEncoding(GeoJsonReader.read(file, options.crs())), selection);
      case ".gpkg" ->
          LayerSelection.from(
              GeoPackageReader.read(file, options.layer(), options.crs()), selection);
      case ".shp" -> LayerSelection.from(ShapefileReader.read(file, options.crs()), selection);
      case ".kml" -> LayerSelection.from(KmlReader.read(file, options), selection);
      case ".zip", ".kmz" -> Zipped.read(file, options, Layers::open);
      default ->
          throw new InputException(
              file
                  + ": this kind of file is not supported. Use .geojson, .json, .gpkg, .shp, .kml,"
                  + " .kmz, .zip, .csv, .tsv, .txt, .rdb or .xlsx.");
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
