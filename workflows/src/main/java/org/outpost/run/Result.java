package org.outpost.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;
import org.outpost.job.Output;
import org.outpost.result.Content;
import org.outpost.result.Json;
import org.outpost.result.OutputFolder;
import org.outpost.result.ResultFiles;

/**
 * What a command has found. It is immutable, and holds all that the command would write but the
 * report.
 *
 * @since 0.3
 */
public class Result {
  private final Output output;
  private final List<Path> inputs;
  private final List<String> names;
  private final List<String> warnings;
  private final Optional<String> details;

  /**
   * Works out the report's details at once, while the run's steps are still open.
   *
   * @param names every file that a result of this kind may have
   * @param told the warnings that are not in the output
   */
  Result(Output output, List<Path> inputs, List<String> names, List<String> told) {
    this.output = output;
    this.inputs = inputs;
    this.names = names;
    this.warnings =
        Stream.concat(
                told.stream(), output.json().path("warnings").valueStream().map(JsonNode::asText))
            .toList();
    // A part that fails leaves its note among the details.
    this.details = output.details().map(gather -> gather.apply(note -> {}) + "\n");
  }

  /**
   * What the command prints with {@code --json}: the content of result.json, fit.json or
   * findings.json.
   */
  public String json() {
    return Json.format(output.json());
  }

  /**
   * One number of the {@link #json}; empty where it is undefined.
   *
   * @param path keys and indices joined by dots, such as {@code real.rmse.value} or {@code
   *     baselines.0.gains.utility.value}
   * @throws IllegalArgumentException if the result has no number there
   */
  public OptionalDouble number(String path) {
    JsonNode node =
        output.json().at("/" + path.replace("~", "~0").replace("/", "~1").replace('.', '/'));
    if (!node.isNumber() && !node.isNull()) {
      throw new IllegalArgumentException("the result has no number at " + Names.quote(path));
    }
    return node.isNull() ? OptionalDouble.empty() : OptionalDouble.of(node.asDouble());
  }

  /**
   * One of the CSV files that the command writes, such as {@code sites.csv} or {@code flags.csv}.
   *
   * @throws IllegalArgumentException if this result has no such table
   */
  public Table table(String name) {
    Map<String, Content> tables = new LinkedHashMap<>(output.files().apply(Path.of("")));
    tables.keySet().removeIf(file -> !file.endsWith(".csv"));
    Content content = tables.get(name);
    if (content == null) {
      throw new IllegalArgumentException(
          "the result has no table %s. It has: %s."
              .formatted(Names.quote(name), Names.list(tables.keySet())));
    }
    return Table.of(name, content);
  }

  /** What the user should know about the inputs and the result; a sentence each. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Writes the result files into a folder, which is made if need be. {@code outpost report} draws
   * the report from them.
   *
   * @throws InputException if it already holds a result, or a file that the run has read
   */
  public void write(Path folder) {
    OutputFolder.requireSpared(folder, names, inputs);
    try (OutputFolder out = OutputFolder.at(folder, names, false)) {
      Map<String, Content> files = new LinkedHashMap<>();
      details.ifPresent(text -> files.put(ResultFiles.DETAILS, Content.of(text)));
      files.putAll(output.files().apply(folder));
      out.writeAll(files);
    }
  }
}
