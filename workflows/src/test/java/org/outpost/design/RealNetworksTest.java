package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.geodata.SharedData;
import org.outpost.testing.Library;
import org.outpost.testing.MadeUpNetwork;
import org.outpost.testing.Workspace;

/** Stations that fail, and stations that measure several things. */
@Tag("slow")
class RealNetworksTest {
  private final Library library;
  private final MadeUpNetwork network = new MadeUpNetwork(300, 0.3, (i, day) -> 10);
  private final Path experiment;

  RealNetworksTest(@TempDir Path folder) {
    library = Library.withBaselines(folder);
    library.write("stations.csv", network.stations());
    library.write("history.csv", network.wide(0, 300));
    experiment =
        library.write(
            "records.yaml",
            "{sensors: 3, utility: rmse, draws: 200, optimiser: {type: refine, effort: 0.05},"
                + " model: {type: records, stations: stations.csv, history: history.csv}}");
  }

  private Library.Call design(String... settings) {
    return library.run("design", experiment, Workspace.set(settings));
  }

  private static List<String> kept(Library.Call call) {
    return call.result().get("sites").findValuesAsText("id");
  }

  private void blank(String id, IntPredicate days) {
    IntStream.range(0, 300)
        .filter(days)
        .forEach(day -> network.values()[day][Integer.parseInt(id)] = Double.NaN);
    library.write("history.csv", network.wide(0, 300));
  }

  @Test
  void anUnreliableStationIsDroppedUnlessItWillBeMended() {
    Library.Call sound = design();
    String weak = kept(sound).get(0);
    blank(weak, day -> day % 10 < 7);

    Library.Call failing = design();
    JsonNode forced =
        library
            .run("evaluate", experiment, "--sites", sound.folder().resolve("sites.csv"))
            .result();
    JsonNode mended =
        library
            .run(
                "evaluate",
                experiment,
                "--sites",
                sound.folder().resolve("sites.csv"),
                Workspace.set("model.reliability=mended"))
            .result();

    assertThat(kept(failing)).doesNotContain(weak);
    assertThat(
            failing.result().at("/stations/" + Integer.parseInt(weak) + "/completeness").asDouble())
        .isCloseTo(0.3, within(0.01));
    assertThat(Workspace.value(forced, "missing_share")).isCloseTo(0.7 / 3, within(0.01));
    assertThat(Workspace.value(forced, "rmse_with_gaps"))
        .isGreaterThan(Workspace.value(failing.result(), "rmse_with_gaps"));
    assertThat(Workspace.value(mended, "missing_share")).isZero();
    assertThat(Workspace.value(mended, "rmse")).isLessThan(Workspace.value(forced, "rmse"));
  }

  @Test
  void aSilentStationIsNamedAndNotKeptEvenByTheClosedForm() {
    String silent = kept(design("optimiser=greedy")).get(0);
    blank(silent, day -> day >= 190);

    Library.Call call = design("optimiser=greedy");

    assertThat(call.said()).contains("fallen silent", "'" + silent + "'");
    assertThat(kept(call)).doesNotContain(silent);
    assertThat(design("optimiser=greedy", "model.reliability=mended").said())
        .doesNotContain("fallen silent");
  }

  @Test
  void aReliabilityIsAShareOrAColumn() {
    library.write(
        "stations.csv", network.stations().replace("\n", ",0.8\n").replaceFirst("0.8", "uptime"));
    for (String given : List.of("0.8", "uptime")) {
      assertThat(
              Workspace.value(
                  design("optimiser=greedy", "model.reliability=" + given).result(),
                  "missing_share"))
          .isCloseTo(0.2, within(0.04));
    }
    assertThat(design("model.reliability=1.5").refusal()).contains("reliability");
    assertThat(design("model.reliability=uptme").refusal()).contains("uptme");
  }

  /** The second quantity is the first at other stations, backwards in time, and in another unit. */
  private void twoQuantities(double unit, boolean stacked) {
    StringBuilder table =
        new StringBuilder(stacked ? "time,station,parameter,value\n" : "time,station,no2,ozone\n");
    for (int day = 0; day < 300; day++) {
      for (int i = 0; i < MadeUpNetwork.STATIONS; i++) {
        String start = LocalDate.of(2020, 1, 1).plusDays(day) + "," + MadeUpNetwork.id(i) + ",";
        double first = network.values()[day][i];
        String second =
            i == 5 ? "" : "" + unit * network.values()[299 - day][(i + 4) % MadeUpNetwork.STATIONS];
        table.append(
            stacked
                ? start + "no2," + first + "\n" + start + "ozone," + second + "\n"
                : start + first + "," + second + "\n");
      }
    }
    library.write("history.csv", table.toString());
  }

  @Test
  void oneListServesSeveralQuantitiesWhateverTheirUnitsAndLayout() {
    List<String> alone = kept(design("optimiser=greedy"));
    twoQuantities(1, false);
    Library.Call plain = design("optimiser=greedy");
    twoQuantities(1000, true);
    Library.Call scaled = design("optimiser=greedy");

    assertThat(kept(scaled)).isEqualTo(kept(plain));
    assertThat(scaled.result().get("quantities").findValuesAsText("name"))
        .containsExactly("no2", "ozone");
    assertThat(scaled.result().at("/quantities/1/rmse/value").asDouble())
        .isCloseTo(
            1000 * plain.result().at("/quantities/1/rmse/value").asDouble(),
            withinPercentage(0.01));
    assertThat(
            kept(
                design(
                    "optimiser=greedy", "model.quantities=[no2, {name: ozone, weight: 0.0001}]")))
        .containsExactlyInAnyOrderElementsOf(alone);
    assertThat(design("model.quantities=[pm10]").refusal()).contains("pm10", "no2");
  }

  @Test
  void aShortHistoryWidensThePromiseAndSaysSo() {
    JsonNode whole = design("optimiser=greedy").result().get("promised");
    library.write("history.csv", network.wide(0, 14));
    JsonNode brief = design("optimiser=greedy").result().get("promised");

    ToDoubleFunction<JsonNode> width =
        promise ->
            promise.at("/rmse/interval/1").asDouble() / promise.at("/rmse/interval/0").asDouble();
    assertThat(width.applyAsDouble(brief)).isGreaterThan(1.2 * width.applyAsDouble(whole));
    assertThat(brief.get("main_doubt").asText()).isEqualTo("the history is short");
  }

  @Test
  void noSilentStationOfCaliforniaIsKept() {
    Path folder = SharedData.file("records/california-temp");
    Library.Call call =
        design(
            "sensors=15",
            "model.stations='" + folder.resolve("stations.csv") + "'",
            "model.history='" + folder.resolve("history.csv") + "'");

    String warning =
        call.said()
            .lines()
            .filter(line -> line.contains("fallen silent"))
            .findFirst()
            .orElseThrow();
    assertThat(warning.substring(warning.lastIndexOf(": ")).split(", ")).hasSize(20);
    assertThat(kept(call)).noneMatch(id -> warning.contains("'" + id + "'"));
  }
}
