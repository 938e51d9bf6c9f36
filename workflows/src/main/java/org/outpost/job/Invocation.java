package org.outpost.job;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.outpost.document.Node;
import org.outpost.engine.Resources;
import org.outpost.engine.Work;
import org.outpost.plugin.Plugins;

/**
 * All that a job is given.
 *
 * @param document the experiment, after any changes
 * @param files the file that it was read from, if there is one
 * @param work counts the draws, and may stop a search
 * @param brief whether to leave out the baselines, the reserves and what only the report shows
 */
public record Invocation(
    Node document,
    List<Path> files,
    Options options,
    Plugins plugins,
    Resources resources,
    Work work,
    Listener listener,
    boolean brief) {
  /** The experiment's file, and then some more. */
  public List<Path> filesAnd(List<Path> more) {
    return Stream.concat(files.stream(), more.stream()).toList();
  }

  /** Does work that is counted in draws. */
  public <T> T during(String task, Supplier<T> steps) {
    return listener.during(task, work::done, work::planned, steps);
  }
}
