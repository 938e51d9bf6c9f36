package org.outpost.geodata.layer;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.outpost.api.InputException;
import org.outpost.geodata.text.CheckedEntry;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;

/** Reads the layer in a zip archive or a .kmz file, from a private copy of its files. */
final class Zipped {
  private static final long MOST_BYTES = 1_000_000_000L;
  private static final int MOST_LINK_BYTES = 100_000;
  private static final List<String> PARTS = List.of(".shx", ".dbf", ".prj", ".cpg");
  private static final List<List<String>> KINDS =
      List.of(
          List.of(".shp", ".gpkg", ".geojson", ".kml"),
          List.of(".csv", ".tsv", ".xlsx", ".json", ".txt"));

  private Zipped() {}

  static Layer read(Path file, LayerOptions options, BiFunction<Path, LayerOptions, Layer> reader) {
    try (ZipFile zip = open(file)) {
      List<String> names = layers(zip);
      String name = choose(file, names, options.layer());
      Path folder = Files.createTempDirectory("outpost");
      try {
        Path copy = unpack(file, zip, name, folder);
        UnaryOperator<String> placed =
            text ->
                text.replace(
                    folder.resolve("layer").toString(),
                    file + "/" + name.substring(0, name.lastIndexOf('.')));
        boolean inner =
            names.size() == 1 && FileNames.extension(copy).matches("\\.(gpkg|xlsx|kml)");
        return moved(
            file, name, () -> reader.apply(copy, inner ? options : options.of(null)), placed);
      } finally {
        for (Path part : InputFiles.filesIn(folder)) {
          Files.delete(part);
        }
        Files.delete(folder);
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new InputException(
          file
              + ": the archive is cut off, damaged or has a password. Copy it again, or unpack it.",
          e);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** Windows writes names in its own code page, without saying so. */
  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }
  }

  /** The GIS files or, failing those, the tables. macOS adds hidden twins of each. */
  private static List<String> layers(ZipFile zip) throws IOException {
    boolean linking = onlyLinks(zip);
    List<String> all =
        zip.stream()
            .map(ZipEntry::getName)
            .filter(name -> !name.matches("(?s)(.*[/\\\\])?(__MACOSX[/\\\\]|\\.)[^.].*"))
            .filter(name -> !linking || !name.equals("doc.kml"))
            .sorted()
            .toList();
    return KINDS.stream()
        .map(
            kinds ->
                all.stream()
                    .filter(
                        name -> kinds.stream().anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** GDAL gives a .kmz file a doc.kml that only links to the layers beside it. */
  private static boolean onlyLinks(ZipFile zip) throws IOException {
    ZipEntry root = zip.getEntry("doc.kml");
    if (root == null
        || root.getSize() > MOST_LINK_BYTES
        || zip.stream().filter(entry -> entry.getName().endsWith(".kml")).count() < 2) {
      return false;
    }
    try (InputStream in = zip.getInputStream(root)) {
      return !new String(in.readNBytes(MOST_LINK_BYTES), StandardCharsets.ISO_8859_1)
          .contains("Placemark");
    }
  }

  private static String choose(Path file, List<String> names, @Nullable String wanted) {
    if (names.isEmpty()) {
      throw new InputException(
          file
              + ": this archive has no shapefile, GeoPackage, GeoJSON, KML or table. Unpack it, and"
              + " export a layer in one of those formats.");
    }
    Predicate<String> named =
        name ->
            wanted != null
                && Stream.of(name, name.replaceFirst("(?s).*[/\\\\]", ""), stem(name))
                    .anyMatch(wanted::equalsIgnoreCase);
    boolean holdsLayers = names.get(0).matches("(?is).*\\.(gpkg|xlsx|kml)");
    List<String> fitting =
        names.size() == 1 && (wanted == null || holdsLayers)
            ? names
            : names.stream().filter(named).toList();
    if (fitting.size() != 1) {
      throw new InputException(
          "%s: %s. Set `layer` to one of: %s."
              .formatted(
                  file,
                  wanted == null
                      ? "the archive has several layers"
                      : "no single layer is named " + Names.quote(wanted),
                  Names.list(names)));
    }
    return fitting.get(0);
  }

  private static String stem(String name) {
    return name.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
  }

  /** The copies get names of our own, so that no entry's name can lead out of the folder. */
  private static Path unpack(Path file, ZipFile zip, String name, Path folder) throws IOException {
    int dot = name.lastIndexOf('.');
    String extension = name.substring(dot).toLowerCase(Locale.ROOT);
    for (String ending : Stream.concat(Stream.of(extension), PARTS.stream()).toList()) {
      Optional<? extends ZipEntry> found =
          zip.stream()
              .filter(entry -> entry.getName().equalsIgnoreCase(name.substring(0, dot) + ending))
              .findFirst();
      if (found.isPresent()) {
        if (found.get().getSize() > MOST_BYTES) {
          throw new InputException(
              "%s: %s unpacks to more than the limit of 1 GB. Cut it down to the part you need."
                  .formatted(file, Names.quote(found.get().getName())));
        }
        try (InputStream in = new CheckedEntry(zip, found.get())) {
          Files.copy(in, folder.resolve("layer" + ending));
        }
      }
    }
    return folder.resolve("layer" + extension);
  }

  /** The layer, with the archive's name in place of the copy's. */
  private static Layer moved(
      Path file, String name, Supplier<Layer> reader, UnaryOperator<String> placed) {
    try {
      Layer layer = reader.get();
      List<Feature> features =
          layer.features().stream()
              .map(
                  one ->
                      new Feature(
                          one.id(), placed.apply(one.place()), one.geometry(), one.attributes()))
              .toList();
      return new Layer(
              file,
              stem(name),
              layer.crs(),
              features,
              layer.warnings().stream().map(placed).toList())
          .noting(List.of("read " + Names.quote(name)))
          .noting(layer.notes());
    } catch (InputException e) {
      throw new InputException(
          placed.apply(String.valueOf(e.getMessage())).replace("layer.dbf", stem(name) + ".dbf"),
          e);
    }
  }
}
