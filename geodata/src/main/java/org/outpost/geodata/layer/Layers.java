package org.outpost.geodata.layer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.geodata.GeoDataException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.text.InputFiles;

/** Opens a layer in whichever format its file's extension names. */
public final class Layers {
  private Layers() {}

  /**
   * Reads GeoJSON, a GeoPackage, a shapefile or a table.
   *
   * @param layer the table to read from a GeoPackage; the other formats hold one and ignore this
   * @param crs the CRS to use in place of the file's own
   */
  public static Layer read(Path file, @Nullable String layer, @Nullable Crs crs) {
    InputFiles.check(file);
    return checkCrs(
        switch (FileNames.extension(file)) {
          case ".geojson", ".json" -> GeoJsonReader.read(file, crs);
          case ".csv", ".tsv", ".txt" -> TableReader.read(file, crs);
          default ->
              throw new GeoDataException(
                  file
                      + ": this kind of file is not supported. Use .geojson, .json, .gpkg, .shp,"
                      + " .csv, .tsv or .txt.");
        });
  }

  /**
   * The files that make up a data set, sorted: a shapefile's parts, a folder's files, or itself.
   */
  public static List<Path> files(Path path) {
    if (Files.isDirectory(path)) {
      return FileNames.filesIn(path);
    }
    if (!FileNames.extension(path).equals(".shp")) {
      return List.of(path);
    }
    Stream<Path> parts =
        Stream.of(".shx", ".dbf", ".prj", ".cpg")
            .flatMap(extension -> FileNames.sibling(path, extension).stream());
    return Stream.concat(Stream.of(path), parts).sorted().toList();
  }

  private static Layer checkCrs(Layer layer) {
    Crs crs = layer.crs();
    if (crs.isGeographic()) {
      Degrees.require(layer.features());
    } else if (crs.hasMetres() && !crs.isKnown()) {
      return layer.warn(
          ("the CRS '%s' cannot be placed on the Earth. Distances use its unit, but there are no"
                  + " longitudes and latitudes. Set `crs` to its EPSG code to get them.")
              .formatted(crs));
    } else if (crs.isKnown()
        && Degrees.fit(layer.features())
        && layer.features().stream().anyMatch(feature -> !feature.geometry().isEmpty())) {
      return layer.warn(
          ("the coordinates look like degrees, but the CRS %s is projected. If they are degrees,"
                  + " set `crs` to EPSG:4326.")
              .formatted(crs));
    }
    return layer;
  }
}
