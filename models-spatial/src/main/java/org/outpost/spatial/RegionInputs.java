package org.outpost.spatial;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.api.settings.SettingException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.Layer;
import org.outpost.geodata.layer.Layers;
import org.outpost.geodata.table.MissingCodes;

/** Opens the layers that the settings name, and collects their warnings. */
final class RegionInputs {
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Reads the layer that the keys under the given one name. */
  Layer read(String key, Path file, @Nullable String layer, @Nullable String crs) {
    return noted(Layers.read(file, layer, crs == null ? null : crs(key, crs)));
  }

  /** The same, in the region's coordinates. */
  Layer read(String key, GaussianProcess.FileKeys keys, Region region) {
    Crs own = keys.crs() == null ? null : crs(key, keys.crs());
    return noted(
        Layers.read(keys.file(), keys.layer(), own, MissingCodes.of(keys.missing()))
            .to(region.crs()));
  }

  static Crs crs(String key, String text) {
    try {
      return Crs.parse(text);
    } catch (InputException e) {
      throw new SettingException(key + ".crs", String.valueOf(e.getMessage()));
    }
  }

  /** Refuses a key that would go unread. */
  static void refuseWithoutFile(String key, @Nullable Object value) {
    if (value != null) {
      throw new SettingException(key, "this key describes a 'file', and there is none; remove it");
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  private Layer noted(Layer layer) {
    warnings.addAll(layer.warnings());
    return layer;
  }
}
