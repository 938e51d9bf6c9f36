package org.outpost.api.settings;

import org.outpost.api.InputException;
import org.outpost.api.Plugin;
import org.outpost.api.Step;

/**
 * A setting is at fault. Throw it from a settings record's constructor, from {@link Plugin#create}
 * or from {@link Step#check}; Outpost adds the file and the line.
 */
public final class SettingException extends InputException {
  private final String key;

  /**
   * Blames one key.
   *
   * @param key the key within the record, such as {@code k} or {@code region.box}; empty for the
   *     record as a whole
   * @param message what is wrong, and the fix
   */
  public SettingException(String key, String message) {
    super(message);
    this.key = key;
  }

  /** The key at fault, within the settings record. */
  public String key() {
    return key;
  }
}
