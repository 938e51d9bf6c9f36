package org.outpost.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.testing.Library;
import org.outpost.testing.MadeUpNetwork;
import org.outpost.testing.Workspace;

/** What one command reads, every command reads. */
class OneReaderTest {
  private static final int STATIONS = 5;

  private final Library library;
  private final Path folder;
  private final MadeUpNetwork network = new MadeUpNetwork(24, 0.3, (i, day) -> 10);
  private final Path sites;
  private final Path plot;

  OneReaderTest(@TempDir Path folder) {
    this.folder = folder;
    library = new Library(folder);
    sites = library.write("sites.csv", network.stations(0, 1, 2, 3, 4));
    plot =
        library.write(
            "plot.yaml",
            "{sensors: 2, draws: 20, utility: rmse, optimiser: greedy, model: {type:"
                + " gaussian-process, targets: sites.csv, variance: 1, range: 99, nugget: 0.1}}");
  }

  /** A logger for each station, which reads at noon UTC. The last may be set to another zone. */
  private Path loggers(String name, int zone) {
    for (int i = 0; i < STATIONS; i++) {
      int offset = i == STATIONS - 1 ? zone : 0;
      StringBuilder text =
          new StringBuilder(
              "\"Plot Title: %s\"\n\"#\",\"Date Time, GMT+0%d:00\",\"Temp\"\n"
                  .formatted(MadeUpNetwork.id(i), offset));
      for (int day = 0; day < 24; day++) {
        text.append(
            "%d,05/%02d/24 %d:00:00,%s\n"
                .formatted(day + 1, day + 1, 12 + offset, network.values()[day][i]));
      }
      library.write(name + "/logger" + i + ".csv", text.toString());
    }
    return folder.resolve(name);
  }

  /** What each command makes of the same readings. */
  private List<JsonNode> figures(Path data, Object... options) {
    Object more = List.of(options);
    return List.of(
        library
            .run("fit", plot, "--data", data, "--sites", sites, more)
            .result()
            .required("intervals"),
        library.run("backtest", plot, "--data", data, more).result().required("real"),
        library
            .run(
                "detect",
                "--data",
                data,
                "--sites",
                sites,
                more,
                Workspace.set("detector={type: knn, k: 2, threshold: 0.5}"))
            .result()
            .required("sensors"));
  }

  @Test
  void aLoggerThatIsSetToAnotherZoneKeepsItsReadings() {
    Path mixed = loggers("mixed", 2);
    assertThat(figures(mixed)).isEqualTo(figures(loggers("alike", 0)));
    for (List<String> time :
        List.of(List.<String>of(), List.of("--time", "Date Time, GMT+00:00"))) {
      JsonNode data =
          library
              .run("fit", plot, "--data", mixed, "--sites", sites, time)
              .result()
              .required("data");
      assertThat(List.of(data.get("sites").asInt(), data.get("times").asInt()))
          .containsExactly(STATIONS, 24);
    }
  }

  @Test
  void everyCommandTakesTheSameOptions() {
    StringBuilder plain = new StringBuilder("time,station,value\n");
    StringBuilder odd = new StringBuilder("seen;who;what;kind;battery\n");
    for (int day = 1; day <= 12; day++) {
      for (int i = 0; i < STATIONS; i++) {
        String value = i == day ? "" : Double.toString(network.values()[day][i]);
        plain.append("2024-05-%02d,%s,%s\n".formatted(day, MadeUpNetwork.id(i), value));
        odd.append(
            "%02d/05/2024;%s;%s;river;12\n"
                .formatted(day, MadeUpNetwork.id(i), value.isEmpty() ? "ERR" : value));
      }
      odd.append("%02d/05/2024;000;0;blank;12\n".formatted(day));
    }
    assertThat(
            figures(
                library.write("odd.csv", odd.toString()),
                "--time-column=seen",
                "--sensor-column=who",
                "--value-column=what",
                "--date-order=dmy",
                "--where=kind=river",
                "--missing=ERR",
                "--ignore=batt*"))
        .isEqualTo(figures(library.write("plain.csv", plain.toString())));
  }

  @Test
  void aFileWhoseDatesAreInDoubtTakesTheOrderThatAnotherProves() {
    String table = network.wide(0, 24).replaceAll("2020-01-(\\d\\d)", "$1/01/2020");
    List<String> lines = table.lines().toList();
    Path early = library.write("parts/part1.csv", String.join("\n", lines.subList(0, 11)));
    library.write(
        "parts/part2.csv", lines.get(0) + "\n" + String.join("\n", lines.subList(11, 25)));
    assertThat(library.run("detect", "--data", early).refusal()).contains("--date-order");
    assertThat(library.run("detect", "--data", early.getParent()).result().at("/data/step").asInt())
        .isEqualTo(86_400);
  }

  @Test
  void aBacktestsStationsTakeColumnsAndRows() {
    Path region =
        library.write(
            "region.yaml",
            Workspace.read(plot)
                .replace(
                    "targets: sites.csv", "region: {box: [0, 0, 100, 100]}, targets: {count: 9}"));
    Path data = library.write("later.csv", network.wide(0, 24));
    Path odd =
        library.write(
            "odd.csv", Workspace.read(sites).replace("id,x,y", "tag,e,n") + "shed,900,900\n");
    JsonNode expected =
        library.run("backtest", region, "--data", data, "--stations", sites).result();
    JsonNode result =
        library
            .run(
                "backtest",
                region,
                "--data",
                data,
                "--stations",
                odd,
                "--columns",
                "id=tag,x=e,y=n",
                "--where",
                "tag!=shed")
            .result();
    assertThat(result.required("real")).isEqualTo(expected.required("real"));
  }
}
