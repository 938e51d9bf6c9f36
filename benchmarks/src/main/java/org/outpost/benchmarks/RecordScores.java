package org.outpost.benchmarks;

import java.nio.file.Path;
import org.outpost.run.Option;
import org.outpost.run.Result;
import org.outpost.run.Run;
import org.outpost.run.Table;

/**
 * Prints the MCC and the specificity of the default detector on each labelled record, for
 * left_out.py.
 */
public final class RecordScores {
  private RecordScores() {}

  /** Takes a training file and a labelled file for each record. */
  public static void main(String[] args) {
    for (int i = 0; i + 1 < args.length; i += 2) {
      Result result =
          Run.parse("{cleaner: none}")
              .detect(
                  Table.file(Path.of(args[i + 1])),
                  Option.of("train", Path.of(args[i])),
                  Option.of("labels", "anom_*"),
                  Option.of("missing", "none"));
      System.out.println(
          result.number("metrics.mcc.value").orElse(0)
              + " "
              + result.number("metrics.specificity.value").orElseThrow());
    }
  }
}
