package org.outpost.river.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TreeTest {
  @Property(tries = 50, seed = "1")
  void junctionsAreThoseThatAWalkFinds(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int reach) {
    Random random = new Random(seed);
    int[] parent = new int[120];
    for (int i = 0; i < parent.length; i++) {
      int below = i + 1 + random.nextInt(reach);
      parent[i] = below < parent.length ? below : Tree.NONE;
    }
    Tree tree = new Tree(parent);
    for (int trial = 0; trial < 200; trial++) {
      int a = random.nextInt(parent.length);
      int b = random.nextInt(parent.length);
      List<Integer> below = walk(parent, b);
      int expected = walk(parent, a).stream().filter(below::contains).findFirst().orElse(Tree.NONE);
      assertThat(tree.junction(a, b)).isEqualTo(expected);
      assertThat(tree.flowsThrough(b, a)).isEqualTo(below.contains(a));
      assertThat(tree.at(tree.rank(a))).isEqualTo(a);
    }
  }

  @Example
  void depthIsNoLimit() {
    Tree tree =
        new Tree(
            IntStream.range(0, 300_000).map(i -> Math.max(i - 2, Math.min(0, i - 1))).toArray());
    assertThat(tree.junction(299_999, 299_998)).isZero();
    assertThat(tree.junction(299_999, 12_345)).isEqualTo(12_345);
  }

  @Example
  void aLoopIsNoTree() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Tree(new int[] {1, 2, 1}));
  }

  private static List<Integer> walk(int[] parent, int start) {
    List<Integer> path = new ArrayList<>();
    for (int at = start; at != Tree.NONE; at = parent[at]) {
      path.add(at);
    }
    return path;
  }
}
