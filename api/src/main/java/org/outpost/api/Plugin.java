package org.outpost.api;

import java.util.ServiceLoader;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.SettingException;

/**
 * Makes one step of the method from its settings. A plugin implements the {@code Provider} of one
 * of the SPIs, has a public constructor without parameters, and is listed for {@link
 * ServiceLoader}. A {@link Doc} on the class describes it.
 *
 * @param <S> the settings record, whose components are the plugin's keys in snake_case
 * @param <T> the SPI
 */
public interface Plugin<S extends Record, T extends Step> {
  /** The name that experiment files use, such as {@code far-from-median}. */
  String id();

  /**
   * Makes the step. The settings have passed the checks that their annotations state.
   *
   * @throws SettingException if the settings cannot be used
   */
  T create(S settings);

  /** The settings of a plugin that has none. */
  record NoSettings() {}
}
