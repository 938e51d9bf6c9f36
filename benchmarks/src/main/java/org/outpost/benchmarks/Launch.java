package org.outpost.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One whole process of the outpost command.
 *
 * @param seconds from its start to its end
 * @param megabytes its greatest resident memory, where Linux tells
 * @param result what it printed with {@code --json}
 */
record Launch(double seconds, OptionalLong megabytes, JsonNode result) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  static Launch of(String launcher, String javaOptions, List<String> arguments)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("outpost-benchmark");
    Path printed = folder.resolve("printed.json");
    List<String> command = new ArrayList<>(List.of(launcher));
    command.addAll(arguments);
    command.addAll(List.of("--json", "--quiet", "--out", folder.toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(printed.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", javaOptions);
    long started = System.nanoTime();
    Process process = builder.start();
    OptionalLong peak = OptionalLong.empty();
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      OptionalLong now = peak(process);
      peak = now.isPresent() ? now : peak;
    }
    double seconds = (double) (System.nanoTime() - started) / 1e9;
    if (process.exitValue() != 0) {
      throw new IllegalStateException(command + " ended with status " + process.exitValue());
    }
    JsonNode result = new ObjectMapper().readTree(printed.toFile());
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    return new Launch(seconds, peak, result);
  }

  /** The middle one of so many runs, by time. */
  static Launch median(int runs, String launcher, String javaOptions, List<String> arguments)
      throws IOException, InterruptedException {
    List<Launch> launches = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      launches.add(of(launcher, javaOptions, arguments));
    }
    launches.sort(Comparator.comparingDouble(Launch::seconds));
    return launches.get(runs / 2);
  }

  long draws() {
    return result.at("/work/draws_evaluated").asLong();
  }

  void print(String name) {
    System.out.printf(
        Locale.ROOT,
        "%-44s %7.2f s %,12d draws %6s MB%n",
        name,
        seconds,
        draws(),
        megabytes.isPresent() ? megabytes.getAsLong() : "?");
  }

  private static OptionalLong peak(Process process) {
    try {
      Matcher line = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return line.find()
          ? OptionalLong.of(Long.parseLong(line.group(1)) >> 10)
          : OptionalLong.empty();
    } catch (IOException e) {
      return OptionalLong.empty();
    }
  }
}
