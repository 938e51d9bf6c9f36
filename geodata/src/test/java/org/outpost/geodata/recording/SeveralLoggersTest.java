package org.outpost.geodata.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files and clocks that belong to different loggers. */
class SeveralLoggersTest {
  private final Logbook logbook;

  SeveralLoggersTest(@TempDir Path folder) {
    logbook = new Logbook(folder);
  }

  private Path file(String name, int day, int base) {
    return logbook.write(
        name, "time,temp\n" + Logbook.hourly(day, 30, i -> base + "." + (day * 24 + i) % 7));
  }

  @Test
  void downloadsOfOneSiteJoinAndSitesStayApart() {
    Recording read =
        Logbook.read(
            file("ford_2023-06-01.csv", 1, 5),
            file("ford_2023-06-02.csv", 2, 5),
            file("mill.csv", 5, 8));

    assertThat(read.tracks()).containsOnlyKeys("ford", "mill");
    assertThat(read.track("ford").readings()).isEqualTo(54);
    assertThat(Logbook.read(file("a/data.csv", 1, 5), file("b/data.csv", 1, 6)).tracks())
        .containsOnlyKeys("a", "b");
    assertThat(Logbook.read(file("c/may.csv", 1, 5), file("c/june.csv", 9, 6)).tracks())
        .containsOnlyKeys("temp");
  }

  @Test
  void trainingFilesFindTheirSitesByWhatTheirNamesShare() {
    Recording training =
        Logbook.read(file("old/clean_mill.csv", 1, 5), file("old/clean_ford.csv", 1, 6));
    file("new/ford-latest.csv", 9, 6);
    Recording data = Logbook.read(file("new/mill-latest.csv", 9, 5).getParent());

    assertThat(training.counterparts(data))
        .isEqualTo(Map.of("ford-latest", "clean_ford", "mill-latest", "clean_mill"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void clocksThatDifferAndJitterGiveTheRoundsOfTheTrueSchedule(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] offsets = random.ints(4, -400, 400).toArray();
    double[][] expected = new double[4][60];
    StringBuilder text = new StringBuilder("time,sensor,value\n");
    for (int sensor = 0; sensor < 4; sensor++) {
      for (int round = 0; round < 60; round++) {
        boolean lost = round == 30 || (sensor > 0 && random.nextInt(10) == 0);
        expected[sensor][round] = lost ? Double.NaN : 100 * sensor + round;
        Instant time =
            Instant.parse("2023-06-01T00:00:00Z")
                .plusSeconds(3600L * round + offsets[sensor] + random.nextInt(20));
        text.append(lost ? "" : time + ",s" + sensor + "," + expected[sensor][round] + "\n");
      }
    }
    Recording read = logbook.read(text.toString());

    assertThat(read.timeline().gaps()).isEqualTo(1);
    IntStream.range(0, 4)
        .forEach(
            sensor ->
                assertThat(read.track("s" + sensor).values()).containsExactly(expected[sensor]));
  }
}
