package org.outpost.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.geodata.SharedData;
import org.outpost.geodata.table.MissingCodes;
import org.outpost.geodata.table.Table;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/** Fits of real data, against SSN2 and spmodel. */
class FitReferenceTest {
  private static final List<String> QUICK =
      Workspace.set("optimiser=space-filling", "draws=20", "detector=knn", "model.times=2");

  private final Library library;

  FitReferenceTest(@TempDir Path folder) {
    library = new Library(folder);
  }

  @Test
  @Tag("slow")
  void meuseMeetsSpmodelAndItsExperimentKeepsTheCovariate() {
    Library.Call run =
        library.run(
            "fit",
            Workspace.shared("meuse.yaml"),
            "--data",
            SharedData.file("meuse/meuse.csv"),
            "--response",
            "log(zinc)",
            "--covariate",
            "dist",
            Workspace.set("model.covariates=" + SharedData.file("meuse/meuse_grid.csv")));
    assertMeets(run.result(), "meuse.json");
    assertThat(run.file("draws.csv"))
        .startsWith("mean.intercept,mean.coefficients.dist,variance,range,nugget\n");
    JsonNode design =
        library.run("design", run.folder().resolve("experiment.yaml"), QUICK).result();
    assertThat(design.required("sites")).hasSize(12);
  }

  @Test
  @Tag("slow")
  void middleForkMeetsSsn2AndTheNextCommandAddsFiveSensors() {
    Path sites = SharedData.file("middlefork-gpkg/MiddleFork04.ssn/sites.gpkg");
    Library.Call run =
        library.run(
            "fit",
            Workspace.shared("middlefork.yaml"),
            "--data",
            sites,
            "--response",
            "Summer_mn",
            "--covariate",
            "ELEV_DEM");
    assertMeets(run.result(), "middlefork.json");
    assertThat(run.said())
        .contains("constant mean", "no number for 'ELEV_DEM'", "tail_up.range may be longer");
    Table draws = Table.read(run.folder().resolve("draws.csv"));
    // The 45 temperatures average 12.4, and the intercept beside the elevation is 80.
    assertThat(
            IntStream.range(0, draws.size())
                .mapToDouble(row -> draws.number(row, "mean.intercept", MissingCodes.UNSTATED))
                .average()
                .orElseThrow())
        .isBetween(12.0, 13.0);
    assertThat(run.file("experiment.yaml")).contains("times: 50", "autocorrelation:");
    JsonNode design =
        library
            .run(
                "design",
                run.folder().resolve("experiment.yaml"),
                QUICK,
                Workspace.set("fixed=" + sites, "sensors=50"))
            .result();
    assertThat(
            design.required("sites").valueStream().map(site -> site.required("fixed").asBoolean()))
        .hasSize(50)
        .filteredOn(fixed -> fixed)
        .hasSize(45);
  }

  private static void assertMeets(JsonNode fit, String name) {
    JsonNode reference =
        Workspace.parse(
            Workspace.read(Workspace.project("workflows/src/test/resources/fit/" + name)));
    reference.forEachEntry(
        (field, value) ->
            assertThat(fit.path(field).getNodeType()).as(field).isEqualTo(value.getNodeType()));
    assertThat(fit.get("formula")).isEqualTo(reference.get("formula"));
    assertThat(fit.get("minus_two_log_likelihood").asDouble())
        .isCloseTo(reference.get("minus_two_log_likelihood").asDouble(), within(0.01));
    List<String> compared = new ArrayList<>(List.of("/loo_rmse"));
    reference
        .get("coefficients")
        .forEachEntry((term, value) -> compared.add("/coefficients/" + term));
    for (String field : compared) {
      assertThat(fit.at(field).asDouble())
          .as(field)
          .isCloseTo(reference.at(field).asDouble(), withinPercentage(1));
    }
  }
}
