package org.outpost.geodata.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.outpost.api.InputException;

/**
 * Names the formats that Outpost does not read, by their first bytes, so that a sound file is not
 * called damaged.
 */
public final class OtherFormats {
  private static final String GRIDS =
      "Write its values as a CSV table, as with xarray's to_dataframe().to_csv(), or a covariate as"
          + " a GeoTIFF, with gdal_translate.";
  private static final String EXPORT = "Export it as a CSV table.";

  private static final List<Format> FORMATS =
      List.of(
          new Format("CDF[\\x01\\x02\\x05]", "a NetCDF file", GRIDS),
          new Format("\\x89HDF|\\x0e\\x03\\x13\\x01", "a NetCDF-4 or HDF file", GRIDS),
          new Format("GRIB.{3}[\\x01\\x02]", "a GRIB file", GRIDS),
          new Format(
              "PAR1\\x15|ARROW1\\x00",
              "a Parquet or Arrow file",
              "Write it as CSV, or hand its frame to the Python package."),
          new Format(
              "\\x1f\\x8b|BZh\\d1AY|\\xfd7zXZ|7z\\xbc\\xaf|Rar!\\x1a",
              "a compressed file",
              "Unpack it first; R's .rds and .RData need write.csv."),
          new Format("MATLAB \\d\\.\\d MAT-file", "a MATLAB file", EXPORT),
          new Format("%PDF-", "a PDF document", "Ask for the data as a CSV table."),
          new Format(
              "\"TOB[123]\"",
              "a binary table of a Campbell logger",
              "Convert it to TOA5, with CardConvert."),
          new Format(
              "PK\\x03\\x04.{26}mimetypeapplication/vnd\\.oasis",
              "an OpenDocument file",
              "Save it as .xlsx or CSV."));

  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)(?:\\xef\\xbb\\xbf)?\\s*+(?:(<\\?xml|<!doctype|<html|<table)|[\\[\\s]*+\\{\\s*+\")");

  private OtherFormats() {}

  private record Format(String start, String name, String remedy) {}

  /** Refuses a file in a binary format that is known, and not read. */
  public static void refuse(Path file) {
    String start = start(file);
    for (Format format : FORMATS) {
      if (Pattern.compile(format.start(), Pattern.DOTALL).matcher(start).lookingAt()) {
        throw unread(file, format.name(), format.remedy());
      }
    }
  }

  /** Refuses text that is no table. */
  public static void refuseMarkup(Path file) {
    String start = start(file);
    if (start.startsWith("SQLite format 3")) {
      throw unread(file, "a database in place of a table", EXPORT);
    }
    Matcher markup = MARKUP.matcher(start);
    if (markup.lookingAt()) {
      throw unread(
          file,
          (markup.group(1) == null ? "JSON" : "XML or a web page") + " in place of a table",
          EXPORT);
    }
  }

  private static String start(Path file) {
    return new String(InputFiles.start(file, 200), StandardCharsets.ISO_8859_1);
  }

  private static InputException unread(Path file, String name, String remedy) {
    return new InputException(
        "%s: this is %s, which is not supported. %s".formatted(file, name, remedy));
  }
}
