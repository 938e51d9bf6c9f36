package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.outpost.testing.Workspace.set;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.geodata.SharedData;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

class FixedSensorsTest {
  private static final List<String> QUICK =
      set("draws=400", "optimiser={type: ace, sweeps: 1, emulator_draws: 40, test_draws: 40}");

  private final Library library;
  private final Path square = Workspace.project("examples/spatial.yaml");

  FixedSensorsTest(@TempDir Path folder) {
    library = new Library(folder);
  }

  private List<String> fixed(String table) {
    return set("fixed=" + library.write("fixed.csv", table));
  }

  private static List<String> column(JsonNode result, String name) {
    return result.get("sites").valueStream().map(site -> site.get(name).asText()).toList();
  }

  @Test
  void fixedSensorsKeepTheirPlacesAndNamesAndScoreTheSameAgain() {
    List<String> keys = fixed("id,x,y\nweir,0.1,0.2\nnew-2,0.9,0.8\n");
    Library.Call run = library.run("design", square, QUICK, keys, set("sensors=4"));
    JsonNode result = run.result();
    assertThat(column(result, "id")).containsExactly("weir", "new-2", "new-1", "new-new-2");
    assertThat(column(result, "fixed")).containsExactly("true", "true", "false", "false");
    assertThat(column(result, "x")).startsWith("0.1", "0.9");

    Path folder = run.folder();
    Library.Call again =
        library.run(
            "evaluate", folder.resolve("experiment.yaml"), "--sites", folder.resolve("sites.csv"));
    assertThat(again.result().get("metrics")).isEqualTo(result.get("metrics"));
    assertThat(again.file("sites.csv")).isEqualTo(run.file("sites.csv"));
    assertThat(again.result().get("warnings")).isEmpty();
  }

  @Test
  void theSearchScoresEachDesignWithTheFixedSensors() {
    List<String> keys = fixed("x,y\n0.25,0.25\n0.75,0.25\n0.25,0.75\n");
    List<String> classical = set("sensors=4", "utility=kriging-variance", "optimiser.sweeps=2");
    JsonNode added = library.run("design", square, QUICK, keys, classical).result().at("/sites/3");
    assertThat(added.get("x").asDouble()).isBetween(0.7, 0.9);
    assertThat(added.get("y").asDouble()).isBetween(0.7, 0.9);
  }

  @Test
  void spaceFillingKeepsAwayFromThem() {
    List<String> keys = fixed("x,y\n0,0\n0,1\n1,0\n1,1\n");
    List<String> spread = set("sensors=5", "optimiser={type: space-filling, starts: 1}");
    JsonNode added = library.run("design", square, QUICK, keys, spread).result().at("/sites/4");
    assertThat(added.get("x").asDouble()).isCloseTo(0.5, within(0.01));
    assertThat(added.get("y").asDouble()).isCloseTo(0.5, within(0.01));
  }

  @Test
  void sensorsCountsTheWholeNetwork() {
    List<String> keys = fixed("x,y\n0,0\n0,1\n1,0\n1,1\n");
    assertThat(
            column(library.run("design", square, QUICK, keys, set("sensors=4")).result(), "fixed"))
        .containsExactly("true", "true", "true", "true");
    assertThat(library.run("design", square, QUICK, keys, set("sensors=3")).refusal())
        .contains("sensors", "4 sensors are fixed", "'candidates'");
  }

  @Test
  void fiveAreAddedToMiddleForksFortyFive() {
    Path sites = SharedData.file("middlefork-gpkg/MiddleFork04.ssn/sites.gpkg");
    List<String> keys =
        set("fixed=" + sites, "sensors=50", "model.times=1", "detector=knn", "draws=20");
    Library.Call run =
        library.run(
            "design",
            Workspace.shared("middlefork.yaml"),
            QUICK,
            keys,
            set("model.targets={count: 40}"));
    JsonNode result = run.result();
    assertThat(column(result, "id")).hasSize(50).doesNotHaveDuplicates().startsWith("1", "2", "3");
    assertThat(column(result, "fixed").indexOf("false")).isEqualTo(45);

    Path folder = run.folder();
    for (String file : List.of("sites.csv", "sites.geojson")) {
      JsonNode again =
          library
              .run("evaluate", folder.resolve("experiment.yaml"), "--sites", folder.resolve(file))
              .result();
      assertThat(again.get("metrics")).isEqualTo(result.get("metrics"));
      assertThat(again.get("sites")).isEqualTo(result.get("sites"));
    }
  }
}
