package org.outpost.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/** Each kind of table, as people save it, through the command that reads it. */
@Isolated // It changes the default locale.
class SavedTablesTest {
  private static final String EXPERIMENT =
      """
      sensors: 3
      model:
        type: gaussian-process
        region: {box: [0, 0, 5000, 5000]}
        targets: targets.csv
        mean: {intercept: 1.5, coefficients: {depth: 0.25}}
        parameter_draws: draws.csv
      anomalies: {type: additive, probability: 0.2, mean: 4, sd: 3}
      detector: {type: knn, k: 2}
      draws: 4
      """;
  private static final String SITES =
      "id,x,y,note\nForêt,1200.5,800.25,NA\nB,3100.75,950.5,weir\nC,2500.5,4100.25,ford\n";
  private static final String TARGETS =
      "x,y,depth\n1000.5,1000.5,1.25\n2000.25,3500.5,2.5\n4000.75,1200.25,0.75\n";
  private static final String DRAWS = "variance,range\n1.25,2500.5\n0.85,3100.25\n";
  private static final String READINGS =
      """
      time,sensor,value
      2024-03-11,Forêt,1.25
      2024-03-12,Forêt,1.2
      2024-03-13,Forêt,9.5
      2024-03-14,Forêt,NA
      2024-03-17,Forêt,1.3
      2024-03-18,Forêt,1.25
      """;
  private static final String PILOT =
      """
      x,y,zinc
      100.5,200.5,1.5
      900.5,300.5,1.75
      1500.5,2200.5,2.5
      2100.5,1900.5,NA
      2600.5,4000.5,3.75
      3300.5,700.5,2.25
      4100.5,3100.5,4.5
      4800.5,4400.5,5.25
      600.5,3900.5,2.75
      """;

  @TempDir private Path folder;
  private Library library;
  private Path experiment;

  @BeforeEach
  void writeTheCleanFiles() {
    library = new Library(folder);
    experiment = library.write("e.yaml", EXPERIMENT);
    library.write("sites.csv", SITES);
    library.write("targets.csv", TARGETS);
    library.write("draws.csv", DRAWS);
    library.write("readings.csv", READINGS);
    library.write("pilot.csv", PILOT);
  }

  @ParameterizedTest
  @EnumSource
  void everyFormGivesTheCleanResult(Form form) throws IOException {
    Path sites = form.save(folder, "s", SITES);
    List<String> others =
        Workspace.set(
            "model.targets=" + form.save(folder, "t", TARGETS),
            "model.parameter_draws=" + form.save(folder, "d", DRAWS));

    assertSame(evaluate(sites, others), evaluate(folder.resolve("sites.csv")), "sites", "metrics");
    assertSame(
        detect(form.save(folder, "r", READINGS)),
        detect(folder.resolve("readings.csv")),
        "sensors");
    assertSame(
        fit(form.save(folder, "p", PILOT)),
        fit(folder.resolve("pilot.csv")),
        "coefficients",
        "loo_rmse");
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String tag) throws IOException {
    Path sites = Form.LOOSE_HEADER.save(folder, "s", SITES);
    Library.Call plain = evaluate(sites);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Library.Call local = evaluate(sites);

      assertSame(local, plain, "sites", "metrics");
      assertThat(local.file("sites.csv")).isEqualTo(plain.file("sites.csv"));
    } finally {
      Locale.setDefault(usual);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "targets, targets.csv, 0.75, -9999, 'targets.csv:4, column ''depth'''",
    "parameter_draws, draws.csv, 0.85, 9999, 'draws.csv:3, column ''variance'''"
  })
  void aKeySaysWhetherACodeIsReal(
      String key, String name, String value, String code, String place) {
    library.write(
        name,
        Workspace.read(folder.resolve(name))
            .replace("," + value, "," + code)
            .replace("\n" + value, "\n" + code));
    Path sites = folder.resolve("sites.csv");
    String missing = "model." + key + ".missing=";

    assertThat(evaluate(sites).refusal()).contains(place, "looks like a code", "`missing: none`");
    assertThat(evaluate(sites, Workspace.set(missing + code)).refusal())
        .contains(place, "the value is missing");
    evaluate(sites, Workspace.set(missing + "none")).ok();
  }

  @Test
  void anOptionSaysWhetherACodeInThePilotDataIsReal() {
    Path coded = library.write("coded.csv", PILOT.replace("NA", "-9999"));

    assertThat(fit(coded).refusal()).contains("coded.csv:5, column 'zinc'", "--missing");
    assertSame(fit(coded, "--missing=-9999"), fit(folder.resolve("pilot.csv")), "loo_rmse");
    assertThat(fit(coded, "--missing=none").result().get("loo_rmse").asDouble())
        .isGreaterThan(1000);
  }

  @Test
  void aSpreadsheetsErrorIsNotSkippedAsAComment() {
    library.write("draws.csv", "range\n2500\n#DIV/0!\n");

    assertThat(evaluate(folder.resolve("sites.csv"), Workspace.set("model.variance=1")).refusal())
        .contains("draws.csv:3, column 'range': '#DIV/0!' is not a finite number");
  }

  @Test
  void twoSensorsOnOneTargetAreScoredAndTheirNamesStayText() {
    Path sites =
        library.write(
            "s.csv", "name,x,y\n=HYPERLINK(1),1000.5,1000.5\n@b,1000.5,1000.5\n007,9,9\n");

    Library.Call run = evaluate(sites);

    assertThat(Workspace.value(run.result(), "irmse")).isPositive().isFinite();
    assertThat(run.file("sites.csv")).contains("\n'=HYPERLINK(1),", "\n'@b,", "\n007,");
  }

  @Test
  void anExperimentMayBePastedFromAWebPage() {
    Library.Call clean = evaluate(folder.resolve("sites.csv"));
    library.write("e.yaml", "```yaml\n" + EXPERIMENT.replace(' ', '\u00a0') + "```\n");

    assertSame(evaluate(folder.resolve("sites.csv")), clean, "metrics");
  }

  private Library.Call evaluate(Path sites, Object... more) {
    return library.run("evaluate", experiment, "--sites", sites, List.of(more));
  }

  private Library.Call detect(Path data) {
    return library.run(
        "detect",
        experiment,
        Workspace.set("detector=hampel"),
        "--train",
        folder.resolve("readings.csv"),
        "--data",
        data);
  }

  private Library.Call fit(Path data, String... more) {
    Path plain =
        library.write(
            "f.yaml",
            "sensors: 3\n"
                + "model: {type: gaussian-process, region: {box: [0, 0, 5000, 5000]}, targets:"
                + " {count: 4}}");
    return library.run("fit", plain, "--data", data, "--response", "zinc", List.of(more));
  }

  private static void assertSame(Library.Call actual, Library.Call expected, String... fields) {
    for (String field : fields) {
      assertThat(actual.result().required(field)).isEqualTo(expected.result().required(field));
    }
  }
}
