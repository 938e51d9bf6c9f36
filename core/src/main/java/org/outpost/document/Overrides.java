package org.outpost.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.outpost.api.InputException;

/** Applies the command line's {@code --set path.to.key=YAML}. */
public final class Overrides {
  private Overrides() {}

  /** The document with one node replaced. */
  public static Node apply(Node document, String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw new InputException(
          "--set %s: write it as key=value, such as --set optimiser.starts=4"
              .formatted(assignment));
    }
    return set(
        document,
        "--set",
        assignment.substring(0, equals).strip(),
        assignment.substring(equals + 1));
  }

  /** The same for an option that stands for a key. A path is sought from here, then the file. */
  public static Node set(Node document, String option, String path, String yaml) {
    List<Path> folders = new ArrayList<>(List.of(Path.of("")));
    folders.addAll(document.place().folders());
    return KeyPaths.replace(document, path, Documents.parse(yaml, new Place(option, 0, folders)));
  }
}
