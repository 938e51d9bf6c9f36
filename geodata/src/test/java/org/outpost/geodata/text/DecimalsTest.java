package org.outpost.geodata.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void theShortCutWritesWhatTheLongWayDoes() {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value =
          Math.rint(random.nextGaussian() * Math.pow(10, random.nextInt(10)))
              / Math.pow(10, random.nextInt(9));
      StringBuilder text = new StringBuilder();
      Decimals.append(value, text);
      assertThat(text).hasToString(Decimals.format(value));
    }
  }
}
