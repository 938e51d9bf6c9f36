package org.outpost.geodata.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.geodata.table.Selection;

/** Columns that describe readings are never taken for them. */
class ColumnRolesTest {
  private final Logbook logbook;

  ColumnRolesTest(@TempDir Path folder) {
    logbook = new Logbook(folder);
  }

  private static String level(int row) {
    return "1." + (row * 7 % 10);
  }

  @ParameterizedTest
  @CsvSource({
    "RECORD,3,100",
    "epoch_count,1,5",
    "level_qc,0,1",
    "LevelFlag,0,4",
    "F_level,0,3",
    "quality,0,10",
    "logger_serial_number,1,4",
    "year,0,2023",
    "Latitude,0,52"
  })
  void bookkeepingIsLeftOutUnlessItIsNamed(String name, int step, int first) {
    String text =
        "time,level,"
            + name
            + "\n"
            + Logbook.hourly(1, 20, i -> level(i) + "," + (first + step * i));
    Recording read = logbook.read(text);

    assertThat(read.tracks()).containsOnlyKeys("level");
    assertThat(read.warnings()).singleElement().asString().contains("'" + name + "'");
    assertThat(logbook.read(text, Logbook.PLAIN.with(Selection.ALL.naming("mine", name))).tracks())
        .containsOnlyKeys("level", "mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"air_quality", "gauge", "well", "q", "x", "site"})
  void aMeasurementMayHaveSuchAName(String name) {
    assertThat(
            logbook
                .read(
                    "time,level,depth,"
                        + name
                        + "\n"
                        + Logbook.hourly(1, 20, i -> level(i) + ",2," + level(i + 3)))
                .tracks())
        .containsOnlyKeys("level", "depth", name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"site_no", "StationNumber", "Node ID", "STAID", "location"})
  void stationsThatFollowEachOtherStayApart(String name) {
    Recording read =
        logbook.read(
            "time,"
                + name
                + ",level\n"
                + Logbook.hourly(1, 20, i -> (i < 10 ? "007," : "012,") + level(i)));

    assertThat(read.tracks()).containsOnlyKeys("007", "012");
    assertThat(read.track("012").readings()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({
    "anom_level,0,1,",
    "anom_level,good,BAD,unknown",
    "anom_level,pass,suspect,",
    "flag_level,1,4,9",
    "flag_level,1,3,2"
  })
  void labelsMayBeWordsOrCodes(String name, String sound, String faulty, String unknown) {
    List<String> labels = List.of(sound, faulty, Objects.requireNonNullElse(unknown, ""), sound);
    ReadOptions options = ReadOptions.NONE.labelled("*_level");
    Labels read =
        logbook
            .read(
                "time,level,"
                    + name
                    + "\n"
                    + Logbook.hourly(1, 4, i -> level(i) + "," + labels.get(i)),
                options)
            .track("level")
            .labels();

    assertThat(read.known().stream()).containsExactly(0, 1, 3);
    assertThat(read.anomalous().stream()).containsExactly(1);
    assertRefused(
        () ->
            logbook.read(
                "time,level,a_level\n" + Logbook.hourly(1, 5, i -> level(i) + "," + i), options),
        "r.csv:4",
        "is no label");
  }

  @Test
  void anOverflowIsRefusedInTrainingAndCheckedInData() {
    Path file =
        logbook.write(
            "r.csv", "time,level\n" + Logbook.hourly(1, 9, i -> i == 4 ? "6999" : level(i)));
    Recording checked =
        ReadingsReader.of(List.of(file), Logbook.PLAIN, ReadPlan.WITH_FAULTS)
            .read(Long.MAX_VALUE, () -> {});

    assertRefused(() -> Logbook.read(file), "r.csv:6", "--missing=6999");
    assertThat(checked.track("level").values()[4]).isEqualTo(6999);
    assertThat(checked.warnings()).singleElement().asString().contains("r.csv:6", "--missing=6999");
  }

  @Test
  void aRowWithoutATimeIsLeftOutEvenIfItIsTheFirst() {
    Recording read =
        logbook.read("when,level\n,5.5\n" + Logbook.hourly(1, 3, ColumnRolesTest::level));

    assertThat(read.track("level").values()).containsExactly(1.0, 1.7, 1.4);
    assertThat(read.warnings()).singleElement().asString().contains("r.csv:2", "no time");
  }
}
