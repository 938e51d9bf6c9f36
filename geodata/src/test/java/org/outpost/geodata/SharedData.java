package org.outpost.geodata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds other people's files, which are kept outside the project. */
public final class SharedData {
  private SharedData() {}

  /**
   * Skips the test where the folder is absent, unless OUTPOST_REQUIRE_SHARED makes that a failure.
   */
  public static Path file(String name) {
    Path folder = Path.of(System.getProperty("outpost.root"), "../shared/data").normalize();
    if ("true".equals(System.getenv("OUTPOST_REQUIRE_SHARED"))) {
      assertThat(folder).isDirectory();
    }
    assumeTrue(Files.isDirectory(folder), "The real data sets are not at " + folder);
    return folder.resolve(name);
  }
}
