package org.outpost.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.run.Option;
import org.outpost.run.Result;
import org.outpost.run.Run;
import org.outpost.run.Table;

/**
 * Calls {@link Run} with a command's words, so that a test reads as the command would. It makes no
 * report and, unless asked, no baselines.
 */
public final class Library extends Workspace {
  private final UnaryOperator<Run> change;

  /**
   * What a call gave, or the message with which it was refused. Its files are written when they are
   * first asked for.
   */
  public record Call(Optional<Result> value, String refused, Path place) {
    /** This call, which must have succeeded. */
    public Call ok() {
      assertThat(value).as(refused).isPresent();
      return this;
    }

    public String refusal() {
      assertThat(value.map(Result::json)).isEmpty();
      return refused;
    }

    public JsonNode result() {
      return parse(ok().value.orElseThrow().json());
    }

    /** Its notes and warnings, one to a line. */
    public String said() {
      Stream<String> notes = result().path("notes").valueStream().map(JsonNode::asText);
      return Stream.concat(notes, value.orElseThrow().warnings().stream())
          .collect(Collectors.joining("\n"));
    }

    public Path folder() {
      if (!Files.exists(place)) {
        value.ifPresent(result -> result.write(place));
      }
      return place;
    }

    public String file(String name) {
      return read(ok().folder().resolve(name));
    }
  }

  public Library(Path folder) {
    this(folder, Run::brief);
  }

  private Library(Path folder, UnaryOperator<Run> change) {
    super(folder);
    this.change = change;
  }

  /** One that gives all that the command gives. */
  public static Library withBaselines(Path folder) {
    return new Library(folder, run -> run);
  }

  /** Runs a command. A file may also be a {@link Table}. */
  public Call run(String command, Object... arguments) {
    Path place = nextFolder();
    try {
      return new Call(Optional.of(call(command, flat(arguments), place)), "", place);
    } catch (InputException e) {
      return new Call(Optional.empty(), e.getMessage(), place);
    }
  }

  private Result call(String command, List<Object> words, Path place) {
    Run run = change.apply(words.get(0) instanceof Path file ? Run.read(file) : Run.parse("{}"));
    Map<String, List<Object>> given = new LinkedHashMap<>();
    List<Object> values = new ArrayList<>();
    for (Object word : words) {
      if (word instanceof String text && text.startsWith("--")) {
        String[] parts = text.substring(2).split("=", 2);
        values = given.computeIfAbsent(parts[0], name -> new ArrayList<>());
        values.addAll(List.of(parts).subList(1, parts.length));
      } else {
        values.add(word);
      }
    }
    for (Object assignment : take(given, "set")) {
      String[] sides = assignment.toString().split("=", 2);
      run = run.set(sides[0], sides[1]);
    }
    for (Object threads : take(given, "threads")) {
      run = run.threads((Integer) threads);
    }
    if (command.equals("design")) {
      String[] range =
          take(given, "sensors").stream().findFirst().orElse("").toString().split("\\.\\.", -1);
      return range.length < 2
          ? run.design(options(given))
          : run.curve(Integer.parseInt(range[0]), Integer.parseInt(range[1]), options(given));
    }
    if (command.equals("study")) {
      return run.study(place, options(given));
    }
    String main = command.equals("evaluate") ? "sites" : "data";
    Object first = given.get(main).remove(0);
    given.remove(main, List.of());
    Table table = first instanceof Path file ? Table.file(file) : (Table) first;
    return switch (command) {
      case "evaluate" -> run.evaluate(table, options(given));
      case "backtest" -> run.backtest(table, options(given));
      case "predict" -> run.predict(table, options(given));
      case "detect" -> run.detect(table, options(given));
      case "fit" -> run.fit(table, options(given));
      default -> throw new IllegalArgumentException(command);
    };
  }

  private static List<Object> take(Map<String, List<Object>> given, String name) {
    return Objects.requireNonNullElse(given.remove(name), List.of());
  }

  private static Option[] options(Map<String, List<Object>> given) {
    return given.entrySet().stream()
        .map(entry -> Option.of(entry.getKey(), entry.getValue().toArray()))
        .toArray(Option[]::new);
  }
}
