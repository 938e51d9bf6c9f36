package org.outpost.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Compares what a release wrote with what is written now, which may have more fields. */
final class Likeness {
  /** Another order of arithmetic, or another processor, changes the last digits. */
  private static final double ROUNDING = 1e-6;

  private Likeness() {}

  /** Every released value is there, but for rounding. */
  static void assertValues(JsonNode released, JsonNode now) {
    assertThat(released.isMissingNode()).as("the release wrote nothing here").isFalse();
    assertThat(differences("", released, now, Likeness::same)).isEmpty();
  }

  /** Every released field is there, with a value of the same type. */
  static void assertFields(JsonNode released, JsonNode now) {
    assertThat(differences("", released, now, (a, b) -> a.getNodeType() == b.getNodeType()))
        .isEmpty();
  }

  /** Every released column is there, with the same rows. */
  static void assertTable(String released, String now) throws IOException {
    assertValues(rows(released), rows(now));
  }

  private static JsonNode rows(String csv) throws IOException {
    try (MappingIterator<JsonNode> rows =
        new CsvMapper()
            .readerFor(JsonNode.class)
            .with(CsvSchema.emptySchema().withHeader())
            .readValues(csv)) {
      return new ObjectMapper().createArrayNode().addAll(rows.readAll());
    }
  }

  private static boolean same(JsonNode released, JsonNode now) {
    if (released.getNodeType() != now.getNodeType()) {
      return false;
    }
    double a = released.asDouble(Double.NaN);
    return released.equals(now)
        || Math.abs(a - now.asDouble(Double.NaN)) <= ROUNDING * Math.abs(a) + 1e-12;
  }

  private static List<String> differences(
      String path, JsonNode released, JsonNode now, BiPredicate<JsonNode, JsonNode> alike) {
    List<String> found = new ArrayList<>();
    if (released.isObject() && now.isObject()) {
      released.forEachEntry(
          (key, value) -> found.addAll(differences(path + "/" + key, value, now.path(key), alike)));
    } else if (released.isArray() && now.isArray() && released.size() == now.size()) {
      for (int i = 0; i < released.size(); i++) {
        found.addAll(differences(path + "/" + i, released.get(i), now.get(i), alike));
      }
    } else if (released.isContainerNode() || !alike.test(released, now)) {
      found.add(
          "%s was %s, and is %s".formatted(path, released, now.isMissingNode() ? "gone" : now));
    }
    return found;
  }
}
