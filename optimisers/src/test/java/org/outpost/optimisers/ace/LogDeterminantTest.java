package org.outpost.optimisers.ace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.space.Design;
import org.outpost.optimisers.problem.LogDeterminant;
import org.outpost.optimisers.problem.NoisySearch;
import org.outpost.optimisers.problem.Square;

@Tag("slow")
class LogDeterminantTest {
  /** The values are those of acebayes's published designs, and Box and Draper's optima. */
  @ParameterizedTest
  @CsvSource({"6, 5.569, 5.590", "7, 6.888, 6.888", "8, 7.766, 7.767", "9, 8.550, 8.553"})
  void reachesThePublishedDesigns(int points, double published, double optimum) {
    NoisySearch search = new NoisySearch(new Square(-1, 1), points, 1, LogDeterminant::of, 1);

    Design design =
        new Ace().create(new Ace.Settings(20, 20, 20, 1000, 20_000, 20)).optimise(search);

    assertThat(LogDeterminant.of(design)).isBetween(published - 0.01, optimum + 0.001);
  }
}
