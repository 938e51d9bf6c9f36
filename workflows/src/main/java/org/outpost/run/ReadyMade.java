package org.outpost.run;

import java.util.List;
import org.outpost.api.Plugin;
import org.outpost.api.Step;
import org.outpost.plugin.Kind;

/** Offers a step that already exists as a plugin without settings. */
record ReadyMade(String id, Step step) implements Plugin<Plugin.NoSettings, Step> {
  Kind kind() {
    List<Kind> kinds = Kind.steps().stream().filter(k -> k.step().isInstance(step)).toList();
    if (kinds.size() != 1) {
      throw new IllegalArgumentException(
          "'%s' must implement one of the six SPIs, but implements %s".formatted(id, kinds));
    }
    return kinds.get(0);
  }

  @Override
  public Step create(NoSettings settings) {
    return step;
  }
}
