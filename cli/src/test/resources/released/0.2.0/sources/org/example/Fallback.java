package org.example;

import java.util.concurrent.CancellationException;
import org.outpost.api.Cleaner;
import org.outpost.api.InputException;
import org.outpost.api.settings.Default;

/** Quarters each flagged reading, unless it is told to end the run. */
public final class Fallback implements Cleaner.Provider<Fallback.Settings> {
  public enum Mishap {
    NONE,
    FAILURE,
    BAD_INPUT,
    INTERRUPTION
  }

  public record Settings(@Default("none") Mishap mishap) {}

  @Override
  public String id() {
    return "fallback";
  }

  @Override
  public Cleaner create(Settings settings) {
    return cleaning -> {
      switch (settings.mishap()) {
        case FAILURE -> throw new IllegalStateException("a failure");
        case BAD_INPUT -> throw new InputException("bad input");
        case INTERRUPTION -> throw new CancellationException("an interruption");
        case NONE -> {}
      }
      double[][] values = cleaning.values();
      for (int sensor = 0; sensor < values.length; sensor++) {
        double[] row = values[sensor];
        cleaning.flags().sensor(sensor).stream().forEach(i -> row[i] /= 4);
      }
    };
  }
}
