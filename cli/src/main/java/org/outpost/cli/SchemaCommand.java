package org.outpost.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.outpost.config.Shape;
import org.outpost.config.Shapes;
import org.outpost.experiment.ExperimentKeys;
import org.outpost.result.Json;
import org.outpost.study.grid.StudyKeys;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code outpost schema}. */
@Command(
    name = "schema",
    description = "Prints the JSON Schema of experiment or study files, for editors.")
final class SchemaCommand implements Runnable {
  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(
      paramLabel = "KIND",
      arity = "0..1",
      description = "experiment, which is the default, or study.")
  private Subject subject = Subject.EXPERIMENT;

  private enum Subject {
    EXPERIMENT,
    STUDY
  }

  @Override
  public void run() {
    ObjectNode schema =
        Json.object()
            .put("$schema", "https://json-schema.org/draft/2020-12/schema")
            .put("title", "Outpost " + subject.name().toLowerCase(Locale.ROOT));
    Shapes shapes = new Shapes(outpost.options().plugins());
    schema.setAll(
        shapes.schema(
            shapes.of(subject == Subject.STUDY ? StudyKeys.class : ExperimentKeys.class)));
    schema.withObjectProperty("properties").set("$schema", Shape.typed("string"));
    outpost.terminal().out().print(Json.format(schema));
  }
}
