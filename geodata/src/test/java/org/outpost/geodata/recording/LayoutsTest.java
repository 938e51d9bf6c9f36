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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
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
        time.get(0) + (extras ? "|STATIONS_ID|latitude|QN_9|" : "|") + String.join("|", SENSORS);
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
                new ReadOptions(
                    null,
                    List.of(),
                    List.of("-99"),
                    null,
                    null,
                    Selection.ALL,
                    null,
                    local ? BERLIN.getId() : null));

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
          time,a,b~2024-02-01,1,2~time,b,a~2024-02-02,1,2        | r.csv:3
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
}
