package org.outpost.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outpost.design.EvaluateJob;
import org.outpost.geodata.text.FileNames;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code outpost evaluate}. */
@Command(
    name = "evaluate",
    description = "Scores given designs; several are compared on paired draws.")
final class EvaluateCommand implements Runnable {
  @ParentCommand private Outpost outpost;
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(paramLabel = "EXPERIMENT", description = "A YAML or JSON file.")
  Path file;

  @Option(
      names = "--sites",
      paramLabel = "FILE",
      required = true,
      description = "A table with x and y, or lon and lat, or a layer of points. Repeatable.")
  List<Path> sites;

  @Option(names = "--draws", paramLabel = "N", description = "Replace the number of draws.")
  @Nullable String draws;

  @Option(
      names = "--missing",
      paramLabel = "CODE",
      description = "A number or word that marks a missing value in them, or 'none'. Repeatable.")
  @Nullable List<String> missing;

  @CommandLine.Mixin SitesForm form;
  @CommandLine.Mixin SelectionForm rows;

  @Override
  public void run() {
    outpost.deliver(
        new EvaluateJob(outpost.invocation(spec, Optional.of(file))),
        FileNames.stem(file) + "-evaluation",
        Summary::of);
  }
}
