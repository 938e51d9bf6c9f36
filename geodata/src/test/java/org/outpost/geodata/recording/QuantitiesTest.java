package org.outpost.geodata.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
  @ParameterizedTest
  @CsvSource({
    "weir_temp, temperature",
    "WTemp_Avg, temperature",
    "SpCond, conductivity",
    "DO mg/L, oxygen",
    "Turbidity (NTU), turbidity",
    "wind_dir, direction",
    "Donner Creek,",
    "sensor_3,"
  })
  void aUsualWordTellsTheQuantity(String name, String quantity) {
    assertThat(Quantities.of(name)).isEqualTo(Optional.ofNullable(quantity));
  }
}
