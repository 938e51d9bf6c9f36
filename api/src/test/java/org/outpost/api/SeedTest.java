package org.outpost.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;

class SeedTest {
  @Property(seed = "1", tries = 50)
  void aStreamDependsOnItsPathAlone(
      @ForAll long value, @ForAll String purpose, @ForAll long index) {
    Seed seed = new Seed(value);
    long[] first = seed.child(purpose).child(index).generator().longs(5).toArray();
    seed.generator().nextLong();
    seed.child(purpose).generator().nextLong();
    assertThat(seed.child(purpose).child(index).generator().longs(5).toArray()).isEqualTo(first);
  }

  /** These include swapped steps, "1" beside 1, and "Aa" beside "BB", which share a hash code. */
  @Test
  void differentPathsGiveDifferentStreams() {
    List<Seed> level = LongStream.range(-1, 4).mapToObj(Seed::new).toList();
    List<Seed> all = new ArrayList<>(level);
    for (int depth = 0; depth < 3; depth++) {
      level =
          level.stream()
              .flatMap(
                  seed ->
                      Stream.concat(
                          LongStream.range(-1, 20).mapToObj(seed::child),
                          Stream.of("", "\0", "0", "1", "ab", "ba", "Aa", "BB").map(seed::child)))
              .toList();
      all.addAll(level);
    }
    assertThat(all.stream().flatMapToLong(seed -> seed.generator().longs(2)).distinct().count())
        .isEqualTo(2L * all.size());
  }

  @Test
  void neighbouringStreamsAreUniformAndIndependent() {
    Seed root = new Seed(0);
    assertIndependent(i -> new Seed(2 * i), i -> new Seed(2 * i + 1));
    assertIndependent(i -> root.child(2 * i), i -> root.child(2 * i + 1));
    assertIndependent(i -> root.child(i).child("a"), i -> root.child(i).child("b"));
    assertIndependent(i -> new Seed(1).child(i), i -> new Seed(2).child(i));
    assertIndependent(Seed::new, i -> new Seed(i).child(i));
  }

  private static void assertIndependent(LongFunction<Seed> one, LongFunction<Seed> other) {
    long[] counts = new long[100];
    for (int i = 0; i < 50_000; i++) {
      counts[10 * decile(one.apply(i)) + decile(other.apply(i))]++;
    }
    double[] even = new double[100];
    Arrays.fill(even, 500);
    assertThat(new ChiSquareTest().chiSquareTest(even, counts)).isBetween(1e-4, 1 - 1e-4);
  }

  private static int decile(Seed seed) {
    return (int) (10 * seed.generator().nextDouble());
  }
}
