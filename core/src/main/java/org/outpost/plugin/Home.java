package org.outpost.plugin;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds where Outpost is installed. */
public final class Home {
  private Home() {}

  /** The folder that the launcher names, or else the one that the place of our jar implies. */
  static Optional<Path> find() {
    String told = System.getProperty("outpost.home", "");
    return told.isEmpty() ? jarOf(Home.class).flatMap(Home::around) : Optional.of(Path.of(told));
  }

  /** The jar, or folder of classes, that a class came from. */
  public static Optional<Path> jarOf(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    if (code == null
        || code.getLocation() == null
        || !code.getLocation().getProtocol().equals("file")) {
      return Optional.empty();
    }
    try {
      return Optional.of(Path.of(code.getLocation().toURI()));
    } catch (URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The home of an unpacked zip or of a checkout. A jar that lies anywhere else has none. */
  static Optional<Path> around(Path jar) {
    return Stream.of(Path.of("lib", "outpost.jar"), Path.of("cli", "target", "outpost.jar"))
        .filter(jar::endsWith)
        .map(below -> jar.resolve("../".repeat(below.getNameCount())).normalize())
        .findFirst();
  }
}
