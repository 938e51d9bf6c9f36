package org.outpost.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outpost.api.Seed;

class ScoreCurvesTest {
  /**
   * The ROC area is the share of pairs in the right order, and the other the mean precision at each
   * faulty score.
   */
  @Test
  void theAreasAreThoseOfThePlainDefinitionsWithTies() {
    RandomGenerator random = new Seed(1).generator();
    for (int trial = 1; trial < 30; trial++) {
      float[] faulty = scores(random, trial, 2);
      float[] sound = scores(random, 40 - trial, 0);
      double pairs = 0;
      double precisions = 0;
      for (float score : faulty) {
        for (float other : sound) {
          pairs += score > other ? 1 : score == other ? 0.5 : 0;
        }
        precisions += atLeast(faulty, score) / (atLeast(faulty, score) + atLeast(sound, score));
      }
      ScoreCurves ranking = new ScoreCurves(faulty, sound);
      assertThat(ranking.rocArea()).isCloseTo(pairs / faulty.length / sound.length, within(1e-12));
      assertThat(ranking.precisionRecallArea())
          .isCloseTo(precisions / faulty.length, within(1e-12));
    }
    assertThat(new ScoreCurves(new float[0], new float[] {1}).rocArea()).isNaN();
  }

  private static float[] scores(RandomGenerator random, int count, int lift) {
    float[] scores = new float[count];
    IntStream.range(0, count)
        .forEach(
            i ->
                scores[i] =
                    random.nextInt(8) == 0 ? Float.NEGATIVE_INFINITY : lift + random.nextInt(6));
    return scores;
  }

  private static double atLeast(float[] scores, float threshold) {
    return IntStream.range(0, scores.length).filter(i -> scores[i] >= threshold).count();
  }
}
