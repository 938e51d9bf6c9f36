package org.outpost.api.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.outpost.api.Seed;

class ReadingsTest {
  /** Two sensors, two draws and three times. */
  private final BlockReadings block =
      BlockReadings.of(3, new double[] {0, 1, 2, 3, 4, 5}, new double[] {10, 11, 12, 13, 14, 15});

  @Test
  void aDrawSeesOnlyItsOwnReadings() {
    Readings second = block.draw(1);
    List<String> visited = new ArrayList<>();
    second.forEach((time, sensor, value) -> visited.add(time + " " + sensor + " " + (int) value));

    assertThat(visited).containsExactly("0 0 3", "1 0 4", "2 0 5", "0 1 13", "1 1 14", "2 1 15");
    assertThat(second.get(2, 1)).isEqualTo(15);
    assertThat(second.sensor(1)).containsExactly(13, 14, 15);
    assertThatThrownBy(() -> second.get(-1, 0)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> block.draw(2)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void aDrawSetsOnlyItsOwnFlags() {
    BlockFlags flags = new BlockFlags(block);
    flags.draw(1).set(1, 0, true);

    assertThat(flags.sensor(0).stream()).containsExactly(4);
    assertThat(flags.sensor(1).stream()).isEmpty();
    assertThat(flags.draw(1).get(1, 0)).isTrue();
    assertThatThrownBy(() -> flags.draw(0).set(3, 0, true))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void raggedReadingsAreRefused() {
    assertThatThrownBy(() -> new Series(3, new double[4]))
        .hasMessageContaining("whole number of draws");
    assertThatThrownBy(() -> BlockReadings.of(2, new double[4], new double[6]))
        .hasMessageContaining("differ");
    assertThatThrownBy(() -> new Training(block, null, new Seed(1)))
        .hasMessageContaining("one draw");
  }

  @Test
  void eachFunctionIsDerivedOnceForEachSeries() {
    Function<Series, double[]> copy = series -> series.values().clone();
    double[] first = block.series(0).derive(copy);

    assertThat(block.series(0).derive(Series::draws)).isEqualTo(2);
    assertThat(block.series(0).derive(copy)).isSameAs(first);
    assertThat(block.series(1).derive(copy)).startsWith(10);
  }

  @Test
  void contaminationMarksWhatItChangesAndSparesTheTruth() {
    Contamination sensor = new Contamination(block.series(0), new Seed(1), 0);
    sensor.set(1, 0, sensor.get(1, 0) + 100);

    assertThat(sensor.readings().values()).containsExactly(0, 1, 2, 103, 4, 5);
    assertThat(sensor.anomalous().stream()).containsExactly(3);
    assertThat(block.values()[0]).containsExactly(0, 1, 2, 3, 4, 5);
    assertThatThrownBy(() -> sensor.set(0, 0, Double.NaN)).hasMessageContaining("NaN");
  }

  @Test
  void sensorsHaveTheirOwnRandomNumbersAndOneSharedSeed() {
    Contamination first = new Contamination(block.series(0), new Seed(1), 0);
    Contamination second = new Contamination(block.series(0), new Seed(1), 1);
    assertThat(first.sharedSeed()).isEqualTo(second.sharedSeed());
    assertThat(first.random().nextLong()).isNotEqualTo(second.random().nextLong());
  }

  @Test
  void trainingSummariesMatchTheirDefinitions() {
    double[] values = {1e9 + 9, 1e9 + 1, 1e9 + 4, 1e9 + 2};
    Training training = new Training(BlockReadings.of(4, values), null, new Seed(1));

    assertThat(training.means()).containsExactly(1e9 + 4);
    assertThat(training.standardDeviations()).containsExactly(Math.sqrt(38.0 / 3));
    assertThat(training.medians()).containsExactly(1e9 + 3);
    assertThat(training.mads()[0]).isCloseTo(1.5 * 1.4826, within(1e-5));
    assertThat(values).startsWith(1e9 + 9, 1e9 + 1);
  }
}
