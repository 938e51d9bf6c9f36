package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.testing.Experiments;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/** Faults, missing readings and the residual detector, through {@code evaluate}. */
class FaultScoresTest {
  @TempDir private Path folder;

  @Test
  void residualReachesItsGoalOnThePapersCase() {
    JsonNode result = evaluate(200_000, "detector=residual", "cleaner=kriging");

    assertThat(Workspace.value(result, "mcc")).isGreaterThanOrEqualTo(0.82);
    assertThat(Workspace.value(result, "utility")).isGreaterThanOrEqualTo(6.35);
  }

  @Test
  void eachKindOfAMixtureIsScoredByItself() {
    JsonNode kinds =
        evaluate(
                4000,
                "detector=residual",
                "anomalies={type: mixture, faults: [{type: spike, size: 1000, probability: 0.02},"
                    + " {type: spike, size: 1e-6, probability: 0.05}, dropout]}")
            .get("kinds");

    assertThat(kinds.fieldNames()).toIterable().containsExactly("spike", "spike-2", "dropout");
    assertThat(kinds.at("/spike/sensitivity/value").asDouble()).isEqualTo(1);
    assertThat(kinds.at("/spike-2/sensitivity/value").asDouble()).isBetween(0.001, 0.1);
    assertThat(kinds.at("/dropout/sensitivity/value").isNull()).isTrue();
    assertClose(kinds.at("/spike-2/anomaly_share"), 0.05 * 0.95);
    assertClose(kinds.at("/dropout/missing_share"), 0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "prior-mean", "kriging"})
  void noCleanerPredictsFromAMissingReading(String cleaner) {
    JsonNode result =
        evaluate(
            400,
            "detector=none",
            "cleaner=" + cleaner,
            "anomalies={type: dropout, probability: 0.3}");

    assertThat(Workspace.value(result, "irmse"))
        .isCloseTo(Workspace.value(result, "irmse_uncleaned"), within(1e-9))
        .isLessThan(0.9 * Workspace.value(result, "irmse_perfect"));
    assertThat(Workspace.value(result, "anomaly_share")).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "anomalies=stuck, stuck repeats an earlier reading",
    "detector=hampel, hampel needs at least 3 times"
  })
  void whatNeedsTimeIsRefusedWithoutIt(String assignment, String message) {
    assertThat(Experiments.refusal(Workspace.project("examples/spatial.yaml"), assignment))
        .contains(message);
  }

  private JsonNode evaluate(int draws, String... assignments) {
    return new Library(folder)
        .run(
            "evaluate",
            Workspace.project("examples/spatial.yaml"),
            "--sites",
            Workspace.project("examples/spatial-sites.csv"),
            "--draws",
            draws,
            Workspace.set(assignments))
        .result();
  }

  private static void assertClose(JsonNode figure, double expected) {
    assertThat(figure.get("value").asDouble())
        .isCloseTo(expected, within(4 * figure.get("se").asDouble()));
  }
}
