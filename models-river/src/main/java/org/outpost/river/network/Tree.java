package org.outpost.river.network;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A forest over the numbers from 0, each of which flows into its parent. Nothing here recurses, so
 * a river may be any number of edges long.
 */
public final class Tree {
  /** The parent of a root, and the junction of members of different trees. */
  public static final int NONE = -1;

  private final int[] parent;
  private final int[] count;
  private final int[] rank;
  private final int[] byRank;
  private final int[] jump;

  /** Takes each member's parent, or {@link #NONE}. */
  public Tree(int[] parents) {
    int size = parents.length;
    parent = parents.clone();
    count = counts(parent);
    rank = new int[size];
    byRank = new int[size];
    jump = new int[size];
    int[] nextRank = new int[size];
    int[] depth = new int[size];
    int nextRoot = 0;
    for (int member : largestFirst(count)) {
      int below = parent[member];
      if (below == NONE) {
        rank[member] = nextRoot;
        nextRoot += count[member];
        jump[member] = member;
      } else {
        rank[member] = nextRank[below];
        nextRank[below] += count[member];
        depth[member] = depth[below] + 1;
        // Skew-binary jumps (Myers, 1983) reach any ancestor in logarithmically many steps.
        int far = jump[below];
        jump[member] =
            depth[below] - depth[far] == depth[far] - depth[jump[far]] ? jump[far] : below;
      }
      nextRank[member] = rank[member] + 1;
      byRank[rank[member]] = member;
    }
  }

  /** The number of members. */
  public int size() {
    return parent.length;
  }

  /** The member that this one flows into, or {@link #NONE}. */
  public int parent(int member) {
    return parent[member];
  }

  /** The number of members that flow through this one, itself included. */
  public int count(int member) {
    return count[member];
  }

  /**
   * The member's place in a depth-first walk up from the roots that takes the largest branch first.
   * The members above it have the ranks that follow.
   */
  public int rank(int member) {
    return rank[member];
  }

  /** The member of this {@link #rank}. */
  public int at(int place) {
    return byRank[place];
  }

  /** Whether the first member is the second or lies above it. */
  public boolean flowsThrough(int upper, int lower) {
    int offset = rank[upper] - rank[lower];
    return offset >= 0 && offset < count[lower];
  }

  /** The first member that both flow through, or {@link #NONE}. */
  public int junction(int a, int b) {
    int member = a;
    while (member != NONE && !flowsThrough(b, member)) {
      int far = jump[member];
      member = far == member || flowsThrough(b, far) ? parent[member] : far;
    }
    return member;
  }

  private static int[] largestFirst(int[] count) {
    return IntStream.range(0, count.length)
        .boxed()
        .sorted(Comparator.comparingInt(member -> -count[member]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static int[] counts(int[] parent) {
    int[] waiting = new int[parent.length];
    for (int below : parent) {
      if (below != NONE) {
        waiting[below]++;
      }
    }
    int[] count = new int[parent.length];
    int done = 0;
    for (int start = 0; start < parent.length; start++) {
      for (int member = start; member != NONE && waiting[member] == 0; member = parent[member]) {
        waiting[member] = -1;
        count[member]++;
        done++;
        if (parent[member] != NONE) {
          count[parent[member]] += count[member];
          waiting[parent[member]]--;
        }
      }
    }
    if (done < parent.length) {
      throw new IllegalArgumentException("the parents form a loop");
    }
    return count;
  }
}
