package org.outpost.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that name columns and keep some rows. */
final class SelectionForm {
  @Option(
      names = {"--columns", "--column"},
      paramLabel = "NAME=COLUMN",
      description = "The file's column for a name such as id, x, lon, time or value. Repeatable.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "TEST",
      description = "Keep the rows that pass, such as 'kind=well' or 'depth<5'. Repeatable.")
  List<String> where = new ArrayList<>();
}
