package org.outpost.river.network;

import java.util.Map;

/**
 * An edge as a reader hands it over, before the network is measured.
 *
 * @param id the name by which the user knows it
 * @param line its course, drawn with the flow
 * @param downstream the index of the reach it flows into, or {@link Tree#NONE}
 * @param mouth for a reach that flows into no other, a number shared by all that end at its outlet
 */
public record Reach(
    String id, Polyline line, int downstream, int mouth, Map<String, Object> attributes) {}
