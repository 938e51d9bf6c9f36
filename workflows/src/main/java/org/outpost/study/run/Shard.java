package org.outpost.study.run;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outpost.api.InputException;
import org.outpost.study.folder.CellRun;

/**
 * Every so-manyth run of a study, so that dear cells are spread over the parts.
 *
 * @param number which part, from 1
 * @param count how many parts there are
 */
public record Shard(int number, int count) {
  /** The whole study. */
  public static final Shard ALL = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new InputException(
        "--shard %s: write I/N with I from 1 to N, such as 2/3".formatted(text));
  }

  /** Whether a run belongs to this part. */
  public boolean has(CellRun run) {
    return run.index() % count == number - 1;
  }
}
