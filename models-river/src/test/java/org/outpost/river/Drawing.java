package org.outpost.river;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;

/** Lines that a test draws, in metres, saved as a table with the columns w and Divergence. */
public final class Drawing {
  private final List<String> rows = new ArrayList<>(List.of("id,w,Divergence,wkt"));

  public Drawing line(String id, String points) {
    return line(id, points, 1, 0);
  }

  public Drawing line(String id, String points, double weight, int divergence) {
    return shape(id, "LINESTRING (" + points + ")", weight, divergence);
  }

  public Drawing line(String id, List<Coordinate> points, double weight, int divergence) {
    String text = points.stream().map(p -> p.x + " " + p.y).collect(Collectors.joining(", "));
    return line(id, text, weight, divergence);
  }

  public Drawing shape(String id, String wkt, double weight, int divergence) {
    rows.add(id + "," + weight + "," + divergence + ",\"" + wkt + "\"");
    return this;
  }

  public Keys in(Path folder) {
    try {
      return Keys.of(Files.write(folder.resolve("lines.csv"), rows)).crs("EPSG:5070");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
