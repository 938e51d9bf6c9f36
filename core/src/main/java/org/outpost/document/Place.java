package org.outpost.document;

import java.nio.file.Path;
import java.util.List;
import org.outpost.api.InputException;

/**
 * Where a value was written.
 *
 * @param source a file's name, or an option such as {@code --set}
 * @param line the line from 1, or 0 where there are no lines
 * @param folders where a relative path written there is looked for, in order
 */
public record Place(String source, int line, List<Path> folders) {
  public Place {
    folders = List.copyOf(folders);
  }

  /** An error at this place, about the key with this dotted path. */
  public InputException error(String key, String message) {
    return new InputException(this + ": " + (key.isEmpty() ? "" : key + ": ") + message);
  }

  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
