package org.outpost.detectors.oddstream;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.math3.linear.MatrixUtils;

/** The values that R computed. */
final class Reference {
  private Reference() {}

  /** A table's rows, without the header or the sensors' names. */
  static double[][] rows(String file) {
    return text(file)
        .lines()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).filter(cell -> !cell.startsWith("s")))
        .map(cells -> cells.mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  static double[][] columns(String file) {
    return MatrixUtils.createRealMatrix(rows(file)).transpose().getData();
  }

  static JsonNode training(Oddstream.Pca pca) {
    try {
      return new ObjectMapper().readTree(text("training.json")).get(name(pca));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static PlanePoints scores(Oddstream.Pca pca) {
    return Samples.points(
        new ObjectMapper().convertValue(training(pca).get("scores"), double[][].class));
  }

  static Symmetric bandwidth(Oddstream.Pca pca) {
    JsonNode matrix = training(pca).get("bandwidth");
    return new Symmetric(
        matrix.at("/0/0").asDouble(), matrix.at("/0/1").asDouble(), matrix.at("/1/1").asDouble());
  }

  static String name(Oddstream.Pca pca) {
    return pca.name().toLowerCase(Locale.ROOT);
  }

  private static String text(String file) {
    try (InputStream in = Objects.requireNonNull(Reference.class.getResourceAsStream(file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
