package org.outpost.fit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.Seed;
import org.outpost.testing.Experiments;
import org.outpost.testing.Library;
import org.outpost.testing.MadeUpNetwork;

/** The forms that pilot data come in. */
class FitFormsTest {
  private final Library library;
  private final Path experiment;

  FitFormsTest(@TempDir Path folder) {
    library = new Library(folder);
    experiment =
        library.write(
            "plot.yaml",
            "{sensors: 3, draws: 20, model: {type: gaussian-process, region: {box: [0, 0, 100,"
                + " 100]}, targets: {grid: [2, 2]}}}");
  }

  private Library.Call fit(String table, Object... options) {
    return library.run(
        "fit", experiment, "--data", library.write("pilot.csv", table), List.of(options));
  }

  private static void assertHolds(JsonNode fit, String pointer, double truth) {
    JsonNode interval = fit.required("intervals").at(pointer);
    assertThat(truth)
        .as(pointer)
        .isBetween(interval.required(0).asDouble(), interval.required(1).asDouble());
  }

  @Test
  void wideAndLongTablesAreJoinedToTheirSitesAlike() {
    MadeUpNetwork network = new MadeUpNetwork(8, 0.5, (i, day) -> i == day ? Double.NaN : 0);
    Path sites = library.write("sites.csv", network.stations());
    JsonNode wide = fit(network.wide(0, 8), "--sites", sites).result();
    JsonNode tall = fit(network.tall(0, 8), "--sites", sites, "--response", "value").result();
    assertThat(wide.at("/data/readings").asInt()).isEqualTo(88);
    assertThat(tall.get("intervals")).isEqualTo(wide.get("intervals"));
    assertThat(fit(network.tall(0, 8) + "2020-02-01,77,1\n", "--sites", sites).refusal())
        .contains("pilot.csv:90", "no site '77'");
  }

  @Test
  @Tag("slow")
  void aCycleAndLastingOffsetsAreToldFromPersistence() {
    MadeUpNetwork network =
        new MadeUpNetwork(
            400,
            0,
            (i, day) -> (i % 2) * 2 + 3 * Math.sin(2 * Math.PI * (18_262 + day) / 365.2425));
    List<String> lines = network.wide(0, 400).lines().toList();
    String table =
        IntStream.range(0, 13)
            .mapToObj(i -> lines.get(30 * i) + "\n")
            .collect(Collectors.joining());
    Library.Call run =
        fit(
            table,
            "--sites",
            library.write("sites.csv", network.stations()),
            "--cycle",
            "year",
            "--harmonics",
            1,
            "--offsets",
            "--step",
            "30d");
    assertHolds(run.result(), "/coefficients/year_sin1", 3);
    assertHolds(run.result(), "/offset_variance", 1);
    assertHolds(run.result(), "/autocorrelation", 0);
    assertThat(run.file("draws.csv"))
        .startsWith("mean.intercept,variance,range,nugget,autocorrelation\n");
    assertThat(Experiments.refusal(run.folder().resolve("experiment.yaml"))).isEmpty();
  }

  @Test
  void classesAreCovariatesThatTheWrittenModelKeeps() {
    RandomGenerator random = new Seed(2).generator();
    StringBuilder table = new StringBuilder("x,y,v,soil,sandy\n");
    for (int i = 0; i < 20; i++) {
      table.append(
          "%d,%d,%s,%s,%d\n"
              .formatted(
                  5 * i,
                  random.nextInt(100),
                  4 * (i % 2) + random.nextGaussian(),
                  i % 2 == 0 ? "clay" : i < 9 ? "sand" : "Sand",
                  i % 2));
    }
    Library.Call run =
        fit(
            table.toString(),
            "--response",
            "v",
            "--covariate",
            "soil",
            "--set",
            "model.covariates=" + library.write("soil.csv", table.toString()));
    JsonNode coded = fit(table.toString(), "--response", "v", "--covariate", "sandy").result();
    assertThat(run.result().at("/coefficients/soil=sand"))
        .isEqualTo(coded.required("coefficients").required("sandy"));
    assertThat(run.file("draws.csv")).contains("mean.coefficients.soil=sand");
    assertThat(Experiments.refusal(run.folder().resolve("experiment.yaml"))).isEmpty();
  }

  @Test
  void visitsOnAnyDayOfEachMonthAreMonthly() {
    RandomGenerator random = new Seed(3).generator();
    StringBuilder dated = new StringBuilder("x,y,v,time\n");
    StringBuilder counted = new StringBuilder(dated);
    for (int i = 0; i < 24; i++) {
      String row =
          "%d,%d,%s,".formatted(20 * (i % 4), 7 * (i % 4) * (i % 4), random.nextGaussian());
      dated
          .append(row)
          .append(LocalDate.of(2023, 10, 1 + random.nextInt(28)).plusMonths(i / 4))
          .append('\n');
      counted.append(row).append(i / 4).append('\n');
    }
    JsonNode monthly = fit(dated.toString(), "--response", "v").result();
    assertThat(monthly.at("/data/step").asText()).isEqualTo("1mo");
    assertThat(monthly.get("intervals"))
        .isEqualTo(fit(counted.toString(), "--response", "v").result().get("intervals"));
  }

  @Test
  void aValueBelowALimitCountsAsLowerThanTheLimit() {
    String table =
        "x;y;v\n"
            + "1;1;%1$s\n"
            + "20;70;3,1\n"
            + "40;30;%1$s\n"
            + "50;90;4,2\n"
            + "70;20;1,1\n"
            + "80;60;2,9\n"
            + "90;90;4,8\n"
            + "30;50;2,6\n"
            + "10;40;%1$s\n";
    Library.Call censored = fit(table.formatted("< 0,5"), "--response", "v", "--log");
    JsonNode substituted = fit(table.formatted("0,5"), "--response", "v", "--log").result();
    assertThat(censored.result().at("/data/censored").asInt()).isEqualTo(3);
    assertThat(censored.said()).contains("fitted as censored");
    assertThat(censored.result().at("/coefficients/(Intercept)").asDouble())
        .isLessThan(substituted.at("/coefficients/(Intercept)").asDouble());
  }
}
