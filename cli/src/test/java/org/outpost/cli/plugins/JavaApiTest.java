package org.outpost.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Cleaner;
import org.outpost.api.InputException;
import org.outpost.api.Seed;
import org.outpost.api.Step;
import org.outpost.api.score.Metric;
import org.outpost.api.search.Estimate;
import org.outpost.api.space.Site;
import org.outpost.cleaner.PriorMean;
import org.outpost.cli.Cli;
import org.outpost.outside.Ceiling;
import org.outpost.run.Run;
import org.outpost.run.ScoredDesign;

class JavaApiTest {
  private static final String EXPERIMENT =
      """
      sensors: 4
      model: {type: gaussian-process, region: {box: [0, 0, 1, 1]}, targets: {grid: [3, 3]}, range: {uniform: [1, 3]}, variance: 1, nugget: 0.1}
      anomalies: {type: additive, probability: 0.1, mean: 100, sd: 1}
      detector: knn
      optimiser: {type: random-search, designs: 3, draws: 40}
      draws: 800
      """;
  private static final List<Site> CORNERS =
      List.of(Site.at(0, 0), Site.at(0, 1), Site.at(1, 0), Site.at(1, 1));

  @TempDir Path folder;
  private final Run run = Run.parse(EXPERIMENT).threads(1);

  @Test
  void givesWhatTheCommandGivesAndWritesItsFiles() throws IOException {
    Path file = Files.writeString(folder.resolve("e.yaml"), EXPERIMENT);
    Cli.Run command = new Cli(folder).run("design", file, "--seed", 5);
    Run same = Run.read(file).set("seed", "5");
    ScoredDesign scored = same.design();
    assertThat(scored.utility().value())
        .isEqualTo(command.result().at("/metrics/utility/value").asDouble());

    Path out = folder.resolve("from code");
    scored.write(out);
    assertThat(out.resolve("sites.csv"))
        .hasSameBinaryContentAs(command.folder().resolve("sites.csv"));
    ObjectNode written = (ObjectNode) Cli.parse(Cli.read(out.resolve("result.json")));
    assertThat(written.has("baselines") && written.has("reserves")).isTrue();
    assertThat(written.<JsonNode>without("work"))
        .isEqualTo(((ObjectNode) command.result()).without("work"));
    assertThatThrownBy(() -> scored.write(out)).isInstanceOf(InputException.class);

    assertThat(same.evaluate(scored.sites()).confusion()).isEqualTo(scored.confusion());
    assertThat(same.evaluate(out.resolve("sites.csv")).confusion()).isEqualTo(scored.confusion());
  }

  @Test
  void takesAStepAsAnObjectAndPairsItWithAnother() {
    AnomalyDetector high =
        training ->
            (readings, flags) ->
                readings.forEach((time, sensor, value) -> flags.set(time, sensor, value > 50));
    ScoredDesign mine = run.use("high", high).evaluate(CORNERS);
    ScoredDesign knn = run.evaluate(CORNERS);
    assertThat(mine.confusion().accuracy()).hasValue(1);
    assertThat(mine.json()).contains("\"id\": \"high\"");
    assertThat(mine.utility().minus(knn.utility()).probabilityPositive()).isGreaterThan(0.999);
    Estimate same =
        mine.metric(Metric.IRMSE_PERFECT)
            .orElseThrow()
            .minus(knn.metric(Metric.IRMSE_PERFECT).orElseThrow());
    assertThat(same.se()).isZero();
  }

  @Test
  void takesAProviderAsAnObjectOrFromAJar() {
    Run chosen = run.set("detector", "{type: ceiling, fault: none}");
    Path jar = Jar.ofSix().write(folder.resolve("six.jar"));
    assertThat(chosen.with(new Ceiling()).evaluate(CORNERS).confusion().accuracy()).hasValue(1);
    assertThat(chosen.withJars(jar).evaluate(CORNERS).confusion().accuracy()).hasValue(1);
    assertThatThrownBy(chosen::design)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("unknown detector");
  }

  @Test
  void aProviderThatTheClassPathListsTooIsNoDuplicate() {
    Run given = run.with(new PriorMean()).set("cleaner", "prior-mean");
    assertThat(given.evaluate(CORNERS).sites()).hasSize(4);
    Cleaner idle = cleaning -> {};
    assertThatThrownBy(() -> run.use("none", idle)).hasMessageContaining("defined twice");
  }

  @Test
  void leavesAnUndefinedMetricEmpty() {
    assertThat(run.set("anomalies", "none").evaluate(CORNERS).metric(Metric.SENSITIVITY)).isEmpty();
  }

  @Test
  void refusesBadInputWithThePublicException() {
    Path absent = folder.resolve("absent.csv");
    assertThatThrownBy(() -> Run.read(absent)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> run.evaluate(absent)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> run.evaluate(List.of())).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> run.evaluate(List.of(Site.at(9, 9))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("outside the region");
    assertThatThrownBy(() -> run.use("odd", new Step() {}))
        .hasMessageContaining("one of the six SPIs");
  }

  @Test
  void namesAFailingObjectWithTheBlockThatOneThreadWouldMeet() {
    Seed third = new Seed(1).child("evaluation").child(2).child("detector");
    AnomalyDetector unlucky =
        training -> {
          if (training.seed().equals(third)) {
            throw new ArithmeticException("out of luck");
          }
          return (readings, flags) -> {};
        };
    assertThatThrownBy(() -> run.use("unlucky", unlucky).threads(3).evaluate(CORNERS))
        .hasMessageContaining(
            "the detector 'unlucky' failed in block 3 of the evaluation, with seed 1")
        .hasCauseInstanceOf(ArithmeticException.class);
  }
}
