package org.outpost.study.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The script of a job array. Its argument plus the task's index is the number of a run.
 *
 * @param folder where the command is run, so that relative paths mean what they meant
 * @param environment variables that the command needs, whatever sbatch exports
 * @param command starts Outpost for this study; the run and the threads are added
 * @param threads the user's choice; else those that Slurm gives the task
 */
public record JobScript(
    Path folder, Map<String, String> environment, List<String> command, Optional<Integer> threads) {
  /**
   * The script. All of the user's text is quoted, and none stands where sbatch reads directives.
   */
  String text() {
    StringBuilder text = new StringBuilder("#!/bin/sh\nset -eu\n");
    new TreeMap<>(environment)
        .forEach((name, value) -> text.append("export " + quote(name + "=" + value) + "\n"));
    text.append("cd " + quote(folder.toString()) + "\nexec");
    command.forEach(word -> text.append(" " + quote(word)));
    String count = threads.map(String::valueOf).orElse("${SLURM_CPUS_PER_TASK:-1}");
    return text + " \"--threads=" + count + "\" \"--run=$(($1 + SLURM_ARRAY_TASK_ID))\"\n";
  }

  /**
   * Some of Slurm's own scans for directives read every line, so none may begin in a user's text.
   */
  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''").replace("\n", "\n''") + "'";
  }
}
