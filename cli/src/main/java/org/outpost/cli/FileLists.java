package org.outpost.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Options that take several files, as a shell's wildcard gives them. */
final class FileLists {
  private FileLists() {}

  /**
   * The experiment, which such an option takes in if it comes last. It is taken out of the lists.
   */
  static Optional<Path> experiment(@Nullable Path given, List<List<Path>> lists) {
    for (List<Path> files : given == null ? lists : List.<List<Path>>of()) {
      for (int i = 1; i < files.size(); i++) {
        if (!files.get(i).toString().matches("(?is).*\\.(csv|tsv|txt|dat|rdb|xlsx|xlsm)")
            && !Files.isDirectory(files.get(i))) {
          return Optional.of(files.remove(i));
        }
      }
    }
    return Optional.ofNullable(given);
  }
}
