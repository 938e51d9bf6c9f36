package org.outpost.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.Measure;
import org.outpost.api.Plugin;
import org.outpost.api.Seed;
import org.outpost.api.readings.Period;
import org.outpost.api.score.LabelledSeries;
import org.outpost.config.ContractSettings;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;

/**
 * The examples in measures/examples.json are made up. Their values under {@code tsb_ad} come from
 * the code of TSB-AD at commit 8763009, and those under {@code evaluator}, which have six digits,
 * from Tatbul and others' TSAD-Evaluator at 3dd267b.
 */
class MeasuresTest {
  static Stream<JsonNode> examples() throws IOException {
    return new ObjectMapper()
        .readTree(MeasuresTest.class.getResourceAsStream("/measures/examples.json"))
        .valueStream();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("examples")
  void eachEqualsItsAuthorsCode(JsonNode example) {
    LabelledSeries series =
        new LabelledSeries(
            numbers(example, "readings"),
            bits(example, "labels"),
            bits(example, "flags"),
            numbers(example, "scores"));
    assertThat(Period.of(series.readings())).isEqualTo(example.get("period").asInt());
    Map.of("tsb_ad", 1e-12, "evaluator", 1e-6)
        .forEach(
            (source, tolerance) ->
                example
                    .required(source)
                    .forEachEntry(
                        (key, value) ->
                            assertThat(measure(key).value(series))
                                .as(key)
                                .isCloseTo(value.asDouble(), within(tolerance))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"vus_pr", "vus_roc", "range_precision", "range_recall", "range_f1", "event_f1"})
  void theTruthIsBestAndWithoutAFaultThereIsNoValue(String id) {
    Measure measure = measure(id + " {}");
    RandomGenerator random = new Seed(3).generator();
    double[] readings = random.doubles(200).toArray();
    BitSet labels = new BitSet();
    random.ints(5, 0, 190).forEach(start -> labels.set(start, start + 6));
    double[] truth = IntStream.range(0, 200).mapToDouble(i -> labels.get(i) ? 1 : 0).toArray();
    BitSet guess = BitSet.valueOf(random.longs(3).toArray());

    assertThat(measure.value(new LabelledSeries(readings, labels, labels, truth)))
        .isCloseTo(1, within(1e-12));
    assertThat(measure.value(new LabelledSeries(readings, labels, guess, readings)))
        .isStrictlyBetween(0.0, 0.99);
    assertThat(measure.value(new LabelledSeries(readings, new BitSet(), guess, readings))).isNaN();
  }

  private static Measure measure(String idAndSettings) {
    String[] parts = idAndSettings.split(" ", 2);
    return create(
        Plugins.builtIn().find(Kind.MEASURE, parts[0]).orElseThrow().provider(), parts[1]);
  }

  private static <S extends Record> Measure create(Plugin<S, ?> provider, String yaml) {
    return (Measure) provider.create(new ContractSettings().read(provider, yaml));
  }

  private static double[] numbers(JsonNode example, String key) {
    return Stream.of(example.get(key).asText().split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static BitSet bits(JsonNode example, String key) {
    String text = example.get(key).asText();
    BitSet bits = new BitSet();
    IntStream.range(0, text.length()).forEach(i -> bits.set(i, text.charAt(i) == '1'));
    return bits;
  }
}
