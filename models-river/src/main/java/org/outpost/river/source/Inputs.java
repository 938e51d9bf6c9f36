package org.outpost.river.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.text.Names;
import org.outpost.river.network.Troubles;

/** Opens the layers that the settings name, and passes on their warnings. */
public final class Inputs {
  private final Troubles troubles;

  public Inputs(Troubles troubles) {
    this.troubles = troubles;
  }

  /**
   * Reads a file, or a layer of a GeoPackage or of a .ssn folder.
   *
   * @param key the settings key to blame
   * @param crs the coordinate system to use in place of the file's own
   */
  public Layer read(
      String key,
      Path path,
      @Nullable String layer,
      @Nullable String crs,
      @Nullable List<String> missing) {
    MissingCodes codes = MissingCodes.of(missing);
    Crs given = crs == null ? null : parse(key, crs);
    return noted(
        Files.isDirectory(path)
            ? Layers.read(inFolder(key, path, layer), null, given, codes)
            : Layers.read(path, layer, given, codes));
  }

  /** The layer in another coordinate system. */
  public Layer project(Layer layer, Crs crs) {
    return noted(layer.to(crs));
  }

  private Layer noted(Layer layer) {
    layer.warnings().forEach(troubles::note);
    return layer;
  }

  private static Crs parse(String key, String text) {
    try {
      return Crs.parse(text);
    } catch (InputException e) {
      throw new SettingException(key + ".crs", String.valueOf(e.getMessage()));
    }
  }

  /** SSN2 converts an old folder in place, so a GeoPackage is newer than a shapefile beside it. */
  private static Path inFolder(String key, Path folder, @Nullable String layer) {
    Map<String, Path> layers = new LinkedHashMap<>();
    for (Path file : Layers.files(folder)) {
      String name = String.valueOf(file.getFileName());
      String lower = name.toLowerCase(Locale.ROOT);
      if (lower.endsWith(".gpkg") || lower.endsWith(".shp")) {
        layers.putIfAbsent(name.substring(0, name.lastIndexOf('.')), file);
      }
    }
    String wanted = layer == null ? "" : layer;
    return Names.find(layers.keySet(), wanted, wanted.replaceFirst("(?i)\\.(gpkg|shp)$", ""))
        .map(layers::get)
        .orElseThrow(
            () ->
                new SettingException(
                    key,
                    "the folder %s has no layer %s; its layers are: %s. Name a .ssn folder and a layer in it, or a file."
                        .formatted(folder, Names.quote(wanted), Names.list(layers.keySet()))));
  }
}
