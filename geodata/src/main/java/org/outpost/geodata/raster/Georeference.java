package org.outpost.geodata.raster;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;

/**
 * Where a GeoTIFF's cells lie, from its tags (OGC 19-008).
 *
 * @param toCells from the CRS to columns and rows, in which the first cell spans 0 to 1
 */
record Georeference(AffineTransformation toCells, Crs crs) {
  private static final int MODEL_TYPE = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC_CODE = 2048;
  private static final int PROJECTED_CODE = 3072;
  private static final int LINEAR_UNIT = 3076;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;
  private static final int METRE = 9001;

  static Georeference of(FileDirectory image, @Nullable Crs given) {
    double[] matrix = numbers(image, FieldTagType.ModelTransformation);
    double[] scale = numbers(image, FieldTagType.ModelPixelScale);
    double[] tie = numbers(image, FieldTagType.ModelTiepoint);
    AffineTransformation toMap;
    if (matrix.length == 16) {
      toMap =
          new AffineTransformation(
              matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7]);
    } else if (scale.length >= 2 && tie.length >= 6) {
      toMap =
          new AffineTransformation(
              scale[0], 0, tie[3] - tie[0] * scale[0], 0, -scale[1], tie[4] + tie[1] * scale[1]);
    } else {
      throw new InputException(
          "this TIFF does not say where its cells lie. Export it as a GeoTIFF.");
    }
    Map<Integer, Integer> keys = keys(numbers(image, FieldTagType.GeoKeyDirectory));
    try {
      double half = keys.getOrDefault(RASTER_TYPE, 0) == PIXEL_IS_POINT ? 0.5 : 0;
      return new Georeference(
          toMap.getInverse().translate(half, half),
          given != null ? given : crs(keys, text(image, FieldTagType.GeoAsciiParams)));
    } catch (NoninvertibleTransformationException e) {
      throw new InputException("its cells have no size. Export it again.", e);
    }
  }

  /** A tag's text, or none. */
  static String text(FileDirectory image, FieldTagType tag) {
    return values(image, tag).map(Object::toString).collect(Collectors.joining());
  }

  private static Crs crs(Map<Integer, Integer> keys, String citations) {
    int code =
        keys.getOrDefault(
            keys.getOrDefault(MODEL_TYPE, 1) == 2 ? GEOGRAPHIC_CODE : PROJECTED_CODE, 0);
    Matcher esri = Pattern.compile("ESRI PE String = ([^|]++)").matcher(citations);
    if (code != 0 && code != USER_DEFINED) {
      Crs listed = Crs.parse("EPSG:" + code);
      boolean metres = Math.abs(listed.metresPerUnit(0, 0)[0] - 1) < 1e-9;
      if (!keys.containsKey(LINEAR_UNIT)
          || listed.isGeographic()
          || metres == (keys.getOrDefault(LINEAR_UNIT, 0) == METRE)
          || code == 3857) {
        return listed;
      }
    } else if (esri.find()) {
      return Crs.parse(esri.group(1));
    } else if (code == 0 && !keys.containsKey(GEOGRAPHIC_CODE)) {
      return Crs.NONE;
    }
    throw new InputException(
        "its coordinate system has no EPSG code. Set `crs` beside the file's name.");
  }

  /** The keys whose values stand in the directory itself, which has four numbers for each. */
  private static Map<Integer, Integer> keys(double[] directory) {
    Map<Integer, Integer> keys = new HashMap<>();
    for (int at = 4; at + 3 < directory.length; at += 4) {
      if (directory[at + 1] == 0) {
        keys.put((int) directory[at], (int) directory[at + 3]);
      }
    }
    return keys;
  }

  private static double[] numbers(FileDirectory image, FieldTagType tag) {
    return values(image, tag).mapToDouble(value -> ((Number) value).doubleValue()).toArray();
  }

  private static Stream<?> values(FileDirectory image, FieldTagType tag) {
    FileDirectoryEntry entry = image.get(tag);
    return entry == null
        ? Stream.empty()
        : entry.getValues() instanceof List<?> list ? list.stream() : Stream.of(entry.getValues());
  }
}
