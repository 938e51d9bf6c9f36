package org.outpost.plugin;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Step;

/**
 * Steps that have been made and not yet released. Releasing them also releases those of each part.
 */
public final class OpenSteps {
  private final List<Step> steps = new ArrayList<>();
  private final Set<OpenSteps> parts = new LinkedHashSet<>();
  private final @Nullable OpenSteps whole;

  public OpenSteps() {
    this(null);
  }

  private OpenSteps(@Nullable OpenSteps whole) {
    this.whole = whole;
  }

  /** Steps that may be released sooner than these. */
  public OpenSteps part() {
    return new OpenSteps(this);
  }

  public Step add(Step step) {
    synchronized (this) {
      steps.add(step);
    }
    join();
    return step;
  }

  /** What the steps say of the outside programs that they use. */
  public synchronized Map<String, String> software() {
    Map<String, String> software = new TreeMap<>();
    steps.forEach(step -> software.putAll(step.software()));
    return software;
  }

  /** A step that fails to let go keeps no other from it, and costs no result. */
  public void release() {
    List<Step> own;
    List<OpenSteps> below;
    synchronized (this) {
      own = List.copyOf(steps);
      below = List.copyOf(parts);
      steps.clear();
    }
    below.forEach(OpenSteps::release);
    for (Step step : own) {
      try {
        step.release();
      } catch (RuntimeException | LinkageError e) {
        System.err.println(
            "warning: " + step.getClass().getName() + " failed to release what it holds: " + e);
      }
    }
    if (whole != null) {
      synchronized (whole) {
        whole.parts.remove(this);
      }
    }
  }

  private void join() {
    if (whole != null) {
      synchronized (whole) {
        whole.parts.add(this);
      }
      whole.join();
    }
  }
}
