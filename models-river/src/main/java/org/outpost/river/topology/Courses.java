package org.outpost.river.topology;

import java.util.List;
import org.outpost.river.network.Reach;

/**
 * Reaches whose topology is settled.
 *
 * @param weights one for each reach; zeros if the user named no column
 */
public record Courses(List<Reach> reaches, List<Double> weights) {}
