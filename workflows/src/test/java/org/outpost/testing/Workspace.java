package org.outpost.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.outpost.geodata.SharedData;

/** A test's files, in one folder, and what it takes to read results. */
public class Workspace {
  private final Path folder;
  private int runs;

  public Workspace(Path folder) {
    this.folder = folder;
  }

  /** A folder for one more result. */
  protected Path nextFolder() {
    return folder.resolve("run-" + ++runs);
  }

  /** The arguments, with those of each list among them. */
  protected static List<Object> flat(Object... arguments) {
    return Stream.of(arguments)
        .<Object>flatMap(
            one ->
                one instanceof List<?> several ? flat(several.toArray()).stream() : Stream.of(one))
        .toList();
  }

  /** A file of the project, such as {@code examples/spatial.yaml}. */
  public static Path project(String name) {
    return Path.of(System.getProperty("outpost.root"), name);
  }

  /** One of the experiments that come with the real data; the test is skipped without them. */
  public static Path shared(String name) {
    return SharedData.file("../experiments/" + name).normalize();
  }

  /** A {@code --set} for each assignment. */
  public static List<String> set(String... assignments) {
    return Stream.of(assignments).flatMap(one -> Stream.of("--set", one)).toList();
  }

  /** Writes a file in the folder. */
  public Path write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static JsonNode parse(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (JsonProcessingException e) {
      throw new AssertionError("not JSON: " + json, e);
    }
  }

  /** The value of one of a result's metrics, which must be defined. */
  public static double value(JsonNode result, String metric) {
    JsonNode value = result.at("/metrics/" + metric + "/value");
    assertThat(value.isNumber()).as(metric + " is " + value).isTrue();
    return value.asDouble();
  }

  public static double se(JsonNode result, String metric) {
    return result.required("metrics").required(metric).required("se").asDouble();
  }
}
