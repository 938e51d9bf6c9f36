package org.outpost.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a worker is to run.
 *
 * @param command starts an interpreter that reads its program, up to a zero byte, from standard
 *     input
 * @param program the resource with that program
 * @param file the user's script
 * @param extras more texts for the program
 * @param timeout the seconds that any one answer may take
 */
record Script(
    List<String> command,
    String program,
    @Nullable Path file,
    List<String> extras,
    Map<String, String> settings,
    @Nullable Double threshold,
    double timeout) {
  static final String FILE = "A script that defines train, and flag or score";
  static final String SETTINGS =
      "Named arguments for train, or for the class. Each is a number, a truth value or text";
  static final String THRESHOLD =
      "The score above which a reading is flagged; by default the one that a thousandth of training"
          + " exceeds";
  static final String TIMEOUT = "The seconds that one block, or the start, may take";

  /** What messages call it. */
  String name() {
    return file != null ? file.toString() : extras.get(0);
  }

  /**
   * The texts that a worker reads first: the script, the threshold, the extras, and each setting's
   * name and value.
   */
  List<String> opening() {
    List<String> texts =
        new ArrayList<>(
            List.of(
                file == null ? "" : file.toAbsolutePath().toString(),
                threshold == null ? "" : threshold.toString()));
    texts.addAll(extras);
    settings.forEach((key, value) -> texts.addAll(List.of(key, value)));
    return texts;
  }

  byte[] source() throws IOException {
    try (InputStream in = Objects.requireNonNull(Script.class.getResourceAsStream(program))) {
      return in.readAllBytes();
    }
  }
}
