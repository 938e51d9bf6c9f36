package org.outpost.geodata.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.geodata.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampsTest {
  @TempDir Path folder;

  private List<Double> times(DateOrder order, String... cells) throws IOException {
    List<List<String>> rows = Arrays.stream(cells).map(cell -> List.of(cell, "1")).toList();
    TableFile table = open(Csv.format(List.of("time", "level"), rows));
    Timestamps times = new Timestamps(table, order, table.column("time"));
    try (Stream<Row> all = table.rows()) {
      return all.map(times::at).toList();
    }
  }

  private TableFile open(String text) throws IOException {
    return TableFile.open(Files.writeString(folder.resolve("t.csv"), text));
  }

  private static double utc(String time) {
    return Instant.parse(time + "Z").toEpochMilli() / 1000.0;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-01-31 13:30:00",
        "2024-01-31T13:30:00",
        "2024-01-31T13:30",
        "2024-01-31T13:30:00.000Z",
        "2024-01-31 23:30:00+10:00",
        "2024-01-31 08:00:00 -0530",
        "2024-02-01T00:30+11",
        "2024-01-31 13:30:00 UTC",
        "2024/1/31 13:30",
        "31/01/2024 13:30",
        "31.01.2024 13:30:00,0",
        "31.01.24 13.30",
        "31-01-2024 13:30",
        "1/31/2024 1:30 PM",
        "1/31/24, 1:30:00\u202fp.m.",
        "31 Jan 2024 13:30",
        "31-JAN-24 13:30",
        "31JAN2024 13:30",
        "January 31st, 2024 at 1:30pm",
        "Wed, 31 Jan 2024 13:30:00 GMT",
        "2024-Jan-31 13:30",
        "20240131T133000Z",
        "202401311330",
        "45322.5625"
      })
  void readsEverySpellingAlike(String cell) throws IOException {
    assertThat(times(null, cell)).containsExactly(utc("2024-01-31T13:30:00"));
  }

  @ParameterizedTest
  @CsvSource({
    "2024-01-31, 2024-01-31T00:00:00",
    "20240131, 2024-01-31T00:00:00",
    "2024-03, 2024-03-01T00:00:00",
    "2024-01-31 24:00:00, 2024-02-01T00:00:00",
    "1/31/2024 12:05 AM, 2024-01-31T00:05:00",
    "1/31/2024 12:05 PM, 2024-01-31T12:05:00",
    "30 Sept 99, 1999-09-30T00:00:00",
    "03/03/2024, 2024-03-03T00:00:00",
    "2024-01-31 00:00:00.25, 2024-01-31T00:00:00.25"
  })
  void readsTheEdgeCases(String cell, String time) throws IOException {
    assertThat(times(null, cell)).containsExactly(utc(time));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03",
        "2024/3",
        "202403",
        "2024M03",
        "2024m3",
        "03/2024",
        "3-2024",
        "Mar 2024",
        "March, 2024",
        "2024 Mar"
      })
  void aMonthIsItsFirstDay(String cell) throws IOException {
    assertThat(times(null, cell)).containsExactly(utc("2024-03-01T00:00:00"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          period                     | 2024-03       | 2024-03-01T00:00:00
          code,period                | 2024-77,Mar 2024 | 2024-03-01T00:00:00
          Year,Month                 | 2024,3        | 2024-03-01T00:00:00
          month,year                 | March,2024    | 2024-03-01T00:00:00
          YYYY,MM,DD,HH              | 2024,3,5,7    | 2024-03-05T07:00:00
          year,month,day,hour,minute | 2024,3,5,7,5  | 2024-03-05T07:05:00
          year,month,sampled         | 2024,3,2024-03-05 | 2024-03-05T00:00:00
          """)
  void findsMonthsAndDatesInParts(String header, String cells, String time) throws IOException {
    TableFile table = open(header + ",level\n" + cells + ",1\n");

    assertThat(
            TimeColumn.of(List.of(table), TimeColumn::find, null)
                .get(0)
                .at(table.firstRows().get(0), 1))
        .isEqualTo(utc(time));
  }

  @Test
  void agreesWithTheJdksFormatter() throws IOException {
    List<OffsetDateTime> dates =
        new SplittableRandom(1)
            .longs(200, -2_000_000_000L, 4_000_000_000L)
            .mapToObj(second -> Instant.ofEpochSecond(second).atOffset(ZoneOffset.UTC))
            .toList();
    for (String form :
        List.of(
            "yyyy-MM-dd HH:mm:ss",
            "M/d/yyyy h:mm:ss a",
            "d.M.yyyy H:mm:ss",
            "EEE d MMMM yyyy HH:mm:ss xx")) {
      String[] cells =
          dates.stream()
              .map(DateTimeFormatter.ofPattern(form, Locale.US)::format)
              .toArray(String[]::new);

      assertThat(times(null, cells))
          .isEqualTo(dates.stream().map(date -> (double) date.toEpochSecond()).toList());
    }
  }

  @Test
  void plainNumbersStayAsTheyAre() throws IOException {
    assertThat(times(null, "1", "2.5", "1706707800")).containsExactly(1.0, 2.5, 1706707800.0);
    assertThat(times(null, "2023", "2024")).containsExactly(2023.0, 2024.0);
    assertThat(times(null, "202412", "202413")).containsExactly(202412.0, 202413.0);
  }

  @Test
  void dayAndMonthNeedProofOrTheSetting() throws IOException {
    String[] cells = new String[3000];
    Arrays.fill(cells, "01/02/2024");

    assertRefused(() -> times(null, cells), "t.csv:2", "'01/02/2024'", "--date-order dmy");
    assertThat(times(DateOrder.DMY, cells)).containsOnly(utc("2024-02-01T00:00:00"));
    assertThat(times(DateOrder.MDY, cells)).containsOnly(utc("2024-01-02T00:00:00"));
    cells[2999] = "01/13/2024";
    assertThat(times(null, cells)).startsWith(utc("2024-01-02T00:00:00"));
    assertRefused(() -> times(DateOrder.DMY, cells), "t.csv:3001", "does not have its day first");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023-02-29",
        "2024-01-31 25:00:00",
        "2024-01-31 10:60",
        "24-01-31",
        "13/13/2024",
        "1 Foo 2024",
        "Jan-20",
        "13/2024",
        "2024-01-31 13:30 XYZ",
        "1/31/2024 13:30 AM",
        "5"
      })
  void refusesWhatIsNoDate(String cell) {
    assertRefused(() -> times(null, "2024-01-01", cell), "t.csv:3", cell, "not a date");
  }

  @Test
  void refusesAMixtureOrAGap() {
    assertRefused(() -> times(null, "2024-01-01 00:00Z", "2024-01-01 01:00"), "t.csv:3", "zone");
    assertRefused(() -> times(null, "1", "2", "soon"), "t.csv:4", "not a plain number");
    assertRefused(() -> times(null, "2024-01-01", "NA"), "t.csv:3", "missing");
  }

  @Test
  void joinsADateAndATimeColumn() throws IOException {
    TableFile table = open("Date;Time;level\n31.01.2024;13:30;0,5\n01.02.2024;13:30;0,6\n");
    Timestamps times = new Timestamps(table, null, table.column("date"), table.column("time"));

    assertThat(times.at(table.firstRows().get(0))).isEqualTo(utc("2024-01-31T13:30:00"));
    assertThat(times.at(table.firstRows().get(1))).isEqualTo(utc("2024-02-01T13:30:00"));
  }
}
