package org.outpost.river.network;

import java.util.Map;

/**
 * A stretch of stream without a confluence.
 *
 * @param index its place in the network's list and {@link Tree}
 * @param id the name by which the user knows it
 * @param line its course, drawn with the flow
 * @param outlet the outlet it drains to, counted from 0
 * @param base the distance along the streams from that outlet to its lower end
 * @param logAdditive the logarithm of its additive function value, which itself may underflow
 */
public record Edge(
    int index,
    String id,
    Polyline line,
    int outlet,
    double base,
    double logAdditive,
    Map<String, Object> attributes) {

  public double length() {
    return line.length();
  }

  /** The distance along the streams from the outlet to its upper end. */
  public double top() {
    return base + line.length();
  }
}
