package org.outpost.cli;

import java.nio.file.Path;
import org.outpost.cli.report.Report;
import org.outpost.result.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code outpost report}. */
@Command(name = "report", description = "Rebuilds report.html from a folder's stored results.")
final class ReportCommand implements Runnable {
  @ParentCommand private Outpost outpost;

  @CommandLine.Parameters(paramLabel = "DIR", description = "A folder that another command wrote.")
  private Path folder;

  @Override
  public void run() {
    CommonOptions options = outpost.options();
    Path to = options.out().orElse(folder);
    Path page = Report.write(folder, to, options.overwrite() || to.equals(folder));
    outpost.print(Json.object().put("report", page.toString()), () -> "Wrote " + page + "\n");
  }
}
