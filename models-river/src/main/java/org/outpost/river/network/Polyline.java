package org.outpost.river.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.crs.Position;

/** A line in the input's coordinates, measured in metres where the CRS is known. */
public final class Polyline {
  private final double[] x;
  private final double[] y;
  private final double[] along;

  private Polyline(double[] x, double[] y, double[] along) {
    this.x = x;
    this.y = y;
    this.along = along;
  }

  /** The line through two or more points. */
  public static Polyline of(Crs crs, Coordinate... points) {
    Polyline line = blank(points.length);
    Position last = crs.position(points[0].x, points[0].y);
    double length = 0;
    for (int i = 0; i < points.length; i++) {
      Position next = crs.position(points[i].x, points[i].y);
      length += last.distance(next);
      line.set(i, points[i], length);
      last = next;
    }
    return line;
  }

  public double length() {
    return along[along.length - 1];
  }

  /** The number of vertices. */
  public int size() {
    return x.length;
  }

  public Coordinate vertex(int index) {
    return new Coordinate(x[index], y[index]);
  }

  public List<Coordinate> vertices() {
    return IntStream.range(0, size()).mapToObj(this::vertex).toList();
  }

  public Coordinate start() {
    return vertex(0);
  }

  public Coordinate end() {
    return vertex(size() - 1);
  }

  public Coordinate middle() {
    return at(length() / 2);
  }

  /** The point at a distance from the start. */
  public Coordinate at(double distance) {
    int i = segment(distance);
    double span = along[i + 1] - along[i];
    double share = span == 0 ? 0 : (distance - along[i]) / span;
    return share >= 1
        ? vertex(i + 1)
        : new Coordinate(x[i] + share * (x[i + 1] - x[i]), y[i] + share * (y[i + 1] - y[i]));
  }

  /** The part between two distances from the start. */
  public Polyline slice(double from, double to) {
    int first = segment(from);
    int last = segment(to);
    Polyline part = blank(last - first + 2);
    part.set(0, at(from), 0);
    for (int i = first + 1; i <= last; i++) {
      part.set(i - first, vertex(i), along[i] - from);
    }
    part.set(last - first + 1, at(to), to - from);
    return part;
  }

  public Polyline reversed() {
    Polyline back = blank(size());
    for (int i = 0; i < size(); i++) {
      back.set(size() - 1 - i, vertex(i), length() - along[i]);
    }
    return back;
  }

  /** The distance from the start of the point nearest to the given one. */
  public double project(Coordinate point, Crs crs) {
    return project(point, crs.metresPerUnit(point.x, point.y), 0, size() - 1);
  }

  /** Projects on the stretch between two vertices, in a plane that has the point's own scale. */
  double project(Coordinate point, double[] scale, int first, int last) {
    double least = Double.POSITIVE_INFINITY;
    double best = along[first];
    for (int i = first; i < last; i++) {
      double px = (point.x - x[i]) * scale[0];
      double py = (point.y - y[i]) * scale[1];
      double dx = (x[i + 1] - x[i]) * scale[0];
      double dy = (y[i + 1] - y[i]) * scale[1];
      double span = dx * dx + dy * dy;
      double share = span == 0 ? 0 : Math.max(0, Math.min(1, (px * dx + py * dy) / span));
      double ex = px - share * dx;
      double ey = py - share * dy;
      if (ex * ex + ey * ey < least) {
        least = ex * ex + ey * ey;
        best = Math.min(along[i + 1], along[i] + share * (along[i + 1] - along[i]));
      }
    }
    return best;
  }

  private int segment(double distance) {
    int found = Arrays.binarySearch(along, distance);
    return Math.max(0, Math.min(size() - 2, found >= 0 ? found : -found - 2));
  }

  private static Polyline blank(int size) {
    return new Polyline(new double[size], new double[size], new double[size]);
  }

  private void set(int index, Coordinate point, double distance) {
    x[index] = point.x;
    y[index] = point.y;
    along[index] = distance;
  }
}
