package org.outpost.job;

import java.nio.file.Path;
import java.util.List;

/**
 * One command whose options have been checked. The command line and the library run the same jobs.
 */
public interface Job {
  /** Every file that it reads. */
  List<Path> inputs();

  /** Every file that its result may have, with the one that marks a whole result first. */
  List<String> outputs();

  /** Does the work. It writes nothing. */
  Output run();
}
