package org.outpost.geodata.layer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.text.Names;

/** Opens the layers that settings or options name, and collects warnings, each once. */
public final class LayerInputs {
  private final Set<String> warnings = new LinkedHashSet<>();

  /** The keys that name a file and say how to read it. */
  public interface Source {
    Path file();

    @Nullable String layer();

    @Nullable String crs();

    @Nullable List<String> missing();
  }

  /** Reads a file as the options {@code --layer} and {@code --crs} say. */
  public static Layer fromOptions(
      Path file, @Nullable String layer, @Nullable String crs, MissingCodes missing) {
    Crs own = crs == null ? null : PlacedErrors.at("--crs", () -> Crs.parse(crs));
    return Layers.read(file, layer, own, missing);
  }

  /** Parses the {@code crs} under a settings key, which a refusal names. */
  public static Crs crs(String key, String text) {
    try {
      return Crs.parse(text);
    } catch (InputException e) {
      throw new SettingException(key + ".crs", String.valueOf(e.getMessage()));
    }
  }

  /** Reads the layer that the keys under the given one name. */
  public Layer read(
      String key,
      Path file,
      @Nullable String layer,
      @Nullable String crs,
      @Nullable List<String> missing) {
    Crs own = crs == null ? null : crs(key, crs);
    return noted(Layers.read(file, layer, own, MissingCodes.of(missing)));
  }

  /** The same, in another coordinate system. */
  public Layer read(String key, Source keys, Crs target) {
    return project(read(key, keys.file(), keys.layer(), keys.crs(), keys.missing()), target);
  }

  /** As {@code read}, where the path may also be a .ssn folder, with a file for each layer. */
  public Layer readWithin(
      String key,
      Path path,
      @Nullable String layer,
      @Nullable String crs,
      @Nullable List<String> missing) {
    return Files.isDirectory(path)
        ? read(key, inFolder(key, path, layer == null ? "" : layer), null, crs, missing)
        : read(key, path, layer, crs, missing);
  }

  /** The layer in another coordinate system. */
  public Layer project(Layer layer, Crs target) {
    return noted(layer.to(target));
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** SSN2 converts an old folder in place, so a GeoPackage is newer than a shapefile beside it. */
  private static Path inFolder(String key, Path folder, String wanted) {
    Map<String, Path> layers = new LinkedHashMap<>();
    FileNames.filesIn(folder).stream()
        .filter(file -> List.of(".gpkg", ".shp").contains(FileNames.extension(file)))
        .forEach(file -> layers.putIfAbsent(FileNames.stem(file), file));
    return Names.find(layers.keySet(), wanted, wanted.replaceFirst("(?i)\\.(gpkg|shp)$", ""))
        .map(layers::get)
        .orElseThrow(
            () ->
                new SettingException(
                    key,
                    "the folder %s has no layer %s; its layers are: %s. Name a .ssn folder and a layer in it, or a file."
                        .formatted(folder, Names.quote(wanted), Names.list(layers.keySet()))));
  }

  private Layer noted(Layer layer) {
    warnings.addAll(layer.warnings());
    return layer;
  }
}
