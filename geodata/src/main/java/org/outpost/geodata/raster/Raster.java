package org.outpost.geodata.raster;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.ImageWindow;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TiffReader;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.layer.PlacedErrors;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.OtherFormats;
import org.outpost.geodata.text.Sentinels;

/** One band of a GeoTIFF, whose cells are unpacked as they are asked for. It is thread-safe. */
final class Raster {
  private static final long MOST_CELLS = 400_000_000;
  private static final int LEAST_ROWS = 32;
  private static final String SAVE_AGAIN =
      " Save it again, as with gdal_translate -co COMPRESS=DEFLATE -co BIGTIFF=NO.";

  /** A site in a cell without data takes the nearest value within so many cells, as at a shore. */
  private static final int REACH = 2;

  /** GDAL's notes on a band. */
  private static final Pattern ITEM =
      Pattern.compile("<Item[^>]* sample=\"(\\d{1,5})\"[^>]* role=\"(\\w++)\"[^>]*>([^<]*+)<");

  private final Path file;
  private final FileDirectory image;
  private final Georeference place;
  private final UnaryOperator<Coordinate> transform;
  private final Map<String, String> items = new HashMap<>();
  private final Map<List<Integer>, Rasters> blocks = new HashMap<>();
  private final MissingCodes codes;
  private final double noData;
  private final int width;
  private final int height;
  private final int band;
  private int borrowed;

  /**
   * Opens the file.
   *
   * @param name the covariate, which may be a band's description
   * @param from the system of the points that will be asked for
   */
  Raster(String name, RasterKeys keys, @Nullable Crs given, Crs from) {
    file = keys.file();
    OtherFormats.refuse(file);
    byte[] bytes = InputFiles.read(file);
    image = guarded(() -> TiffReader.readTiff(bytes).getFileDirectory());
    if (bytes[0] == 'M' && Objects.requireNonNullElse(guarded(image::getPredictor), 1) > 1) {
      // The library undoes a predictor in one byte order only, and gives wrong values in the other.
      throw new InputException(
          file + ": a big-endian TIFF with a predictor cannot be read." + SAVE_AGAIN);
    }
    width = guarded(() -> image.getImageWidth().intValue());
    height = guarded(() -> image.getImageHeight().intValue());
    if ((long) width * height > MOST_CELLS) {
      throw new InputException(
          file + ": the raster is over the limit of 400 million cells. Clip it to your area.");
    }
    place = PlacedErrors.at(file.toString(), () -> Georeference.of(image, given));
    transform = PlacedErrors.at(file.toString(), () -> from.transformTo(place.crs()));
    ITEM.matcher(Georeference.text(image, FieldTagType.GDAL_METADATA))
        .results()
        .forEach(item -> items.put(item.group(2) + item.group(1), item.group(3).strip()));
    noData =
        Decimals.parse(Georeference.text(image, FieldTagType.GDAL_NODATA).strip())
            .orElse(Double.NaN);
    codes = MissingCodes.of(keys.missing());
    band = band(name, keys.band());
  }

  /** How it was read. */
  String note(String name) {
    return "%s: %d by %d cells %s; %s from band %d."
        .formatted(
            file,
            width,
            height,
            place.crs().hasMetres() ? "in " + place.crs() : "with no CRS",
            name,
            band + 1);
  }

  /** What to say of the points so far that lay in cells without data. */
  synchronized Optional<String> doubt() {
    return Optional.of(
            "%s: some places lie in cells without data, and take the nearest value within %d cells."
                .formatted(file, REACH))
        .filter(words -> borrowed > 0);
  }

  /** The value of the cell that holds a point. */
  synchronized double at(double x, double y) {
    Coordinate cell =
        cell(PlacedErrors.at(file.toString(), () -> transform.apply(new Coordinate(x, y))));
    // A point on the far edge belongs to the last cell.
    int column = (int) Math.max(0, Math.min(width - 1, Math.floor(cell.x)));
    int row = (int) Math.max(0, Math.min(height - 1, Math.floor(cell.y)));
    boolean inside =
        cell.x > -0.5 && cell.y > -0.5 && cell.x < width + 0.5 && cell.y < height + 0.5;
    double value = inside ? value(column, row) : Double.NaN;
    if (inside && Double.isNaN(value)) {
      value = nearest(cell, column, row);
      borrowed++;
    }
    if (Double.isNaN(value)) {
      throw new InputException(
          "%s: the place (%s, %s) %s. %s"
              .formatted(
                  file,
                  Decimals.format(x),
                  Decimals.format(y),
                  inside ? "lies in cells without data" : "lies outside the raster",
                  inside
                      ? "Fill them in, or leave that area out of the model."
                      : "Check both coordinate systems, or use a raster that covers the whole"
                          + " area."));
    }
    return value * item("scale", 1) + item("offset", 0);
  }

  /** A raster in degrees may count its longitudes from 0, or from -180. */
  private Coordinate cell(Coordinate point) {
    Coordinate cell = place.toCells().transform(point, new Coordinate());
    return place.crs().isGeographic() && (cell.x < -0.5 || cell.x > width + 0.5)
        ? place
            .toCells()
            .transform(
                new Coordinate(point.x + (cell.x < 0 ? 360 : -360), point.y), new Coordinate())
        : cell;
  }

  private double nearest(Coordinate cell, int column, int row) {
    double least = Double.POSITIVE_INFINITY;
    double value = Double.NaN;
    for (int j = Math.max(0, row - REACH); j <= Math.min(height - 1, row + REACH); j++) {
      for (int i = Math.max(0, column - REACH); i <= Math.min(width - 1, column + REACH); i++) {
        double distance = Math.hypot(i + 0.5 - cell.x, j + 0.5 - cell.y);
        if (distance < least && !Double.isNaN(value(i, j))) {
          least = distance;
          value = value(i, j);
        }
      }
    }
    return value;
  }

  private double value(int column, int row) {
    int across = Math.max(1, image.getTileWidth().intValue());
    int down =
        Math.max(
            LEAST_ROWS,
            Math.min(height, Objects.requireNonNullElse(image.getTileHeight(), height).intValue()));
    int left = column / across * across;
    int top = row / down * down;
    Rasters block =
        blocks.computeIfAbsent(
            List.of(left, top),
            key ->
                guarded(
                    () ->
                        image.readRasters(
                            new ImageWindow(
                                left,
                                top,
                                Math.min(width, left + across),
                                Math.min(height, top + down)))));
    double value = block.getPixelSample(band, column - left, row - top).doubleValue();
    if (!Double.isFinite(value) || (float) value == (float) noData || codes.covers(value)) {
      return Double.NaN;
    }
    if (Double.isNaN(noData)
        && !codes.isStated()
        && (value <= -9998 || value > 1e30)
        && Sentinels.isCode(value)) {
      throw new InputException(file + ": " + Sentinels.advice(value));
    }
    return value;
  }

  private double item(String role, double otherwise) {
    return Decimals.parse(items.getOrDefault(role + band, "")).orElse(otherwise);
  }

  private int band(String name, @Nullable String wanted) {
    List<String> bands =
        IntStream.range(0, image.getSamplesPerPixel())
            .mapToObj(i -> items.getOrDefault("description" + i, Integer.toString(i + 1)))
            .toList();
    if (wanted != null
        && wanted.matches("[1-9]\\d{0,4}")
        && Integer.parseInt(wanted) <= bands.size()) {
      return Integer.parseInt(wanted) - 1;
    }
    return Names.find(bands, Objects.requireNonNullElse(wanted, name))
        .map(bands::indexOf)
        .or(() -> Optional.of(0).filter(first -> bands.size() == 1 && wanted == null))
        .orElseThrow(
            () ->
                new InputException(
                    "%s: no band is named %s. Give the covariate's `band` under `rasters`; the bands are: %s."
                        .formatted(
                            file,
                            Names.quote(Objects.requireNonNullElse(wanted, name)),
                            Names.list(bands))));
  }

  /** The library reports what it cannot read with several unrelated exception types. */
  private <T> T guarded(Supplier<T> reading) {
    try {
      return InputFiles.inMemory(file, reading);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InputException(
          file
              + ": this is damaged, or is no TIFF of a kind that can be read. BigTIFF and"
              + " compression by ZSTD, JPEG or LERC are not."
              + SAVE_AGAIN,
          e);
    }
  }
}
