package org.outpost.geodata.recording;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes tables of readings, and reads them back. */
record Logbook(Path folder) {
  static final ReadOptions PLAIN = ReadOptions.NONE;

  Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Recording read(String text) {
    return read(text, PLAIN);
  }

  Recording read(String text, ReadOptions options) {
    return ReadingsReader.of(List.of(write("r.csv", text)), options, ReadPlan.SOUND)
        .read(Long.MAX_VALUE, () -> {});
  }

  static Recording read(Path... files) {
    return ReadingsReader.of(List.of(files), PLAIN, ReadPlan.SOUND).read(Long.MAX_VALUE, () -> {});
  }

  /** So many hourly rows from a day of June, each with the cells that a function gives. */
  static String hourly(int day, int rows, IntFunction<String> cells) {
    return IntStream.range(0, rows)
        .mapToObj(i -> "2023-06-%02d %02d:00,%s\n".formatted(day + i / 24, i % 24, cells.apply(i)))
        .collect(Collectors.joining());
  }
}
