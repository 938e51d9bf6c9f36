package org.outpost.api.space;

import java.util.Arrays;
import java.util.OptionalDouble;

/** A line on the report's map, in the domain's coordinates. It plays no part in the design. */
public final class MapLine {
  private final double[] coordinates;
  private final OptionalDouble flow;

  private MapLine(double[] coordinates, OptionalDouble flow) {
    if (coordinates.length < 4
        || coordinates.length % 2 != 0
        || !Arrays.stream(coordinates).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("a line needs a finite x and y for two or more points");
    }
    this.coordinates = coordinates.clone();
    this.flow = flow;
  }

  /**
   * The closed edge of an area. A ring within another is a hole.
   *
   * @param coordinates x and y of each point in turn
   */
  public static MapLine ring(double... coordinates) {
    return new MapLine(coordinates, OptionalDouble.empty());
  }

  /**
   * A stream, which is drawn wider the more it carries.
   *
   * @param flow 0 or more, in any unit
   * @param coordinates x and y of each point in turn
   */
  public static MapLine stream(double flow, double[] coordinates) {
    if (!(flow >= 0 && Double.isFinite(flow))) {
      throw new IllegalArgumentException("a flow cannot be " + flow);
    }
    return new MapLine(coordinates, OptionalDouble.of(flow));
  }

  /** A copy of the x and y of each point in turn. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** A stream's flow; empty for a ring. */
  public OptionalDouble flow() {
    return flow;
  }
}
