package org.outpost.run;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.outpost.job.Options;

/**
 * One of a command's options. The names and their meanings are those that {@code outpost COMMAND
 * --help} lists.
 *
 * <pre>{@code
 * run.detect(readings, Option.of("train", earlier), Option.of("missing", -9999, "ERR"));
 * run.fit(pilot, Option.of("response", "zinc"), Option.of("log"));
 * }</pre>
 *
 * @since 0.3
 */
public final class Option {
  private final String name;
  private final List<Object> values;

  private Option(String name, List<Object> values) {
    this.name = name;
    this.values = values;
  }

  /**
   * An option with its values. A command refuses one that it does not have.
   *
   * @param name as on the command line, with or without the leading dashes
   * @param values none for a switch, and several for an option that may be repeated. Where the
   *     command takes a file, give a {@link Table} or a {@link Path}
   */
  public static Option of(String name, Object... values) {
    return new Option(
        name.replaceFirst("^--", ""),
        Stream.of(values)
            .map(value -> value instanceof Table table ? table.path() : value)
            .toList());
  }

  static Options all(List<Option> first, Option... more) {
    Options options = new Options();
    Stream.concat(first.stream(), Stream.of(more))
        .forEach(option -> options.add(option.name, option.values));
    return options;
  }
}
