package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.outpost.geodata.SharedData;

/** Runs commands in this process, as a user would, with their files in one folder. */
public final class Cli {
  private final Path folder;
  private int runs;

  /** What a command printed, and the folder that it was given with {@code --out}. */
  public record Run(int status, String out, String err, Path folder) {
    /** This run, which must have succeeded. */
    public Run ok() {
      assertThat(status).as(err).isZero();
      return this;
    }

    /** The message of a run that must have been refused, without a stack trace. */
    public String refusal() {
      assertThat(status).as(out + err).isEqualTo(2);
      assertThat(err).doesNotContain("\tat ");
      return err;
    }

    /** Standard output, as JSON. */
    public JsonNode json() {
      return parse(ok().out);
    }

    /** A file that the command wrote. */
    public String file(String name) {
      return read(folder.resolve(name));
    }

    public JsonNode result() {
      return parse(ok().file("result.json"));
    }
  }

  public Cli(Path folder) {
    this.folder = folder;
  }

  /** A file of the project, such as {@code examples/spatial.yaml}. */
  public static Path project(String name) {
    return Path.of(System.getProperty("outpost.root"), name);
  }

  /** One of the experiments that come with the real data; the test is skipped without them. */
  public static Path shared(String name) {
    return SharedData.file("../experiments/" + name).normalize();
  }

  /** Runs a command line. Unless it has {@code --out}, it gets a new folder. */
  public Run run(Object... arguments) {
    List<String> args = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof List<?> several) {
        several.forEach(one -> args.add(one.toString()));
      } else {
        args.add(argument.toString());
      }
    }
    if (!args.contains("--out")) {
      args.addAll(List.of("--out", folder.resolve("run-" + ++runs).toString()));
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    int status = Main.run(terminal, args.toArray(String[]::new));
    return new Run(
        status, out.toString(), err.toString(), Path.of(args.get(args.indexOf("--out") + 1)));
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
