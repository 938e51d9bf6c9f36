package org.outpost.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outpost.cli.details.Details;
import org.outpost.engine.Work;
import org.outpost.result.Json;
import org.outpost.result.OutputFolder;
import org.outpost.result.Result;
import org.outpost.result.ResultFiles;

/** Hands a result to the user: on the screen, and in its folder. */
final class Delivery {
  private Delivery() {}

  static void deliver(Result result, OutputFolder folder, Work work, Outpost outpost) {
    deliver(result, result.json(), Map.of(), folder, work, outpost);
  }

  /** With more fields and files. It prints first, so that a full disk does not cost the answer. */
  static void deliver(
      Result result,
      ObjectNode json,
      Map<String, String> more,
      OutputFolder folder,
      Work work,
      Outpost outpost) {
    outpost.print(json, () -> Summary.of(json));
    outpost.warnOf(json);
    Map<String, String> files = new LinkedHashMap<>(more);
    files.putAll(ResultFiles.of(result, folder.path()));
    files.put(ResultFiles.RESULT, Json.format(json));
    folder.write(files);
    outpost.say("Results are in " + folder.path());
    Details details = new Details(result, outpost.options().resources(), work);
    Reporting.add(
        folder.path(), () -> details.gather(note -> outpost.warn(List.of(note))), outpost);
  }
}
