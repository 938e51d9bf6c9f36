package org.outpost.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outpost.cli.Cli;

/** Plugins and a program that were written for a release still compile, and give its figures. */
class ReleasedPluginsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.outpost.cli.released.Release#all")
  void theyGiveTheReleasedFiguresAndStatuses(Release release) throws Exception {
    Path jar = build(release);
    Cli cli = new Cli(folder);
    List<Object> design = List.of("design", release.file("inputs/six.yaml"), "--plugins", jar);

    JsonNode result = cli.run(design, "--json").json();
    for (String field : List.of("sites", "metrics")) {
      Likeness.assertValues(release.json("six.json").path(field), result.path(field));
    }
    assertThat(cli.run(design, Cli.set("cleaner.mishap=failure")).status()).isEqualTo(1);
    assertThat(cli.run(design, Cli.set("cleaner.mishap=bad-input")).status()).isEqualTo(2);
    assertThat(cli.run(design, Cli.set("cleaner.mishap=interruption")).status()).isEqualTo(130);

    URL[] classes = {jar.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
      Object figures =
          loader
              .loadClass("org.example.Program")
              .getMethod("figures", Path.class, Path.class)
              .invoke(null, release.file("inputs"), jar);
      Likeness.assertTable(release.text("program.csv"), figures.toString());
    }
  }

  private Path build(Release release) throws IOException {
    Path sources = release.copy("sources", folder);
    Release.tool(
        "javac",
        Stream.concat(
            Stream.of("-proc:none", "-cp", System.getProperty("java.class.path")),
            Release.files(sources.resolve("org")).stream()));
    Path jar = folder.resolve("six.jar");
    Release.tool("jar", Stream.of("cf", jar, "-C", sources, "."));
    return jar;
  }
}
