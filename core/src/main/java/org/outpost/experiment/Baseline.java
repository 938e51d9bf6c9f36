package org.outpost.experiment;

import java.util.Map;
import java.util.Optional;
import org.outpost.api.search.Estimate;

/**
 * A simple design beside a result's own, on the same draws.
 *
 * @param name the optimiser that gives it
 * @param evaluation its figures
 * @param gains those of the result's design, less these
 * @param draws the draws that they shared
 */
public record Baseline(
    String name, Evaluation evaluation, Map<String, Optional<Estimate>> gains, int draws) {}
