package org.outpost.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.outpost.cli.details.Details;
import org.outpost.engine.Work;
import org.outpost.result.OutputFolder;
import org.outpost.result.Result;
import org.outpost.result.ResultFiles;

/** Hands a result to the user: on the screen, and in its folder. */
final class Delivery {
  private Delivery() {}

  /** Prints first, so that a full disk does not cost the answer. */
  static void deliver(Result result, OutputFolder folder, Work work, Outpost outpost) {
    ObjectNode json = result.json();
    outpost.print(json, () -> Summary.of(json));
    folder.write(ResultFiles.of(result, folder.path()));
    outpost.say("Results are in " + folder.path());
    Details details = new Details(result, outpost.options().resources(), work);
    Reporting.add(
        folder.path(), () -> details.gather(note -> outpost.warn(List.of(note))), outpost);
  }
}
