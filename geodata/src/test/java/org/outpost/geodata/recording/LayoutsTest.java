package org.outpost.geodata.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.geodata.Refusals;
import org.outpost.geodata.Tier;
import org.outpost.geodata.table.Selection;

/** One record, written in random layouts, gives the same readings back. */
class LayoutsTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
  private static final List<String> SENSORS = List.of("level", "O2", "Temp");

  /**
   * The headings of a time's columns, and a pattern for each. The zone's clock goes back within the
   * record.
   */
  private static final List<List<String>> TIMES =
      List.of(
          List.of("timestamp", "yyyy-MM-dd'T'HH:mm:ss"),
          List.of("Date|Time", "dd.MM.yyyy|HH:mm"),
          List.of("MESS_DATUM", "yyyyMMddHHmm"),
          List.of("Date|Time", "MM/dd/yyyy|24"),
          List.of("YY|MM|DD|hh|mm", "yy|MM|dd|HH|mm"),
          List.of("Year|Month|Day|Hour|Min", "yyyy|M|d|H|m"),
          List.of("Year|DOY|Hour_Minute", "yyyy|D|Hmm"),
          List.of("UTC_DATE|UTC_TIME", "yyyyMMdd|HHmm"),
          List.of("year|month|day|time", "yyyy|M|d|HH:mm"),
          List.of("unix_time", "1"),
          List.of("time", "1000"));

  private static final List<String> PREAMBLE =
      List.of(
          "Serial_number:",
          "1000001",
          "Site|Mill Lane",
          "Exported|2024-01-31",
          "Offset|0.25",
          "",
          "Provisional data, subject to revision; see notes",
          "Name|SN|Firmware");

  static IntStream seeds() {
    return IntStream.range(0, Tier.size(100, 1500));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theReadingsComeBack(int seed, @TempDir Path folder) {
    RandomGenerator random = new SplittableRandom(seed);
    List<String> time = TIMES.get(random.nextInt(TIMES.size()));
    String separator = List.of(",", ";", "\t", "   ").get(random.nextInt(4));
    boolean local = random.nextBoolean();
    boolean extras = random.nextBoolean();
    double[][] values = new double[3][60];
    List<String> rows = new ArrayList<>();
    Instant start = Instant.parse("2023-10-28T12:00:00Z");
    for (int i = 0; i < 60; i++) {
      StringBuilder row =
          new StringBuilder(
              stamp(start.plusSeconds(1800L * i), local ? BERLIN : ZoneOffset.UTC, time.get(1))
                  + (extras ? "|9901|41.25|3" : ""));
      for (double[] sensor : values) {
        sensor[i] = random.nextInt(20) == 0 ? Double.NaN : random.nextInt(100, 2000) / 100.0;
        row.append('|').append(Double.isNaN(sensor[i]) ? "-99" : sensor[i]);
      }
      rows.add(row.toString());
    }
    if (random.nextInt(4) == 0) {
      Collections.reverse(rows);
    }
    List<String> lines = new ArrayList<>();
    random
        .ints(List.of(0, 0, 3, 12, 150, 1300).get(random.nextInt(6)), 0, PREAMBLE.size())
        .forEach(i -> lines.add(PREAMBLE.get(i)));
    String header =
        time.get(0).replace("UTC", local ? "LST" : "UTC")
            + (extras ? "|STATIONS_ID|latitude|QN_9|" : "|")
            + String.join("|", SENSORS);
    lines.add(header);
    if (random.nextBoolean()) {
      lines.add(time.get(0).replaceAll("[^|]+", "-") + (extras ? "|-|deg|-" : "") + "|m|mg/L|degC");
    }
    if (random.nextInt(3) == 0) {
      rows.add(random.nextInt(1, 60), header);
    }
    lines.addAll(rows);
    lines.addAll(
        List.of("", "End", "Licensed under the terms of 2019, version 3")
            .subList(0, random.nextInt(4)));
    String text =
        String.join(random.nextBoolean() ? "\n" : "\r\n", lines).replace("|", separator) + "\n";

    Recording read =
        new Logbook(folder)
            .read(
                separator.equals(";")
                    ? text.replaceAll("(?<=;\\d{1,2})\\.(?=\\d+(;|\\s))", ",")
                    : text,
                options(List.of("-99"), Selection.ALL, local ? BERLIN.getId() : null));

    assertThat(read.tracks().keySet()).as(text).containsExactlyElementsOf(SENSORS);
    assertThat(read.timeline().timesBySlot())
        .containsExactly(
            IntStream.range(0, 60).mapToDouble(i -> start.getEpochSecond() + 1800.0 * i).toArray());
    assertThat(SENSORS.stream().map(name -> Arrays.toString(read.track(name).values())))
        .containsExactlyElementsOf(Stream.of(values).map(Arrays::toString).toList());
  }

  private static String stamp(Instant time, ZoneId zone, String pattern) {
    if (pattern.matches("10*")) {
      return Long.toString(time.getEpochSecond() * Long.parseLong(pattern));
    }
    ZonedDateTime local = time.atZone(zone);
    boolean ending = pattern.endsWith("24") && local.toLocalTime().equals(LocalTime.MIDNIGHT);
    return DateTimeFormatter.ofPattern(pattern.replace("24", ending ? "'24:00'" : "HH:mm"))
        .format(ending ? local.minusDays(1) : local);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Year,DoY,Hour,a~1998,365,23.5,1.5~1998,366,0,2.5                        | 1998-12-31T23:30:00Z | 1800
          Year,DOY,a~2024,60.5,1.5~2024,60.75,2.5                                 | 2024-02-29T12:00:00Z | 21600
          Date,Time,a~20220615,221415,1.5~20220615,221417,2.5                     | 2022-06-15T22:14:15Z | 2
          STN,YYYYMMDD,HH,T~260,20200101,23,15~260,20200101,24,25                 | 2020-01-01T23:00:00Z | 3600
          time(UTC),a~20180101:0000,1.5~20180101:0100,2.5                         | 2018-01-01T00:00:00Z | 3600
          '# About~# period;a~2020-06-01T12:00/2020-06-01T12:01;1.5~2020-06-01T12:01/2020-06-01T12:02;2.5' | 2020-06-01T12:00:00Z | 60
          [Data]~2~2021/11/15 11:00:00.0   10.2135~2021/11/15 11:10:00.0   10.1884~END OF DATA | 2021-11-15T11:00:00Z | 600
          Date (DD/MM/YYYY),a~01/02/2024,1.5~02/02/2024,2.5~Mean,2                | 2024-02-01T00:00:00Z | 86400
          date,a~2023365,1.5~2024001,2.5 | 2023-12-31T00:00:00Z | 86400
          Date,Time,a~13.03.2024,01.20,1.5~13.03.2024,01.30,2.5 | 2024-03-13T01:20:00Z | 600
          Date,Time,a~13.03.2024,1.25,1.5~13.03.2024,1.50,2.5 | 2024-03-13T01:15:00Z | 900
          Date,Time,a~45352,0.25,1.5~45352,0.5,2.5 | 2024-03-01T06:00:00Z | 21600
          date,time,a~20240301,5950,1.5~20240301,10000,2.5 | 2024-03-01T00:59:50Z | 10
          Date,Time,AM/PM,a~2024-03-01,11:30,AM,1.5~2024-03-01,01:30,PM,2.5 | 2024-03-01T11:30:00Z | 7200
          Date,a,Time of max~2024-03-01,1.5,11:10~2024-03-02,2.5,15:10 | 2024-03-01T00:00:00Z | 86400
          id,created,a~1,1709251200,1.5~2,1709254800,2.5 | 2024-03-01T00:00:00Z | 3600
          From the institute~~# YYYYMMDD,HH,T~~20200101,23,15~20200101,24,25 | 2020-01-01T23:00:00Z | 3600
          Type,^^^~time,a~2024-02-01,1.5~2024-02-02,2.5~^^^^                      | 2024-02-01T00:00:00Z | 86400
          """)
  void twoReadingsOfOneSensorAreFound(
      String lines, Instant first, double step, @TempDir Path folder) {
    Recording read = new Logbook(folder).read(lines.replace('~', '\n').replace('^', '\0'));
    assertThat(read.tracks().values()).singleElement().extracting(Track::readings).isEqualTo(2);
    assertThat(read.timeline().timesBySlot())
        .containsExactly(first.getEpochSecond(), first.getEpochSecond() + step);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time,a,b~2024-02-01,1,2~battery changed~2024-02-02,1,2 | r.csv:3
          time,a,b~2024-02-01,1,2~2024-02-0                      | cut off
          time,a,b~2024-02-01,1,2~2024-02-02,1,2.^^^             | NUL
          time,a,b~2024-02-01,1,2~time,b,c~2024-02-02,1,2 | r.csv:3
          Station: Weir~time,a~2024-02-01,1~Station: Ford~time,a~2024-02-02,1 | r.csv:4: another table
          time,a~-,m~2024-02-01,1~time,a~-,ft~2024-02-02,3 | r.csv:5: the units
          time a b~2024-02-01 1 2~2024-02-02 1~2024-02-03 1 2 | r.csv:3
          time  a~2024-02-01  950~2024-02-02  1.050~2024-02-03  970~2024-02-04  990 | thousands separator
          time,a,time,b~2024-02-01,1,2024-02-03,2                | two columns are named 'time'
          time;a~2024-02-01;950~2024-02-02;1.050                 | thousands separator
          """)
  void whatIsNoLayoutIsStillRefused(String lines, String words, @TempDir Path folder) {
    Refusals.assertRefused(
        () -> new Logbook(folder).read(lines.replace('~', '\n').replace('^', '\0')), words);
  }

  @Test
  void filesAreOneLoggersOnlyIfTheyFollowEachOther(@TempDir Path folder) {
    Logbook book = new Logbook(folder);
    IntFunction<Path> day =
        number ->
            book.write(
                "LOG00" + number + ".TXT", "time,a\n" + Logbook.hourly(number, 24, i -> "1." + i));
    assertThat(Logbook.read(day.apply(1), day.apply(2), day.apply(3)).tracks())
        .containsOnlyKeys("a");
    assertThat(Logbook.read(day.apply(1), day.apply(9)).tracks())
        .containsOnlyKeys("LOG001", "LOG009");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,a,b~2024-02-01,1.5,2~time,b,a~2024-02-02,4,~2024-02-03,,5",
        "time          a    b~2024-02-01  1.5    2~2024-02-02         4~2024-02-03    5",
        "Station: Weir~time,a,b~2024-02-01,1.5,2~Station: Weir~time,a,b~2024-02-02,,4~2024-02-03,5,"
      })
  void eachCellFindsItsColumn(String lines, @TempDir Path folder) {
    Recording read = new Logbook(folder).read(lines.replace('~', '\n'));
    assertThat(Stream.of("a", "b").map(name -> Arrays.toString(read.track(name).values())))
        .containsExactly("[1.5, NaN, 5.0]", "[2.0, 4.0, NaN]");
  }

  @Test
  void aGasAndAShortCycleAreNoRowNumbers(@TempDir Path folder) {
    assertThat(
            new Logbook(folder)
                .read(
                    "time,row,NO,pump,UTM_E,QualityLevel\n"
                        + Logbook.hourly(
                            1, 48, i -> i + "," + i * 7 % 11 + "," + i % 13 + ",500123,2"))
                .tracks())
        .containsOnlyKeys("NO", "pump");
  }

  @Test
  void aHeadingsZoneCountsWhereZonesDiffer(@TempDir Path folder) {
    Logbook book = new Logbook(folder);
    String west = "time (UTC),a\n2024-03-01 00:00,1\n2024-03-01 01:00,2\n";
    double[] times = book.read(west).timeline().timesBySlot();
    assertThat(
            Logbook.read(
                    book.write("west.csv", west),
                    book.write(
                        "east.csv", "time (UTC+10),a\n2024-03-01 10:00,1\n2024-03-01 11:00,2\n"))
                .timeline()
                .timesBySlot())
        .containsExactly(times);
    assertThat(
            book.read(west, options(List.of(), Selection.ALL, "Europe/Berlin"))
                .timeline()
                .timesBySlot())
        .containsExactly(times);
  }

  @Test
  void aCodeMayCountInOneColumn(@TempDir Path folder) {
    Logbook book = new Logbook(folder);
    String text =
        "time,rh,temp,frost\n"
            + Logbook.hourly(
                1,
                20,
                i ->
                    80
                        + i % 5 * 4.75
                        + ","
                        + (i < 2 ? 99 : 10.5 + i % 3)
                        + ","
                        + (i > 16 ? -99 : -30.5 + i));
    Refusals.assertRefused(() -> book.read(text), "--missing='temp=99' --missing=-99");
    assertThat(
            book.read(text, options(List.of("temp=99", "-99"), Selection.ALL, null))
                .tracks()
                .values())
        .extracting(Track::readings)
        .containsExactly(20, 18, 17);
  }

  @ParameterizedTest
  @CsvSource({
    "yyyyMMddHH, time>=20240312, 48",
    "yyyy-MM-dd HH:mm, time=2024-03-12, 24",
    "dd/MM/yyyy HH:mm, time<2024-03-12, 24"
  })
  void aDayIsComparedWithHours(String pattern, String where, int kept, @TempDir Path folder) {
    String text =
        IntStream.range(0, 72)
            .mapToObj(
                i ->
                    stamp(
                            Instant.parse("2024-03-11T00:00:00Z").plusSeconds(3600L * i),
                            ZoneOffset.UTC,
                            pattern)
                        + ",1.5\n")
            .collect(Collectors.joining("", "time,a\n", ""));
    assertThat(
            new Logbook(folder)
                .read(text, options(List.of(), Selection.parse(List.of(), List.of(where)), null))
                .track("a")
                .readings())
        .isEqualTo(kept);
  }

  private static ReadOptions options(List<String> missing, Selection selection, String zone) {
    return new ReadOptions(null, List.of(), missing, null, null, selection, null, zone);
  }
}
