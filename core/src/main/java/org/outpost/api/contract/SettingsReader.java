package org.outpost.api.contract;

import org.outpost.api.InputException;
import org.outpost.api.Plugin;

/** How the kit reads settings just as an experiment does. Outpost implements it; plugins do not. */
public interface SettingsReader {
  /**
   * The provider's settings for these keys, with the defaults filled in.
   *
   * @throws InputException if the keys, the id or the settings record are at fault
   */
  <S extends Record> S read(Plugin<S, ?> provider, String yaml);
}
