package org.outpost.study.run;

import java.util.List;
import org.outpost.study.folder.CellRun;

/** Somewhere to do a study's runs. */
public interface Executor {
  /**
   * Does these runs, but for those that another process finishes. A failure is stored, not thrown.
   */
  void execute(List<CellRun> runs);

  /** How many of them are over, with the share of any in progress. Any thread may ask. */
  double progress();
}
