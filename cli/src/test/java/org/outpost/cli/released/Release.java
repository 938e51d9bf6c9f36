package org.outpost.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.outpost.cli.Cli;

/** What one release offered and wrote, in a folder that is named for its version. */
record Release(Path folder) {
  private static final Path ALL = Cli.project("cli/src/test/resources/released");

  static final Release FIRST = new Release(ALL.resolve("0.1.0"));

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(ALL)) {
      return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
    }
  }

  /** Runs one of the JDK's tools, which must succeed. */
  static void tool(String name, Stream<?> arguments) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    String[] args = arguments.map(Object::toString).toArray(String[]::new);
    int status = ToolProvider.findFirst(name).orElseThrow().run(out, out, args);
    assertThat(status).as(said.toString()).isZero();
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  String text(String name) {
    return Cli.read(file(name));
  }

  JsonNode json(String name) {
    return Cli.parse(text(name));
  }

  List<Fact> facts(String name) {
    List<Fact> facts = text(name).lines().map(Fact::parse).toList();
    assertThat(facts).isNotEmpty();
    return facts;
  }

  /** Copies one of its folders into another, under the same name. */
  Path copy(String name, Path to) throws IOException {
    for (Path file : files(file(name))) {
      Path copy = to.resolve(folder.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
    return to.resolve(name);
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
