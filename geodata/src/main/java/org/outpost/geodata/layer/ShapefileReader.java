package org.outpost.geodata.layer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.TextFiles;

/** Joins the shapes, attributes and CRS of a shapefile. Lengths in it count 16-bit words. */
final class ShapefileReader {
  private static final int FILE_CODE = 9994;
  private static final int HEADER_BYTES = 100;
  private static final int RECORD_HEADER_BYTES = 8;

  private ShapefileReader() {}

  static Layer read(Path file, @Nullable Crs given) {
    ByteBuffer shapes = open(file);
    Path dbf = FileNames.sibling(file, ".dbf").orElseThrow(() -> noAttributes(file));
    DbaseTable table = DbaseTable.read(dbf, FileNames.sibling(file, ".cpg"));
    // Editing in place leaves dead records in the .shp, which only the index tells apart.
    List<ByteBuffer> records =
        FileNames.sibling(file, ".shx")
            .map(index -> indexed(shapes, index))
            .orElseGet(() -> sequential(shapes, file));
    if (records.size() != table.size()) {
      throw new InputException(
          "%s: there are %s shapes, but %s has %s rows. Export the layer again."
              .formatted(file, records.size(), dbf.getFileName(), table.size()));
    }
    List<Feature> features = new ArrayList<>();
    for (int i = 0; i < records.size(); i++) {
      if (!table.isDeleted(i)) {
        String id = Integer.toString(i + 1);
        String place = file + ", feature " + id;
        ByteBuffer content = records.get(i);
        Geometry geometry = PlacedErrors.at(place, () -> ShapefileGeometry.read(content));
        features.add(new Feature(id, place, geometry, table.row(i)));
      }
    }
    Crs crs = given != null ? given : crs(file);
    return new Layer(file, FileNames.stem(file), crs, features, List.of());
  }

  /** The .shp and the .shx have the same header. */
  private static ByteBuffer open(Path file) {
    ByteBuffer bytes = ByteBuffer.wrap(InputFiles.read(file));
    if (bytes.limit() >= Integer.BYTES && bytes.getInt(0) != FILE_CODE) {
      throw new InputException(file + ": this is not part of a shapefile. Export it again.");
    }
    if (bytes.limit() < HEADER_BYTES || bytes.limit() < words(bytes, 24)) {
      throw new InputException(file + ": the file is cut off. Export or copy it again.");
    }
    return bytes.limit((int) Math.max(HEADER_BYTES, words(bytes, 24)));
  }

  private static List<ByteBuffer> indexed(ByteBuffer shapes, Path file) {
    ByteBuffer index = open(file);
    List<ByteBuffer> records = new ArrayList<>();
    long total = HEADER_BYTES;
    for (int at = HEADER_BYTES; at + 8 <= index.limit(); at += 8) {
      long length = words(index, at + 4);
      // Records that overlap could fill far more memory than the file does.
      total += RECORD_HEADER_BYTES + length;
      Optional<ByteBuffer> content = content(shapes, words(index, at));
      if (content.isEmpty() || content.get().limit() != length || total > shapes.limit()) {
        throw new InputException(
            "%s, feature %s: the index does not match the .shp file. Export the layer again."
                .formatted(file, records.size() + 1));
      }
      records.add(content.get());
    }
    return records;
  }

  private static List<ByteBuffer> sequential(ByteBuffer shapes, Path file) {
    List<ByteBuffer> records = new ArrayList<>();
    int at = HEADER_BYTES;
    while (at < shapes.limit()) {
      Optional<ByteBuffer> content = content(shapes, at);
      if (content.isEmpty()) {
        throw new InputException(
            "%s, feature %s: the record's length is damaged. Export the layer again."
                .formatted(file, records.size() + 1));
      }
      records.add(content.get());
      at += RECORD_HEADER_BYTES + content.get().limit();
    }
    return records;
  }

  /** The content of the record at an offset, if all of it lies in the file. */
  private static Optional<ByteBuffer> content(ByteBuffer shapes, long offset) {
    long start = offset + RECORD_HEADER_BYTES;
    if (offset < HEADER_BYTES || start > shapes.limit()) {
      return Optional.empty();
    }
    long length = words(shapes, (int) offset + 4);
    return length < Integer.BYTES || start + length > shapes.limit()
        ? Optional.empty()
        : Optional.of(shapes.slice((int) start, (int) length).order(ByteOrder.LITTLE_ENDIAN));
  }

  /** A count of words, in bytes. */
  private static long words(ByteBuffer bytes, int at) {
    return 2 * Integer.toUnsignedLong(bytes.getInt(at));
  }

  private static Crs crs(Path file) {
    Optional<Path> prj = FileNames.sibling(file, ".prj").filter(FileNames::hasContent);
    if (prj.isEmpty()) {
      return Crs.NONE;
    }
    String wkt = TextFiles.read(prj.get());
    return PlacedErrors.at(prj.get().toString(), () -> Crs.parse(wkt));
  }

  private static InputException noAttributes(Path file) {
    return new InputException(
        "%s: its attributes, %s.dbf, are missing. A shapefile is several files: copy all of them."
            .formatted(file, FileNames.stem(file)));
  }
}
