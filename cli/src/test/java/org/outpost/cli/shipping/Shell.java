package org.outpost.cli.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.outpost.cli.Cli;

/** A bash script that runs in a process of its own, with both of its outputs in one text. */
record Shell(Process process, Path log) implements AutoCloseable {
  static Shell start(Path folder, String script) throws IOException {
    Path log = Files.createTempFile("outpost", ".log");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    // These runs are too short for the slow compiler to pay.
    builder.environment().put("JAVA_OPTS", "-Xmx1g -XX:TieredStopAtLevel=1");
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("OUTPOST", Cli.project("outpost").toString());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return new Shell(builder.start(), log);
  }

  /** What a script prints, which must end with this status. */
  static String run(Path folder, int status, String script)
      throws IOException, InterruptedException {
    try (Shell shell = start(folder, script)) {
      return shell.end(status);
    }
  }

  String printed() {
    return Cli.read(log);
  }

  String end(int status) throws InterruptedException {
    assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("it hangs after: " + printed()).isTrue();
    assertThat(process.exitValue()).as(printed()).isEqualTo(status);
    return printed();
  }

  @Override
  public void close() throws IOException {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    Files.delete(log);
  }
}
