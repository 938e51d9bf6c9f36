package org.outpost.geodata.layer;

import static org.outpost.geodata.Refusals.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.geodata.text.InputFiles;

class LimitsTest {
  @TempDir Path folder;

  private Layer read(String name, String text) throws IOException {
    return Layers.read(Files.writeString(folder.resolve(name), text), null, null);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "a.xlsx", "a.geojson", "a.shp"})
  void aFileOverAGigabyteIsNotOpened(String name) throws IOException {
    Path file = folder.resolve(name);
    try (SeekableByteChannel sparse =
        Files.newByteChannel(
            file,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.SPARSE)) {
      sparse.position(1_000_000_000).write(ByteBuffer.allocate(1));
    }

    assertRefused(() -> Layers.read(file, null, null), name, "limit of 1 GB");
  }

  @Test
  void aRowMustEnd() {
    assertRefused(() -> read("a.csv", "x,y\n" + "1".repeat(10_100_000)), "a.csv:2", "10 million");
    assertRefused(
        () -> read("a.csv", "x,y\n1,2\n\"" + ("1".repeat(999) + "\n").repeat(10_100)),
        "a.csv:3",
        "10 million");
    assertRefused(() -> read("a.csv", "x,".repeat(200_001)), "a.csv:1", "200,000 columns");
  }

  @Test
  void jsonMayNotNestWithoutEnd() {
    assertRefused(() -> read("a.geojson", "{\"a\":" + "[".repeat(100_000)), "a.geojson", "nesting");
  }

  @Test
  void runningOutOfMemoryNamesTheFile() {
    assertRefused(
        () -> InputFiles.inMemory(Path.of("a.gpkg"), () -> new long[Integer.MAX_VALUE]),
        "a.gpkg",
        "-Xmx");
  }
}
