package org.outpost.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.cli.Cli;

/** Commands on files as loggers and agencies write them, with no editing. */
class AgencyRunsTest {
  private static final List<String> BRIEF = Cli.set("draws=20", "optimiser=greedy");

  private final Cli cli;
  private final SplittableRandom random = new SplittableRandom(3);

  AgencyRunsTest(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  private Path logger(String station, int minute, int spike) {
    StringBuilder text =
        new StringBuilder(
            "'TOA5','%s','CR300','%d','Std','CPU:a','1','T'\n'TIMESTAMP','RECORD','Temp','Level'\n'TS','RN','C','m'\n'','','Avg','Avg'\n"
                .formatted(station, minute));
    for (int i = 0; i < 120; i++) {
      double temp = 12 + Math.sin(i / 4.0) + random.nextDouble(0.1) + (i == spike ? 25 : 0);
      text.append(
          String.format(
              Locale.ROOT,
              "'2023-06-%02d %02d:%02d:00',%d,%.2f,%.3f\n",
              1 + i / 24,
              i % 24,
              minute,
              i,
              temp,
              2 + random.nextDouble(0.1)));
    }
    return cli.write("CR300_" + minute + ".dat", text.toString().replace('\'', '"'));
  }

  @Test
  void threeLoggersWithTheirOwnClocksGiveOneReport() {
    Path sites = cli.write("sites.csv", "station,x,y\nMill,0,0\nFord,1,0\nWeir,2,0\n");
    Cli.Run run =
        cli.run(
            "detect",
            "--data",
            logger("Ford", 0, -1),
            logger("Mill", 4, 50),
            logger("Weir", 9, -1),
            cli.write("d.yaml", "detector: auto"),
            "--sites",
            sites);

    assertThat(run.result().get("sensors").findValuesAsText("name"))
        .containsExactly(
            "Ford.Temp", "Ford.Level", "Mill.Temp", "Mill.Level", "Weir.Temp", "Weir.Level");
    assertThat(List.of("readings", "missing", "flagged"))
        .extracting(key -> run.result().get(key).asInt())
        .containsExactly(720, 0, 1);
    assertThat(run.file("episodes.csv"))
        .contains("Mill.Temp,2023-06-03 02:04:00,2023-06-03 02:04:00,1,");
    assertThat(run.file("flags.csv"))
        .contains("2023-06-03 02:00:00,0,0,,,,\n2023-06-03 02:04:00,,,1,0,,\n");
    assertThat(run.file("report.html")).contains("Mill.Temp");
    assertThat(run.err()).contains("TOA5", "left out 'RECORD'", "clocks differ");
  }

  @Test
  void loggersInOtherUnitsAreNotFittedTogetherNorTrainedOnUnsaid() {
    String logger =
        "TOA5,%s,CR300,7\n"
            + "TIMESTAMP,T\n"
            + "TS,%s\n"
            + ",Avg\n"
            + "2024-05-13 01:00:00,8.5\n"
            + "2024-05-13 02:00:00,8.25\n";
    Path weir = cli.write("weir.dat", logger.formatted("weir", "Deg C"));
    Path pool = cli.write("pool.dat", logger.formatted("pool", "Deg F"));
    Path sites = cli.write("sites.csv", "id,x,y\nweir,0,0\npool,1,1\n");
    Path experiment =
        cli.write("e.yaml", "{sensors: 1, model: {type: gaussian-process, targets: sites.csv}}");

    assertThat(
            cli.run(
                    "fit",
                    experiment,
                    "--data",
                    weir,
                    "--data",
                    pool,
                    "--sites",
                    sites,
                    "--response",
                    "T")
                .refusal())
        .contains("'Deg C'", "'Deg F'");
    assertThat(
            cli.run("fit", experiment, "--data", weir, "--sites", sites, "--response", "U")
                .refusal())
        .contains("no column 'U'", "'T'");
    assertThat(
            cli.run("detect", "--data", weir, "--train", pool, "--set", "detector=none").ok().err())
        .contains("different units");
  }

  @Test
  void anRdbFileAndItsSiteTableFitAsThePlainTableDoesAndGiveADesign() {
    StringBuilder rdb = new StringBuilder();
    StringBuilder sites =
        new StringBuilder(
            "# Sites\nagency_cd|site_no|station_nm|dec_lat_va|dec_long_va\n5s|15s|50s|16s|16s\n");
    StringBuilder plain = new StringBuilder("id,lon,lat,date,value\n");
    for (int site = 1; site <= 6; site++) {
      double lat = 40 + random.nextDouble(0.2);
      double lon = -80 + random.nextDouble(0.2);
      sites.append("USGS|0300%d|Creek %1$d, PA|%s|%s\n".formatted(site, lat, lon));
      rdb.append(
          "# Data\nagency_cd|site_no|datetime|%d_00010_00003|%1$d_00010_00003_cd\n5s|15s|20d|14n|10s\n"
              .formatted(site));
      for (int day = 10; day < 22; day++) {
        String value =
            day == 15 && site == 2 ? "" : Double.toString(10 + Math.sin(day) + random.nextDouble());
        rdb.append(
            "USGS|0300%d|2023-06-%d|%s|A\n".formatted(site, day, value.isEmpty() ? "Eqp" : value));
        plain.append("0300%d,%s,%s,2023-06-%d,%s\n".formatted(site, lon, lat, day, value));
      }
    }
    Path table = cli.write("sites.rdb", sites.toString().replace('|', '\t'));
    Path readings = cli.write("dv.txt", rdb.toString().replace('|', '\t'));
    Path experiment =
        cli.write(
            "e.yaml",
            "{sensors: 2, candidates: sites.rdb, model: {type: gaussian-process, targets:"
                + " sites.rdb}}");
    Cli.Run fit = cli.run("fit", experiment, "--data", readings, "--sites", table, "--json");
    JsonNode expected =
        cli.run(
                "fit",
                experiment,
                "--data",
                cli.write("plain.csv", plain + "03001,-80,40,,9\n"),
                "--response",
                "value",
                "--json")
            .json();
    Path history =
        cli.write(
            "h.yaml",
            "{sensors: 2, model: {type: records, stations: sites.rdb, history: dv.txt, times: 2}}");

    assertThat(expected.required("warnings").toString()).contains("no time");
    assertThat(fit.json().required("intervals")).isEqualTo(expected.required("intervals"));
    for (Path file : List.of(fit.folder().resolve("experiment.yaml"), history)) {
      assertThat(cli.run("design", file, BRIEF).result().get("sites").findValuesAsText("id"))
          .hasSize(2)
          .allMatch(id -> id.matches("0300\\d"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: oddstream, window: 24}",
        "{type: ensemble, votes: 2, detectors: [hampel, {type: oddstream, window: 24}]}"
      })
  void aReadingThatNoDetectorJudgedHasNotPassed(String detector) {
    String rows =
        IntStream.range(0, 96)
            .mapToObj(
                i ->
                    i
                        + ","
                        + random.nextDouble()
                        + ","
                        + random.nextDouble()
                        + ","
                        + (i % 4 == 0 ? random.nextDouble() : "")
                        + "\n")
            .collect(Collectors.joining());
    Cli.Run run =
        cli.run(
            "detect",
            "--data",
            cli.write("r.csv", "time,a,b,rare\n" + rows),
            Cli.set("detector=" + detector));

    assertThat(run.result().get("sensors").findValuesAsText("unjudged"))
        .containsExactly("0", "0", "24");
    assertThat(run.file("flags.csv").lines().skip(1)).allMatch(line -> line.endsWith(","));
    assertThat(run.file("qartod.csv").lines().filter(line -> line.endsWith(",2"))).hasSize(24);
    assertThat(run.err()).contains("24 of the 24 of 'rare'");
  }

  @Test
  void aTableOfVisitsFixesEachSiteOnceAndAMisspeltParameterIsNamed() {
    cli.write("visits.csv", "Well,x,y,kind\n-a,1,1,in\n-A,1,1,in\nb,5,5,in\nb,5,5,in\nc,9,1,out\n");
    cli.write("draws.csv", "chain,variance,rang,nuggget,range\n1,1,0,0.2,4\n");
    Cli.Run run =
        cli.run(
            "design",
            cli.write(
                "e.yaml",
                "{sensors: 3, fixed: {file: visits.csv, columns: {id: Well}, where: {kind: in}},"
                    + " model: {type: gaussian-process, region: {box: [0, 0, 9, 9]}, targets:"
                    + " {grid: [3, 3]}, parameter_draws: draws.csv}}"),
            BRIEF);

    assertThat(run.result().get("sites").findValuesAsText("id"))
        .containsExactly("-a", "b", "new-1");
    assertThat(run.err())
        .contains("kept the 4 of 5 rows", "'rang', 'nuggget' (did you mean 'nugget'?)")
        .doesNotContain("'chain'");
  }

  @Test
  void anErrorOfZeroIsSaidToHaveNoInverse() {
    Path sites = cli.write("s.csv", "x,y\n0,0\n3,0\n0,4\n");
    Path file =
        cli.write(
            "e.yaml",
            "{sensors: 3, draws: 20, model: {type: gaussian-process, targets: s.csv, variance: 900,"
                + " range: 5}}");

    assertThat(cli.run("evaluate", file, "--sites", sites).ok().err())
        .contains("the error is zero", "nugget");
    assertThat(cli.run("evaluate", file, "--sites", sites, Cli.set("model.nugget=0.01")).ok().err())
        .doesNotContain("warning");
  }
}
