package org.outpost.cli.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Writes a release's lists. Its argument is the release's jar, which must lead the class path. */
final class Snapshot {
  private Snapshot() {}

  public static void main(String[] args) throws IOException {
    try (JarFile jar = new JarFile(args[0])) {
      List<String> types =
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.matches("org/outpost/(api|run)/.*\\.class"))
              .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
              .toList();
      write("api.txt", ApiFacts.of(types, Snapshot.class.getClassLoader()));
    }
    write("commands.txt", CommandFacts.present());
    write("keys.txt", KeyFacts.present());
  }

  private static void write(String name, List<Fact> facts) throws IOException {
    Files.write(Path.of(name), facts.stream().map(Fact::toString).toList());
  }
}
