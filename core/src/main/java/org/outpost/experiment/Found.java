package org.outpost.experiment;

import java.util.List;
import org.outpost.api.space.Design;

/**
 * What a search gave.
 *
 * @param design the best design
 * @param trace the steps that led to it
 * @param finished false if the search was stopped, and this is its best design so far
 */
public record Found(Design design, List<TraceRow> trace, boolean finished) {
  public Found {
    trace = List.copyOf(trace);
  }
}
