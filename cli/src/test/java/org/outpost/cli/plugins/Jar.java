package org.outpost.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.outpost.outside.Ceiling;
import org.outpost.outside.Fault;
import org.outpost.outside.LastSites;
import org.outpost.outside.Quarter;
import org.outpost.outside.Shelf;
import org.outpost.outside.TwiceRmse;
import org.outpost.outside.Undo;
import org.outpost.plugin.Home;
import org.outpost.plugin.Kind;

/** Packs classes into a plugin's jar. They move out of org.outpost, as a third party's would be. */
public final class Jar {
  /** Each byte is one character, so that names in a class file can be replaced. */
  private final Map<String, String> entries = new TreeMap<>();

  /** The classes of org.outpost.outside, with none of them listed. */
  public Jar() {
    Path classes = Home.jarOf(Fault.class).orElseThrow();
    try (Stream<Path> files = Files.list(classes.resolve("org/outpost/outside"))) {
      for (Path file : files.toList()) {
        put(
            "org/outpost/outside/" + file.getFileName(),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One plugin of each SPI. */
  static Jar ofSix() {
    return new Jar()
        .list(Kind.MODEL, Shelf.class)
        .list(Kind.GENERATOR, Quarter.class)
        .list(Kind.DETECTOR, Ceiling.class)
        .list(Kind.CLEANER, Undo.class)
        .list(Kind.UTILITY, TwiceRmse.class)
        .list(Kind.OPTIMISER, LastSites.class);
  }

  public Jar list(Kind kind, Class<?> provider) {
    return list(kind, provider.getName());
  }

  Jar list(Kind kind, String name) {
    entries.merge(
        "META-INF/services/" + kind.provider().getName(), moved(name) + "\r\n", String::concat);
    return this;
  }

  public Jar manifest(String line) {
    return put("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n" + line + "\n");
  }

  Jar put(String name, String bytes) {
    entries.put(moved(name), moved(bytes));
    return this;
  }

  /** Bundles a class of the class path. */
  Jar bundle(Class<?> type) {
    try (InputStream in = type.getResourceAsStream("/" + file(type))) {
      return put(file(type), new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Bundles the whole jar that a class is in. */
  Jar bundleLibrary(Class<?> type) {
    try (JarFile jar = new JarFile(Home.jarOf(type).orElseThrow().toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && !entry.getName().endsWith("MANIFEST.MF")) {
          put(
              entry.getName(),
              new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  /** Changes a class file. A name in it may be replaced only by one of the same length. */
  Jar edit(Class<?> type, UnaryOperator<String> change) {
    String before = entries.get(moved(file(type)));
    String after = change.apply(before);
    assertThat(after.equals(before)).as("the edit changes nothing").isFalse();
    return put(file(type), after);
  }

  /** Moves the classes to a package whose name is as long as org.example.outside. */
  Jar movedTo(String name) {
    Map<String, String> before = new TreeMap<>(entries);
    UnaryOperator<String> move =
        text ->
            text.replace("org.example.outside", name)
                .replace("org/example/outside", name.replace('.', '/'));
    entries.clear();
    before.forEach((entry, bytes) -> entries.put(move.apply(entry), move.apply(bytes)));
    return this;
  }

  Jar remove(Class<?> type) {
    entries.remove(moved(file(type)));
    return this;
  }

  public Path write(Path file) {
    try {
      Files.createDirectories(file.getParent());
      try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
        for (Map.Entry<String, String> entry : entries.entrySet()) {
          zip.putNextEntry(new ZipEntry(entry.getKey()));
          zip.write(entry.getValue().getBytes(StandardCharsets.ISO_8859_1));
        }
      }
      return file.toRealPath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String file(Class<?> type) {
    return type.getName().replace('.', '/') + ".class";
  }

  private static String moved(String text) {
    return text.replaceAll("org([./])outpost[./]outside", "org$1example$1outside");
  }
}
