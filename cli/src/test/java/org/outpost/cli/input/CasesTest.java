package org.outpost.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.cli.Cli;
import org.outpost.geodata.SharedData;

/** The shared cases of files as agencies and loggers write them. */
class CasesTest {
  private final Cli cli;

  CasesTest(@TempDir Path folder) {
    cli = new Cli(folder);
  }

  private static Path file(String name) {
    return SharedData.file("../cases/" + name).normalize();
  }

  private Cli.Run detect(String name, String options) {
    return cli.run(
        "detect", "--data", file(name), options == null ? List.of() : List.of(options.split(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          file-coordinates-as-sensors/data.csv             |                      | sea_temp (degree_C)       |  48 | sea_temp (degree_C),2023-05-14T20:00:00Z
          file-coordinates-as-sensors/data-aqs.csv         |                      | 990010001;990010002       |  60 |
          file-dwd-hourly/data.txt                         |                      | TT_TU;RF_TU               | 134 | TT_TU,2023051420
          file-epoch-seconds-daily-files/logger            |                      | T (deg C);DO (mg/l)       | 150 | T (deg C),1684148400
          file-exo-workbook/data.xlsx                      |                      | ODO mg/L;Temp C           |  96 | ODO mg/L,2023-05-14 05:00:00
          file-footer-lines/data.csv                       |                      | Ozone                     |  48 | Ozone,2023-05-14 21:00:00
          file-insitu-header/data.csv                      |                      | Depth (m);Temperature (C) |  96 | Depth (m),14.05.2023 05:00:00
          file-ndbc-spaces/data.txt                        | --missing MM         | WSPD;WTMP                 |  95 | WTMP,2023-05-14 03:20
          file-solinst-header/data.csv                     |                      | LEVEL;TEMPERATURE         |  96 | LEVEL,2023/05/14 05:00:00
          file-units-row/data.csv                          |                      | DO;Temp                   |  96 | DO,05/14/2023 05:00:00
          file-where-on-slash-dates/data.csv               | --where Date>=2023-06-01 --date-order mdy | pm25 |  42 |
          file-where-on-slash-dates/data.csv               | --where Date>=06/01/2023 | pm25                  |  42 |
          report-local-clock-goes-back/data.csv            | --zone Europe/Berlin | temp                      |  49 | temp,2023-10-28 20:00 +02:00
          report-repeated-column-names/data.csv            | --ignore Status      | Ozone;Nitrogen dioxide    |  96 | Ozone,2023-05-14 21:00:00
          spec-minute-column-min/data.csv                  |                      | level                     |  48 | level,2023-05-14 03:20
          spec-xlsx-date-and-time-cells/hour-24.xlsx       |                      | no2                       |  48 | no2,2023-05-14 21:00:00
          spec-xlsx-date-and-time-cells/midnight-dates.xlsx |                     | no2                       |  48 | no2,2023-05-14 20:00:00
          """)
  void eachGivesItsSensorsAndItsOneFlag(
      String name, String options, String sensors, int readings, String flag) {
    Cli.Run run = detect(name, options);
    assertThat(run.result().get("sensors").findValuesAsText("name"))
        .containsExactly(sensors.split(";"));
    assertThat(run.result().get("readings").asInt()).isEqualTo(readings);
    assertThat(run.result().at("/data/gaps").asInt()).isEqualTo(name.contains("dwd") ? 1 : 0);
    assertThat(run.result().at("/data/step_unit").asText()).isEqualTo("s");
    if (flag != null) {
      assertThat(run.result().get("flagged").asInt()).isEqualTo(1);
      assertThat(run.file("episodes.csv")).contains("\n" + flag + ",");
    }
  }

  @Test
  void aRefusalNamesTheOptionThatHelps() {
    assertThat(detect("report-local-clock-goes-back/data.csv", null).refusal()).contains("--zone");
    assertThat(detect("report-local-clock-goes-back/data.csv", "--zone Europe/Berlim").refusal())
        .contains("'Europe/Berlin'");
    assertThat(detect("message-second-sheet/wide.xlsx", "--layer Sheet2").refusal())
        .contains("'Read me', 'Sheet1'", "--sheet");
    assertThat(
            cli.run(
                    "backtest",
                    file("misread-thousands-points/air.yaml"),
                    "--data",
                    file("misread-thousands-points/later.csv"))
                .refusal())
        .contains("stations.csv:2", "thousands separator");
  }

  @Test
  void theSheetWithTheReadingsIsFoundAndNamed() {
    Cli.Run run = detect("message-second-sheet/wide.xlsx", null);
    assertThat(run.result().get("sensors")).hasSize(3);
    assertThat(run.err()).contains("the sheet 'Sheet1' was read");
  }

  @Test
  void dataMayBeSeveralFilesBeforeOrAfterTheExperiment() {
    Path air = file("refused-several-files/air.yaml");
    List<Path> files =
        List.of(air.resolveSibling("later_2022.csv"), air.resolveSibling("later_2023.csv"));
    JsonNode expected =
        cli.run("backtest", air, "--data", files.get(0), "--data", files.get(1))
            .result()
            .get("real");
    assertThat(cli.run("backtest", air, "--data", files).result().get("real")).isEqualTo(expected);
    assertThat(cli.run("backtest", "--data", files, air).result().get("real")).isEqualTo(expected);
  }

  @Test
  void anUndefinedSystemIsAPlainPlane() {
    JsonNode sites =
        cli.run(
                "evaluate",
                file("spec-gpkg-undefined-srs/experiment.yaml"),
                "--sites",
                file("spec-gpkg-undefined-srs/sites.gpkg"),
                "--draws",
                200)
            .result()
            .get("sites");
    assertThat(sites)
        .extracting(site -> site.get("x").asInt() + " " + site.get("y").asInt())
        .containsExactly("20 30", "70 60");
  }

  @ParameterizedTest
  @ValueSource(strings = {"99.00", "999"})
  void ninesAreNotLearntEither(String code) {
    Path train =
        cli.write(
            "train.csv",
            Cli.read(file("report-code-minus-99/train.csv"))
                .replaceAll(",-99[.0]*\n", "," + code + "\n"));
    Path data =
        cli.write(
            "data.csv",
            Cli.read(file("report-code-minus-99/data.csv"))
                .replaceAll(",-99[.0]*\n", "," + code + "\n"));
    assertThat(cli.run("detect", "--train", train, "--data", data).refusal())
        .contains("--missing=" + code.replace(".00", ""));
    assertThat(
            cli.run("detect", "--train", train, "--data", data, "--missing", code)
                .result()
                .get("flagged")
                .asInt())
        .isEqualTo(1);
    Cli.Run alone = cli.run("detect", "--data", data);
    assertThat(alone.err()).contains("looks like a logger's code");
    assertThat(alone.result().get("flagged").asInt()).isEqualTo(5);
  }

  @Test
  void checkShowsHowAFileWillBeRead() {
    assertThat(cli.run("check", file("file-dwd-hourly/data.txt")).ok().out().replaceAll(" +", " "))
        .contains(
            "MESS_DATUM times 2023051400",
            "QN_9 left out: quality codes",
            "67 times, 3600 s apart",
            "read as 2023-05-14T00:00:00Z",
            "TT_TU 67 0");
    assertThat(
            cli.run(
                    "check",
                    "--data",
                    file("file-units-row/data.csv"),
                    "--ignore",
                    "Temp",
                    "--json")
                .json()
                .at("/files/0/columns")
                .findValuesAsText("role"))
        .containsExactly("times", "times", "readings", "left out");
  }

  @Test
  void anotherFormatIsNamedWithTheWayRound() {
    Path grid = cli.write("model.nc", "CDF\1\0\0\0\0");
    assertThat(
            Stream.of(
                    cli.run("detect", "--data", grid),
                    cli.run("check", grid),
                    cli.run(
                        "design",
                        Cli.project("examples/lake.yaml"),
                        Cli.set("model.region=" + grid)))
                .map(Cli.Run::refusal))
        .allSatisfy(
            message ->
                assertThat(message)
                    .contains("NetCDF", "not supported", "to_csv")
                    .doesNotContain("damaged"));
    assertThat(
            cli.run("detect", "--data", cli.write("level.xle", "<?xml version='1.0'?><a/>"))
                .refusal())
        .contains("XML", "CSV");
  }
}
