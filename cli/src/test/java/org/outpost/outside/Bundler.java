package org.outpost.outside;

import com.fasterxml.jackson.core.JsonFactory;
import com.google.common.base.Ascii;
import java.util.ServiceLoader;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.outpost.api.Cleaner;
import org.outpost.api.Plugin;

/** A cleaner whose id tells which copies of three libraries it sees. */
public final class Bundler implements Cleaner.Provider<Plugin.NoSettings> {
  @Override
  public String id() {
    return "jackson-%s-guava-%s-math-%s-services-%d"
        .formatted(
            new JsonFactory().version(),
            whose(Ascii.class),
            whose(CombinatoricsUtils.class),
            ServiceLoader.load(JsonFactory.class).stream().count());
  }

  @Override
  public Cleaner create(NoSettings settings) {
    return cleaning -> {};
  }

  private static String whose(Class<?> type) {
    return type.getClassLoader() == Bundler.class.getClassLoader() ? "own" : "shared";
  }
}
