package org.outpost.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.outpost.config.Shape;
import org.outpost.config.Shapes;
import org.outpost.experiment.ExperimentKeys;
import org.outpost.result.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code outpost schema}. */
@Command(name = "schema", description = "Prints the JSON Schema of experiment files, for editors.")
final class SchemaCommand implements Runnable {
  @ParentCommand private Outpost outpost;

  @Override
  public void run() {
    ObjectNode schema =
        Json.object()
            .put("$schema", "https://json-schema.org/draft/2020-12/schema")
            .put("title", "Outpost experiment");
    Shapes shapes = new Shapes(outpost.options().plugins());
    schema.setAll(shapes.schema(shapes.of(ExperimentKeys.class)));
    schema.withObjectProperty("properties").set("$schema", Shape.typed("string"));
    outpost.terminal().out().print(Json.format(schema));
  }
}
