package org.outpost.geodata.layer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.outpost.api.InputException;
import org.outpost.geodata.crs.Crs;
import org.outpost.geodata.text.Decimals;
import org.outpost.geodata.text.FileNames;
import org.outpost.geodata.text.InputFiles;
import org.outpost.geodata.text.Names;
import org.outpost.geodata.text.Xml;

/** Reads the placemarks of KML (OGC 12-007r2), which are in longitude and latitude. */
final class KmlReader {
  private final Path file;
  private final Xml xml;
  private final Map<String, List<Feature>> folders = new LinkedHashMap<>();
  private final List<Feature> all = new ArrayList<>();

  private KmlReader(Path file, Xml xml) {
    this.file = file;
    this.xml = xml;
  }

  /** All the placemarks, or those of the folder that {@code layer} names. */
  static Layer read(Path file, LayerOptions options) {
    try (InputStream in = Files.newInputStream(file)) {
      KmlReader reader =
          new KmlReader(
              file,
              new Xml(
                  in,
                  Xml.LONG_TEXT,
                  () -> file + ": the KML is cut off or damaged. Save or copy it again."));
      reader.container(0);
      String wanted = options.layer();
      if (reader.all.isEmpty()) {
        throw new InputException(
            file
                + ": it has no placemark. If it links to other files, save the places themselves as"
                + " KML.");
      }
      List<Feature> features =
          wanted == null
              ? reader.all
              : Names.find(reader.folders.keySet(), wanted)
                  .map(reader.folders::get)
                  .orElseThrow(
                      () ->
                          new InputException(
                              "%s: there is no folder %s. Set `layer` to one of: %s."
                                  .formatted(
                                      file,
                                      Names.quote(wanted),
                                      Names.list(reader.folders.keySet()))));
      return new Layer(
          file,
          FileNames.stem(file),
          Objects.requireNonNullElse(options.crs(), Crs.LON_LAT),
          features,
          List.of());
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private void container(int depth) {
    int first = all.size();
    String name = "";
    while (xml.nextWithin(depth)) {
      if (xml.is("name") && xml.depth() == depth + 1) {
        name = xml.text().strip();
      } else if (xml.is("Folder") || xml.is("Document")) {
        container(xml.depth());
      } else if (xml.is("Placemark")) {
        String id = Integer.toString(all.size() + 1);
        String place = file + ", placemark " + id;
        Map<String, Object> attributes = new LinkedHashMap<>();
        all.add(new Feature(id, place, placemark(place, attributes), attributes));
      }
    }
    if (!name.isEmpty()) {
      folders
          .computeIfAbsent(name, key -> new ArrayList<>())
          .addAll(all.subList(first, all.size()));
    }
  }

  private Geometry placemark(String place, Map<String, Object> attributes) {
    List<Geometry> parts = new ArrayList<>();
    String field = "";
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.is("Data") || xml.is("SimpleData") || (xml.is("name") && xml.depth() == depth + 1)) {
        field = xml.is("name") ? "name" : xml.attribute("name");
      }
      if (xml.is("SimpleData") || xml.is("value") || (xml.is("name") && xml.depth() == depth + 1)) {
        String text = xml.text().strip();
        if (!text.isEmpty()) {
          attributes.put(field, text);
        }
      } else if (xml.is("Point")
          || xml.is("LineString")
          || xml.is("LinearRing")
          || xml.is("Polygon")) {
        parts.add(PlacedErrors.at(place, this::shape));
      }
    }
    return Geometries.FACTORY.buildGeometry(parts);
  }

  private Geometry shape() {
    boolean point = xml.is("Point");
    boolean line = xml.is("LineString");
    List<Coordinate[]> rings = new ArrayList<>();
    boolean outer = false;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.is("coordinates")) {
        rings.add(outer ? 0 : rings.size(), coordinates(xml.text()));
      } else if (xml.is("outerBoundaryIs") || xml.is("innerBoundaryIs")) {
        outer = xml.is("outerBoundaryIs");
      }
    }
    if (rings.isEmpty() || rings.get(0).length == 0) {
      return Geometries.empty();
    }
    return point
        ? Geometries.FACTORY.createPoint(rings.get(0)[0])
        : line
            ? Geometries.line(rings.get(0))
            : Geometries.polygon(rings.stream().map(Geometries::ring).toList());
  }

  /** Tuples have no spaces within them, by the standard, but many writers put them after commas. */
  private static Coordinate[] coordinates(String text) {
    return Pattern.compile("\\s++")
        .splitAsStream(text.strip().replaceAll("\\s++", " ").replaceAll(" ?, ?", ","))
        .filter(tuple -> !tuple.isEmpty())
        .map(
            tuple -> {
              double[] numbers =
                  Stream.of(tuple.split(",", -1))
                      .mapToDouble(one -> Decimals.parse(one).orElse(Double.NaN))
                      .toArray();
              if (numbers.length < 2 || numbers.length > 3) {
                throw new InputException(
                    Names.quote(tuple)
                        + " is no point. Write it as longitude,latitude with decimal points.");
              }
              return Geometries.coordinate(numbers[0], numbers[1]);
            })
        .toArray(Coordinate[]::new);
  }
}
