package org.outpost.experiment;

import java.util.List;
import java.util.Map;
import org.outpost.api.space.Design;

/**
 * What a search gave.
 *
 * @param design the best design
 * @param trace the steps that led to it
 * @param finished false if the search was stopped, and this is its best design so far
 * @param baselines the designs of simpler optimisers that it found on the way, by their ids
 * @param alternatives the designs with another balance between error and detection that it passed
 *     on
 * @param planned the scorings that it planned
 */
public record SearchResult(
    Design design,
    List<TraceRow> trace,
    boolean finished,
    Map<String, Design> baselines,
    List<Design> alternatives,
    long planned) {
  public SearchResult {
    trace = List.copyOf(trace);
  }

  /** The same search, with another design as its outcome. */
  public SearchResult with(Design other) {
    return new SearchResult(other, trace, finished, baselines, alternatives, planned);
  }
}
