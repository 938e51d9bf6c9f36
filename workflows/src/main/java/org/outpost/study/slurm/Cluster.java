package org.outpost.study.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.outpost.api.InputException;
import org.outpost.geodata.text.Names;

/** What a study asks of Slurm. */
public record Cluster(Commands commands, List<String> options) {
  private static final Pattern ARRAY_SIZE = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})");
  private static final Pattern ARRAY_TASKS = Pattern.compile("max_array_tasks=(\\d{1,9})");
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;.*)?$");

  /** With these, jobs would not be the ones that we look for in the queue. */
  private static final List<String> RESERVED =
      List.of("--array", "--job-name", "--wrap", "--wait", "--test-only", "--clusters", "--quiet");

  /** Their letters, perhaps after others that take no value. */
  private static final Pattern RESERVED_LETTER = Pattern.compile("(?s)-[HOsv]*+[aJWMQ].*");

  /**
   * A cluster that gets the user's options with every job.
   *
   * @throws InputException if one of them is Outpost's to set
   */
  public Cluster {
    options = List.copyOf(options);
    if (!options.isEmpty() && !options.get(0).startsWith("-")) {
      throw new InputException(
          "%s is not an option of sbatch. Write them last, as in: -- --time=30 --mem=4G"
              .formatted(Names.quote(options.get(0))));
    }
    for (String option : options) {
      // sbatch takes any start of an option's name for it.
      String name = option.split("=", 2)[0];
      if (RESERVED_LETTER.matcher(option).matches()
          || (name.length() > 2 && RESERVED.stream().anyMatch(one -> one.startsWith(name)))) {
        throw new InputException(
            "%s: Outpost names, numbers and follows its jobs itself, so remove this option of sbatch"
                .formatted(Names.quote(option)));
      }
    }
  }

  /** The most tasks in one array. Their indices must be below it too. */
  int arrayLimit() {
    String config = ask("scontrol", "show", "config");
    Matcher size = ARRAY_SIZE.matcher(config);
    if (!size.find()) {
      throw new SlurmException("'scontrol show config' gives no MaxArraySize");
    }
    Matcher tasks = ARRAY_TASKS.matcher(config);
    int limit =
        Math.min(
            Integer.parseInt(size.group(1)),
            tasks.find() ? Integer.parseInt(tasks.group(1)) : Integer.MAX_VALUE);
    if (limit == 0) {
      throw new InputException(
          "--executor slurm: this cluster allows no job arrays. Submit jobs of your own, each with"
              + " a --shard.");
    }
    return limit;
  }

  /** The runs that wait or work in arrays that {@link #submit} gave this name. */
  Set<Integer> queued(String name) {
    Pattern ours = Pattern.compile(Pattern.quote(name) + "\\+(\\d+) (\\d+) (?!COMPLETING).*");
    return ask("squeue", "--me", "--all", "--array", "--noheader", "--format=%j %K %T")
        .lines()
        .map(line -> ours.matcher(line.strip()))
        .filter(Matcher::matches)
        .map(task -> Integer.parseInt(task.group(1)) + Integer.parseInt(task.group(2)))
        .collect(Collectors.toSet());
  }

  /**
   * Submits one array, and gives its job id. The queue itself says which runs are in it, so no kill
   * can fall between submitting a job and recording it.
   *
   * @param offset what the script adds to a task's index to get its run
   * @param tasks ascending indices
   */
  String submit(String name, Path script, int offset, List<Integer> tasks) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sbatch",
                "--parsable",
                "--job-name=" + name + "+" + offset,
                "--array=" + ranges(tasks),
                "--output=" + logPattern(script, offset)));
    command.addAll(options);
    command.addAll(List.of(script.toString(), Integer.toString(offset)));
    Commands.Reply reply = commands.run(command);
    if (reply.status() != 0) {
      throw new InputException(
          "sbatch refused the jobs: %s\nCorrect its options, or wait, and run the command again. It submits only what is missing."
              .formatted(reply.err().strip()));
    }
    Matcher id = JOB_ID.matcher(reply.out());
    if (!id.find()) {
      throw new SlurmException("sbatch gave no job id: " + (reply.out() + reply.err()).strip());
    }
    return id.group(1);
  }

  /** Where a task's output goes, unless the user's options say otherwise. */
  static Path log(Path script, int offset, int task) {
    return script.resolveSibling(offset + "+" + task + ".log");
  }

  private static String logPattern(Path script, int offset) {
    String start = script.resolveSibling(offset + "+").toString();
    if (start.contains("\\")) {
      throw new InputException(
          script.getParent()
              + ": Slurm cannot write logs to a path with a backslash. Choose another --out.");
    }
    return start.replace("%", "%%") + "%a.log";
  }

  private static String ranges(List<Integer> tasks) {
    StringJoiner ranges = new StringJoiner(",");
    int start = 0;
    for (int end = 0; end < tasks.size(); end++) {
      if (end + 1 == tasks.size() || tasks.get(end + 1) != tasks.get(end) + 1) {
        ranges.add(tasks.get(start) + (end > start ? "-" + tasks.get(end) : ""));
        start = end + 1;
      }
    }
    return ranges.toString();
  }

  private String ask(String... command) {
    Commands.Reply reply = commands.run(List.of(command));
    if (reply.status() != 0) {
      throw new SlurmException(
          "%s failed: %s\nSubmitted jobs go on. Run the command again when Slurm answers."
              .formatted(command[0], reply.err().strip()));
    }
    return reply.out();
  }
}
