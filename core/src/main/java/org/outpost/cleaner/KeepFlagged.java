package org.outpost.cleaner;

import com.google.auto.service.AutoService;
import org.outpost.api.Cleaner;
import org.outpost.api.Plugin;
import org.outpost.api.settings.Doc;

/** Cleans nothing. */
@AutoService(Cleaner.Provider.class)
@SuppressWarnings("rawtypes") // AutoService cannot name a generic interface.
@Doc("Keeps flagged readings as they are.")
public final class KeepFlagged implements Cleaner.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "none";
  }

  @Override
  public Cleaner create(NoSettings settings) {
    return cleaning -> {};
  }
}
