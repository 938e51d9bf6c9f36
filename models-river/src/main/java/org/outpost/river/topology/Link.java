package org.outpost.river.topology;

import org.locationtech.jts.geom.Coordinate;
import org.outpost.river.network.Polyline;

/** A line between two nodes, in the direction in which it is thought to flow. */
record Link(Line line, int from, int to) {
  Link turned() {
    return new Link(line.with(course().reversed()), to, from);
  }

  Polyline course() {
    return line.course();
  }

  /** The node at the other end. */
  int across(int node) {
    return node == from ? to : from;
  }

  /** The line's end at one of its nodes. */
  Coordinate place(int node) {
    return node == from ? course().start() : course().end();
  }
}
