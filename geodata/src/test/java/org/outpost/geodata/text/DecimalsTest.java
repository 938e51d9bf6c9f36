package org.outpost.geodata.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.outpost.geodata.table.CsvBuffer;

class DecimalsTest {
  @Test
  void theShortCutsAgreeWithTheLongWays() throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      double value =
          Math.rint(random.nextGaussian() * Math.pow(10, random.nextInt(17)))
              / Math.pow(10, random.nextInt(19));
      CsvBuffer buffer = new CsvBuffer();
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      buffer.add(value);
      buffer.moveTo(text);
      int digits = 1 + random.nextInt(12);
      assertThat(text).hasToString(Decimals.format(value));
      assertThat(Decimals.parse(Decimals.format(value))).hasValue(value + 0.0);
      assertThat(Decimals.round(value, digits))
          .isEqualTo(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }
  }
}
