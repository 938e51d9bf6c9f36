package org.outpost.outside;

import org.outpost.api.Cleaner;
import org.outpost.api.Plugin;

/** Providers that cannot be made or named. */
public final class Unmakeable {
  private Unmakeable() {}

  private abstract static class Idle implements Cleaner.Provider<Plugin.NoSettings> {
    @Override
    public String id() {
      return "idle";
    }

    @Override
    public Cleaner create(NoSettings settings) {
      return cleaning -> {};
    }
  }

  /** Its constructor throws. */
  public static final class Throwing extends Idle {
    public Throwing() {
      throw new IllegalStateException("no licence file");
    }
  }

  /** It has no public constructor. */
  public static final class Hidden extends Idle {
    private Hidden() {}
  }

  /** It has no id. */
  public static final class Nameless extends Idle {
    @Override
    public String id() {
      return "";
    }
  }
}
