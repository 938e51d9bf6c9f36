package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.Seed;

@Tag("slow")
class HeapTest {
  private static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);

  @TempDir private Path folder;

  @Test
  void tenMillionReadingsFitInHalfAGigabyte() throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Path out = folder.resolve("out");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx512m",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "detect",
            new Cli(folder).write("e.yaml", "detector: residual").toString(),
            "--train",
            noise("train.csv", 2000).toString(),
            "--data",
            noise("data.csv", 500_000).toString(),
            "--out",
            out.toString());

    int status = java.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();

    assertThat(status).as(Cli.read(log)).isZero();
    assertThat(Cli.parse(Cli.read(out.resolve("result.json"))).get("readings").asInt())
        .isEqualTo(10_000_000);
    assertThat(Cli.parse(Cli.read(out.resolve("series.json"))).get("times")).hasSize(1000);
  }

  private Path noise(String name, int times) throws IOException {
    RandomGenerator random = new Seed(times).generator();
    try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
      out.write(
          IntStream.range(0, 20)
              .mapToObj(i -> ",s" + i)
              .collect(Collectors.joining("", "time", "\n")));
      for (int time = 0; time < times; time++) {
        StringBuilder line =
            new StringBuilder(DateTimeFormatter.ISO_DATE_TIME.format(START.plusMinutes(time)));
        random.ints(20, 10, 99).forEach(value -> line.append(",1.").append(value));
        out.append(line).append('\n');
      }
    }
    return folder.resolve(name);
  }
}
