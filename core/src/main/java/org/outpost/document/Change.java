package org.outpost.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.outpost.api.InputException;

/**
 * A new value for one key of a document.
 *
 * @param path the key's dotted path
 */
public record Change(String path, Node value) {
  /** The command line's {@code --set path.to.key=YAML}. */
  public static Change parse(Node document, String assignment) {
    int equals = assignment.indexOf('=');
    if (equals < 0) {
      throw new InputException(
          "--set %s: write it as key=value, such as --set optimiser.starts=4"
              .formatted(assignment));
    }
    return of(
        document,
        "--set",
        assignment.substring(0, equals).strip(),
        assignment.substring(equals + 1));
  }

  /**
   * What an option says of a key. A file that it names is sought from here, and then from the
   * document's folder.
   */
  public static Change of(Node document, String option, String path, String yaml) {
    List<Path> folders = new ArrayList<>(List.of(Path.of("")));
    folders.addAll(document.place().folders());
    return new Change(path, Documents.parse(yaml, new Place(option, 0, folders)));
  }

  /** The same for YAML that names a file which may be held in memory. */
  public static Change naming(Path file, String option, String path, String yaml) {
    return new Change(
        path,
        Documents.parse(yaml, new Place(option, 0, List.of(file.getFileSystem().getPath("")))));
  }

  /** The document with that node replaced. */
  public Node applyTo(Node document) {
    return KeyPaths.replace(document, path, value);
  }
}
