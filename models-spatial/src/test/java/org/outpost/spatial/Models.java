package org.outpost.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Predictor;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Site;
import org.outpost.config.Binder;
import org.outpost.config.Shape;
import org.outpost.config.Shapes;
import org.outpost.document.Documents;
import org.outpost.document.Node;
import org.outpost.document.Place;
import org.outpost.engine.Dimensions;
import org.outpost.plugin.Plugins;

/** Models from their keys, written as a user would. */
final class Models {
  static final String SQUARE = "region: {box: [0, 0, 1, 1]}";

  /**
   * A 10 by 10 square with a 6 by 6 hole, a 2 by 2 island in the hole, and a triangle of area 12.
   */
  static final String ISLANDS =
      "MULTIPOLYGON (((0 0, 10 0, 10 10, 0 10, 0 0), (2 2, 8 2, 8 8, 2 8, 2 2)),"
          + " ((4 4, 6 4, 6 6, 4 6, 4 4)), ((20 0, 24 0, 20 6, 20 0)))";

  private final Path folder;

  Models(Path folder) {
    this.folder = folder;
  }

  /** The model with exactly these keys. */
  Model of(String... keys) {
    Node node =
        Documents.parse(
            "{" + String.join(", ", keys) + "}", new Place("test.yaml", 1, List.of(folder)));
    Shape shape = new Shapes(null).of(GaussianProcess.Settings.class);
    return new GaussianProcess()
        .create(
            new Binder(new Plugins(List.of()))
                .bind(shape.check(node, ""), GaussianProcess.Settings.class));
  }

  /** The model with these keys, and a variance and a range of 1. */
  Model plain(String... keys) {
    return of("variance: 1, range: 1", String.join(", ", keys));
  }

  /** Writes a file, and gives its name. */
  String file(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
      return name;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The region key for shapes in WKT. */
  String region(String... shapes) {
    return "region: " + file("region.csv", "wkt\n\"" + String.join("\"\n\"", shapes) + "\"\n");
  }

  /** Whether a site lies in {@link #ISLANDS}, or on its edge. */
  static boolean isOnIslands(Site site) {
    double ring = Math.max(Math.abs(site.x() - 5), Math.abs(site.y() - 5));
    return ring <= 1
        || (ring >= 3 && ring <= 5)
        || (site.x() >= 20 && site.y() >= 0 && 3 * (site.x() - 20) + 2 * site.y() <= 12);
  }

  static Site site(Model model, double x, double y) {
    return model.domain().locate(Site.at(x, y));
  }

  static Setup setup(Model model, boolean redrawn) {
    return new Dimensions(1, model.times(), 2, redrawn, false);
  }

  /** One block, seen by one sensor. */
  static Observation observe(Model model, Site sensor, long seed, int draws, boolean redrawn) {
    return model
        .simulate(new Block(setup(model, redrawn), draws, new Seed(seed)))
        .observe(List.of(sensor));
  }

  static Predictor predictor(Model model, double x, double y) {
    return observe(model, site(model, x, y), 1, 1, false).predictor();
  }

  static double area(Model model) {
    return (Double) ((Map<?, ?>) model.describe().get("region")).get("area");
  }

  static List<List<Double>> targets(Model model) {
    return model.targets().stream().map(site -> List.of(site.x(), site.y())).toList();
  }

  static void assertRefused(ThrowingCallable action, String key, String words) {
    assertThatThrownBy(action)
        .isInstanceOfSatisfying(SettingException.class, e -> assertThat(e.key()).isEqualTo(key))
        .hasMessageContaining(words);
  }
}
