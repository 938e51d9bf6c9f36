package org.outpost.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.outpost.experiment.Evaluation;
import org.outpost.result.Content;

/**
 * What a job has found.
 *
 * @param json the result
 * @param files gives the content of each file, for a result that will stand in a folder
 * @param details works out what only the report shows. It is given something to tell of each part
 *     that fails
 * @param design the figures of the first design, if the result is one
 */
public record Output(
    ObjectNode json,
    Function<Path, Map<String, Content>> files,
    Optional<Function<Consumer<String>, JsonNode>> details,
    Optional<Evaluation> design) {
  /** A result that has no design, and whose files are all that its report needs. */
  public Output(ObjectNode json, Function<Path, Map<String, Content>> files) {
    this(json, files, Optional.empty(), Optional.empty());
  }
}
