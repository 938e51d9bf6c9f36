package org.outpost.river;

import java.nio.file.Path;
import java.util.List;
import org.outpost.river.site.SiteKeys;
import org.outpost.river.source.GenerateKeys;
import org.outpost.river.source.NetworkKeys;

/** Builds the keys of a network or of its sites, naming only those that a test sets. */
public final class Keys {
  private final Path file;
  private String crs;
  private String additive;
  private String weight;
  private Double tolerance;
  private List<List<Double>> outlets;

  private Keys(Path file) {
    this.file = file;
  }

  public static Keys of(Path file) {
    return new Keys(file);
  }

  public static NetworkKeys generated(int segments, long seed) {
    GenerateKeys keys = new GenerateKeys(segments, seed, 2);
    return new NetworkKeys(
        null, keys, null, null, null, null, null, null, null, null, null, null, null);
  }

  public static SiteKeys layer(String name) {
    return new SiteKeys(name, null, null, null, null, null, null, null);
  }

  public static SiteKeys points(Path file) {
    return new SiteKeys(null, file, null, null, null, null, null, null);
  }

  public static SiteKeys spacing(double spacing) {
    return new SiteKeys(null, null, null, spacing, null, null, null, null);
  }

  public static SiteKeys count(int count) {
    return new SiteKeys(null, null, null, null, count, null, null, null);
  }

  public Keys crs(String code) {
    crs = code;
    return this;
  }

  public Keys additive(String column) {
    additive = column;
    return this;
  }

  public Keys weight(String column) {
    weight = column;
    return this;
  }

  public Keys tolerance(double metres) {
    tolerance = metres;
    return this;
  }

  public Keys outlets(List<List<Double>> points) {
    outlets = points;
    return this;
  }

  public Keys outlet(double x, double y) {
    return outlets(List.of(List.of(x, y)));
  }

  public NetworkKeys build() {
    return new NetworkKeys(
        file, null, null, crs, additive, weight, tolerance, null, outlets, null, null, null, null);
  }
}
