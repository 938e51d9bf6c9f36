package org.outpost.river.topology;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0, by union-find with path halving. */
final class Groups {
  private final int[] parent;

  Groups(int size) {
    parent = IntStream.range(0, size).toArray();
  }

  /** The member that stands for this one's group. */
  int of(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  boolean same(int a, int b) {
    return of(a) == of(b);
  }

  /** Merges the first one's group into the second's. */
  void merge(int a, int b) {
    parent[of(a)] = of(b);
  }
}
