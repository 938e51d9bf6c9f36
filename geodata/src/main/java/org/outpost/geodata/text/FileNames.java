package org.outpost.geodata.text;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Splits file names, and finds the files that belong together. */
public final class FileNames {
  private FileNames() {}

  /** The name without its extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  /** In lower case and with its dot, or empty. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.substring(stem(file).length()).toLowerCase(Locale.ROOT);
  }

  /** The file beside this one that has the same stem and the extension in either case. */
  public static Optional<Path> sibling(Path file, String extension) {
    return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
        .map(ending -> file.resolveSibling(stem(file) + ending))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Some programs write a blank .prj or .cpg file when they have nothing to say. */
  public static boolean hasContent(Path file) {
    return file.toFile().length() > 0 && !TextFiles.decode(InputFiles.read(file)).isBlank();
  }
}
