package org.outpost.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class HomeTest {
  private final Path home = Path.of("my tools", "outpost").toAbsolutePath();

  @Test
  void findsTheHomeOfAZipAndOfACheckout() {
    assertThat(Home.around(home.resolve("lib/outpost.jar"))).contains(home);
    assertThat(Home.around(home.resolve("cli/target/outpost.jar"))).contains(home);
  }

  @Test
  void aJarElsewhereHasNoHome() {
    assertThat(Home.around(home.resolve("outpost.jar"))).isEmpty();
    assertThat(Home.around(home.resolve("lib/outpost-core.jar"))).isEmpty();
  }
}
