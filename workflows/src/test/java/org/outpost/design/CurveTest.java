package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

class CurveTest {
  private final Library library;
  private final Path experiment;

  CurveTest(@TempDir Path folder) {
    library = new Library(folder);
    experiment =
        library.write(
            "plot.yaml",
            """
            sensors: 3
            model: {type: gaussian-process, region: {box: [0, 0, 9, 9]}, targets: {grid: [4, 4]}, variance: 1, range: 20, nugget: 0.05}
            utility: rmse
            draws: 400
            """);
  }

  @Test
  void theLeastNumberThatMeetsTheTargetIsTheResult() {
    Library.Call run =
        library.run("design", experiment, "--sensors", "2..6", "--target-rmse", 0.62);
    JsonNode result = run.result();
    int least = result.required("least_sensors").asInt();
    List<Double> errors =
        result
            .required("curve")
            .valueStream()
            .map(point -> Workspace.value(point, "rmse"))
            .toList();
    assertThat(errors).hasSize(5).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(errors.get(least - 2)).isLessThanOrEqualTo(0.62);
    assertThat(errors.get(least - 3)).isGreaterThan(0.62);
    assertThat(result.get("sites")).isEqualTo(result.at("/curve/" + (least - 2) + "/sites"));
    assertThat(run.file("curve-sites.csv").lines()).hasSize(1 + 2 + 3 + 4 + 5 + 6);
    assertThat(
            library.run("design", run.folder().resolve("experiment.yaml")).result().get("metrics"))
        .isEqualTo(result.get("metrics"));
  }

  @Test
  void numbersThatCannotBeAndATargetOutOfReachAreSaid() {
    Path fixed = library.write("fixed.csv", "x,y\n1,1\n8,8\n");
    Library.Call run =
        library.run(
            "design",
            experiment,
            "--sensors",
            "1..3",
            "--target-rmse",
            0.01,
            "--set",
            "fixed=" + fixed);
    assertThat(run.ok().said()).contains("no point for 1 sensors", "no number of sensors up to 3");
    assertThat(run.result().get("least_sensors").isNull()).isTrue();
    assertThat(run.result().get("curve")).hasSize(2);
    assertThat(library.run("design", experiment, "--sensors", "6..2").refusal()).contains("5..30");
  }
}
