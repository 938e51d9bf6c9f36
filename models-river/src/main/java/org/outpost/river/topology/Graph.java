package org.outpost.river.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Links and the nodes at which they meet. A piece is a set of nodes that links connect. */
final class Graph {
  private final List<Link> links;
  private final List<List<Integer>> incident = new ArrayList<>();
  private final int[] inflows;
  private final Groups pieces;

  Graph(List<Link> links) {
    this.links = List.copyOf(links);
    int nodes = 1 + links.stream().mapToInt(l -> Math.max(l.from(), l.to())).max().orElse(-1);
    inflows = new int[nodes];
    pieces = new Groups(nodes);
    for (int node = 0; node < nodes; node++) {
      incident.add(new ArrayList<>(3));
    }
    for (int index = 0; index < links.size(); index++) {
      Link link = links.get(index);
      incident.get(link.from()).add(index);
      incident.get(link.to()).add(index);
      inflows[link.to()]++;
      pieces.merge(link.from(), link.to());
    }
  }

  List<Link> links() {
    return links;
  }

  Link link(int index) {
    return links.get(index);
  }

  /** One more than the highest node; not every number below it need be in use. */
  int size() {
    return inflows.length;
  }

  /** The nodes that have a link. */
  int[] nodes() {
    return IntStream.range(0, size()).filter(node -> degree(node) > 0).toArray();
  }

  /** The indices of the links that start or end at a node. */
  List<Integer> at(int node) {
    return incident.get(node);
  }

  List<Link> leaving(int node) {
    return at(node).stream().map(links::get).filter(link -> link.from() == node).toList();
  }

  List<Link> entering(int node) {
    return at(node).stream().map(links::get).filter(link -> link.to() == node).toList();
  }

  /** The line of one of the node's links. */
  Line line(int node) {
    return link(at(node).get(0)).line();
  }

  Coordinate place(int node) {
    return link(at(node).get(0)).place(node);
  }

  int degree(int node) {
    return at(node).size();
  }

  int inflows(int node) {
    return inflows[node];
  }

  int outflows(int node) {
    return degree(node) - inflows[node];
  }

  boolean isSource(int node) {
    return inflows(node) == 0;
  }

  boolean isSink(int node) {
    return outflows(node) == 0;
  }

  /** Whether water cannot pass through the node. */
  boolean isOpen(int node) {
    return isSource(node) || isSink(node);
  }

  /** The node that stands for this one's piece. */
  int piece(int node) {
    return pieces.of(node);
  }
}
