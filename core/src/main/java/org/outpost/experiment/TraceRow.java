package org.outpost.experiment;

import org.outpost.api.search.Estimate;
import org.outpost.api.space.Design;

/**
 * One step of a search.
 *
 * @param start which of the optimiser's starts it belongs to
 * @param step the sweep or round within that start
 * @param best the start's best design so far
 * @param utility an estimate of that design's utility
 * @param drawsEvaluated the scorings that the run had spent by then
 */
public record TraceRow(int start, int step, Design best, Estimate utility, long drawsEvaluated) {}
