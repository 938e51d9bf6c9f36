package org.outpost.geodata.recording;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.geodata.table.Column;
import org.outpost.geodata.table.Row;
import org.outpost.geodata.table.TimeColumn;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Namesakes;

/** Tells which of several files are of one site, and names each site. */
final class FileSites {
  /** What tells one download of a site from the next: dates, months and numbered parts. */
  private static final Pattern PERIOD =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])(?:(?:19|20)\\d\\d(?:[-_"
              + " T]?\\d\\d){0,5}Z?|(?:part|chunk|download|export|batch|week|day|q)[-_ ]?\\d++"
              + "|(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sept?(?:ember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\\d*+)(?![\\p{L}\\d])|\\(\\d++\\)");

  /** The seconds that may pass between two files of one logger: a day, and some slack. */
  private static final double LONGEST_PAUSE = 1.5 * 86_400;

  private FileSites() {}

  /** A site's name without the parts that tell its downloads apart. */
  static String lasting(String name) {
    return PERIOD.matcher(name).replaceAll("").replaceAll("^[-_ .]++|[-_ .]++$", "");
  }

  /**
   * The site of each file; no text if they are all of one. Files take the names of known stations
   * where their own would not match, and where only a station's readings are wanted.
   */
  static Map<ReadingsTable, String> of(List<ReadingsTable> sheets, ReadPlan plan) {
    Map<ReadingsTable, String> known = new HashMap<>();
    for (ReadingsTable sheet : sheets) {
      Stream.concat(sheet.table().station().stream().limit(1), Stream.of(stem(sheet)))
          .flatMap(name -> Namesakes.find(plan.stations(), name).stream())
          .findFirst()
          .ifPresent(station -> known.put(sheet, station));
    }
    if (plan.quantity().isPresent()) {
      return known;
    }
    Map<ReadingsTable, String> own = byOwnNames(sheets);
    Set<String> names = Set.copyOf(own.values());
    boolean better =
        known.size() == sheets.size()
            && Set.copyOf(known.values()).size() > 1
            && Namesakes.pair(names, plan.stations(), true).size() < names.size();
    return better ? known : own;
  }

  private static Map<ReadingsTable, String> byOwnNames(List<ReadingsTable> sheets) {
    Map<List<String>, List<ReadingsTable>> alike = new LinkedHashMap<>();
    for (ReadingsTable sheet : sheets) {
      List<String> station = sheet.table().station();
      alike
          .computeIfAbsent(
              station.isEmpty()
                  ? List.of(Names.key(hasNoDate(sheet) ? stem(sheet) : lasting(stem(sheet))))
                  : station,
              key -> new ArrayList<>())
          .add(sheet);
    }
    List<List<ReadingsTable>> groups = new ArrayList<>();
    alike
        .values()
        .forEach(
            group ->
                groups.addAll(
                    clash(group) ? group.stream().map(List::of).toList() : List.of(group)));
    joinSuccessive(groups);
    List<Function<List<ReadingsTable>, String>> namings =
        List.of(
            group ->
                groups.size() == 1
                    ? ""
                    : group.get(0).table().station().stream().findFirst().orElse(name(group)),
            FileSites::name,
            group ->
                String.valueOf(
                    group
                        .get(0)
                        .table()
                        .path()
                        .toAbsolutePath()
                        .normalize()
                        .resolve("..")
                        .normalize()
                        .getFileName()),
            group -> group.get(0).table().path().toString());
    Function<List<ReadingsTable>, String> naming =
        namings.stream()
            .filter(
                one -> groups.stream().map(one).map(Names::key).distinct().count() == groups.size())
            .findFirst()
            .orElse(FileSites::name);
    Map<ReadingsTable, String> sites = new HashMap<>();
    groups.forEach(group -> group.forEach(sheet -> sites.put(sheet, naming.apply(group))));
    return sites;
  }

  /**
   * Files whose names differ only in their numbers are one logger's, if each begins as the one
   * before ends.
   */
  private static void joinSuccessive(List<List<ReadingsTable>> groups) {
    groups.stream()
        .filter(group -> group.size() == 1)
        .map(group -> group.get(0))
        .filter(
            sheet ->
                sheet.columns().time().isDated()
                    && sheet.columns().site().isEmpty()
                    && sheet.table().station().isEmpty()
                    && !hasNoDate(sheet))
        .collect(
            Collectors.groupingBy(
                sheet ->
                    List.of(
                        withoutNumbers(stem(sheet)),
                        sheet.table().path().resolveSibling(""),
                        sheet.columns().readings()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .filter(
            files ->
                files.size() > 1
                    && follow(
                        files,
                        sheet -> sheet.table().firstRows().stream(),
                        Double.POSITIVE_INFINITY)
                    && follow(files, sheet -> sheet.table().rows(), LONGEST_PAUSE))
        .toList()
        .forEach(
            files -> {
              groups.removeIf(group -> files.contains(group.get(0)));
              groups.add(files);
            });
  }

  private static boolean follow(
      List<ReadingsTable> files, Function<ReadingsTable, Stream<Row>> rows, double pause) {
    List<DoubleSummaryStatistics> spans =
        files.stream()
            .map(sheet -> Span.of(sheet, rows.apply(sheet)).times())
            .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
            .toList();
    return IntStream.range(1, spans.size())
        .mapToDouble(i -> spans.get(i).getMin() - spans.get(i - 1).getMax())
        .allMatch(gap -> gap > 0 && gap <= pause);
  }

  private static String withoutNumbers(String stem) {
    return stem.replaceAll("[-_ .]*+\\d++", "").replaceAll("^[-_ .]++", "");
  }

  /** A number such as the 2001 of a borehole is no year, where the readings are of later ones. */
  private static boolean hasNoDate(ReadingsTable sheet) {
    Matcher year = Pattern.compile("(?<!\\d)(?:19|20)\\d\\d(?!\\d)").matcher(stem(sheet));
    TimeColumn time = sheet.columns().time();
    int[] years = year.results().mapToInt(found -> Integer.parseInt(found.group())).toArray();
    return years.length > 0
        && time.isDated()
        && sheet.table().firstRows().stream()
            .filter(time::covers)
            .limit(1)
            .anyMatch(
                row ->
                    Instant.ofEpochSecond((long) time.at(row, 0)).atZone(ZoneOffset.UTC).getYear()
                        > IntStream.of(years).max().orElseThrow() + 1);
  }

  private static String name(List<ReadingsTable> group) {
    String stem = stem(group.get(0));
    String shared =
        group.stream().map(sheet -> Names.key(lasting(stem(sheet)))).distinct().count() == 1
            ? lasting(stem)
            : withoutNumbers(stem);
    return group.size() == 1 || shared.isEmpty() ? stem : shared;
  }

  private static String stem(ReadingsTable sheet) {
    return FileNames.stem(sheet.table().path());
  }

  /** Downloads of one logger may overlap, but then they agree. */
  private static boolean clash(List<ReadingsTable> group) {
    if (group.size() == 1 || group.stream().anyMatch(sheet -> sheet.columns().site().isPresent())) {
      return false;
    }
    List<Span> spans =
        group.stream()
            .map(sheet -> Span.of(sheet, sheet.table().rows()))
            .sorted(Comparator.comparingDouble(span -> span.times().getMin()))
            .toList();
    for (int later = 1; later < spans.size(); later++) {
      for (Span earlier : spans.subList(0, later)) {
        if (earlier.contradicts(spans.get(later))) {
          return true;
        }
      }
    }
    return false;
  }

  private record Span(ReadingsTable sheet, DoubleSummaryStatistics times) {
    static Span of(ReadingsTable sheet, Stream<Row> rows) {
      TimeColumn time = sheet.columns().time();
      try (rows) {
        return new Span(
            sheet,
            rows.filter(time::covers).mapToDouble(row -> time.at(row, 0)).summaryStatistics());
      }
    }

    boolean contradicts(Span later) {
      List<String> shared =
          sheet.columns().readings().stream()
              .map(Column::name)
              .filter(name -> later.sheet.table().findColumn(name).isPresent())
              .toList();
      double from = later.times.getMin();
      double to = Math.min(times.getMax(), later.times.getMax());
      return !shared.isEmpty()
          && from <= to
          && !within(from, to, shared).equals(later.within(from, to, shared));
    }

    /** A digest of the times and readings in a stretch, whatever the order of the rows. */
    private Long within(double from, double to, List<String> names) {
      TimeColumn time = sheet.columns().time();
      List<Column> columns = names.stream().map(sheet.table()::column).toList();
      try (Stream<Row> rows = sheet.table().rows()) {
        return rows.filter(
                row -> time.covers(row) && time.at(row, 0) >= from && time.at(row, 0) <= to)
            .mapToLong(
                row ->
                    List.of(time.at(row, 0), columns.stream().map(row::findNumber).toList())
                        .toString()
                        .hashCode())
            .sum();
      }
    }
  }
}
