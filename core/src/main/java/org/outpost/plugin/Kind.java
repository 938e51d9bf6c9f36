package org.outpost.plugin;

import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Cleaner;
import org.outpost.api.Measure;
import org.outpost.api.Model;
import org.outpost.api.Optimiser;
import org.outpost.api.Step;
import org.outpost.api.Utility;

/**
 * The SPIs, each with its key: the six steps of an experiment, and the measures of labelled
 * records.
 */
public enum Kind {
  MODEL("model", Model.class, Model.Provider.class),
  GENERATOR("anomalies", AnomalyGenerator.class, AnomalyGenerator.Provider.class),
  DETECTOR("detector", AnomalyDetector.class, AnomalyDetector.Provider.class),
  CLEANER("cleaner", Cleaner.class, Cleaner.Provider.class),
  UTILITY("utility", Utility.class, Utility.Provider.class),
  OPTIMISER("optimiser", Optimiser.class, Optimiser.Provider.class),
  MEASURE("measures", Measure.class, Measure.Provider.class);

  private final String key;
  private final Class<? extends Step> step;
  private final Class<?> provider;

  Kind(String key, Class<? extends Step> step, Class<?> provider) {
    this.key = key;
    this.step = step;
    this.provider = provider;
  }

  /** The kinds of which an experiment chooses one each. */
  public static List<Kind> steps() {
    return Arrays.stream(values()).filter(kind -> kind != MEASURE).toList();
  }

  /** The kind whose SPI this is. */
  public static Kind of(Type step) {
    return Arrays.stream(values()).filter(kind -> kind.step.equals(step)).findFirst().orElseThrow();
  }

  /** The key that chooses it in an experiment. */
  public String key() {
    return key;
  }

  /** The SPI. */
  public Class<? extends Step> step() {
    return step;
  }

  /** The interface that ServiceLoader looks for. */
  public Class<?> provider() {
    return provider;
  }

  /** The word for one of these in messages. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
