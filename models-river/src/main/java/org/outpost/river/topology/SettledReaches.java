package org.outpost.river.topology;

import java.util.List;
import java.util.Set;
import org.outpost.river.network.Reach;

/**
 * Reaches whose topology is settled.
 *
 * @param weights one for each reach; zeros if the user named no column
 * @param offshoots the reaches that were cut where they leave a main channel
 */
public record SettledReaches(List<Reach> reaches, List<Double> weights, Set<Integer> offshoots) {}
