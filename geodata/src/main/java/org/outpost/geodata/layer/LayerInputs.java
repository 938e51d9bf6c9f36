package org.outpost.geodata.layer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Selection;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;

/** Opens the layers that settings name, and collects notes and warnings, each once. */
public final class LayerInputs {
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<List<Object>, String> notes = new LinkedHashMap<>();
  private final List<String> remarks = new ArrayList<>();

  /** The keys that say how to read a file. */
  public interface Keys {
    @Nullable String layer();

    @Nullable String crs();

    default @Nullable List<String> missing() {
      return null;
    }

    @Nullable Map<String, String> columns();

    @Nullable Map<String, List<String>> where();

    /** What they say together. A refusal names the given settings key. */
    default LayerOptions options(String key) {
      String text = crs();
      return new LayerOptions(
          layer(),
          text == null ? null : LayerInputs.crs(key, text),
          MissingCodes.of(missing()),
          Selection.of(columns(), where()));
    }
  }

  /** Those keys beside a file that must be given. */
  public interface Source extends Keys {
    Path file();
  }

  /** Parses the {@code crs} under a settings key, which a refusal names. */
  public static Crs crs(String key, String text) {
    try {
      return Crs.parse(text);
    } catch (InputException e) {
      throw new SettingException(key + ".crs", String.valueOf(e.getMessage()));
    }
  }

  /** Reads the layer that the keys under the given one name, in another coordinate system. */
  public Layer read(String key, Source keys, Crs target) {
    return project(read(key, keys.file(), keys.options(key)), target);
  }

  /** Reads a layer in its own system. The path may be a .ssn folder, with a file for each layer. */
  public Layer read(String key, Path path, LayerOptions options) {
    return noted(
        Files.isDirectory(path)
                && (options.layer() != null || FileNames.extension(path).equals(".ssn"))
            ? Layers.read(
                inFolder(key, path, Objects.requireNonNullElse(options.layer(), "")),
                options.of(null))
            : Layers.read(path, options));
  }

  /** Reads the layer whose coordinate system becomes the model's. */
  public Layer frame(String key, Path path, LayerOptions options) {
    Layer layer = noted(Extent.whole(read(key, path, options)));
    Extent.doubt(layer.crs(), Extent.of(layer), options.crs() != null)
        .ifPresent(doubt -> warn(layer.path() + ": " + doubt));
    return layer;
  }

  /** The layer in another coordinate system. */
  public Layer project(Layer layer, Crs target) {
    Layer moved = layer.to(target);
    warnings.addAll(moved.warnings());
    return moved;
  }

  /** Says how something else was read. */
  public void note(String sentence) {
    remarks.add(sentence);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** How each file was read. */
  public List<String> notes() {
    return Stream.concat(notes.values().stream(), remarks.stream()).distinct().toList();
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** SSN2 converts an old folder in place, so a GeoPackage is newer than a shapefile beside it. */
  private static Path inFolder(String key, Path folder, String wanted) {
    Map<String, Path> layers = new LinkedHashMap<>();
    InputFiles.filesIn(folder).stream()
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

  /** Takes in what there is to say of a layer. */
  public Layer noted(Layer layer) {
    return noted(layer, layer.account());
  }

  /** The same with a fuller account of how it was read. */
  public Layer noted(Layer layer, String account) {
    warnings.addAll(layer.warnings());
    notes.put(List.of(layer.path(), layer.name(), layer.features().size()), account);
    return layer;
  }
}
