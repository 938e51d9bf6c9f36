package org.outpost.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.outpost.anomaly.Additive;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.settings.Default;
import org.outpost.cli.Cli;
import org.outpost.engine.Resources;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Plugins;
import org.outpost.result.Provenance;
import org.outpost.study.folder.CellRun;
import org.outpost.study.folder.Resumption;
import org.outpost.study.folder.StudyDefaults;
import org.outpost.study.folder.StudyFolder;
import org.outpost.study.grid.Planner;
import org.outpost.study.grid.Study;
import org.outpost.study.run.LocalExecutor;

/** A study that a release left half done goes on with the settings that it was begun with. */
class ReleasedStudyTest {
  private final Path folder;
  private final Cli cli;
  private final Path study;
  private final Path out;

  /** {@code additive} as a later release might have it: with a new key, and another mean. */
  public static final class Later implements AnomalyGenerator.Provider<Later.Settings> {
    /** The released keys, and one more. */
    public record Settings(
        double probability,
        @Default("7") int added,
        @Default("0") double persistence,
        @Default("false") boolean cascade,
        @Default("50") double mean,
        double sd) {}

    @Override
    public String id() {
      return "additive";
    }

    @Override
    public AnomalyGenerator create(Settings own) {
      return new Additive()
          .create(
              new Additive.Settings(
                  own.probability(), own.persistence(), own.cascade(), own.mean(), own.sd(), null));
    }
  }

  ReleasedStudyTest(@TempDir Path folder) {
    this.folder = folder;
    cli = new Cli(folder);
    study = folder.resolve("inputs/study.yaml");
    out = folder.resolve("study-half");
  }

  @ParameterizedTest
  @MethodSource("org.outpost.cli.released.Release#all")
  @Tag("slow")
  void itEndsWithTheTablesOfAnUnbrokenRun(Release release) throws IOException {
    copy(release);
    String said = resume().ok().err();
    assertThat(said).contains("4 finished, 4 to do");
    assertThat(said.contains("Outpost " + release + " began this study"))
        .isEqualTo(!Provenance.version().equals(release.toString()));
    assertThat(contents(out.resolve("cells")))
        .containsAllEntriesOf(contents(release.file("study-half/cells")));
    for (String table : List.of("results.csv", "summary.csv", "comparisons.csv", "cross.csv")) {
      Likeness.assertTable(release.text("study-whole/" + table), Cli.read(out.resolve(table)));
    }
    Likeness.assertValues(
        release.json("study-whole/findings.json"),
        Cli.parse(Cli.read(out.resolve("findings.json"))));
    assertThat(resume("--dry-run").ok().out()).contains("8 finished, 0 to do");
  }

  static Stream<Release> withRecords() throws IOException {
    return Release.all().stream().filter(release -> Files.exists(release.file("league-half")));
  }

  @ParameterizedTest
  @MethodSource("withRecords")
  void aStudyOfRecordsOpensAndEndsWithTheSameRanking(Release release) throws IOException {
    assertThat(cli.run("report", release.file("league-whole")).ok().file("report.html"))
        .contains("\"mean_rank\"");
    release.copy("inputs", folder);
    Path half = release.copy("league-half", folder);
    Cli.Run run = cli.run("study", folder.resolve("inputs/league.yaml"), "--out", half).ok();
    assertThat(run.err()).contains("3 finished, 3 to do");
    assertThat(contents(half.resolve("cells")))
        .containsAllEntriesOf(contents(release.file("league-half/cells")));
    JsonNode released = release.json("league-whole/findings.json");
    released.findParents("seconds").forEach(row -> ((ObjectNode) row).remove("seconds"));
    released
        .at("/tables/results")
        .valueStream()
        .filter(row -> row.path("metric").asText().equals("seconds"))
        .forEach(row -> ((ObjectNode) row).remove("value"));
    Likeness.assertValues(released, Cli.parse(run.file("findings.json")));
  }

  @Test
  void aLaterKeyAndALaterDefaultLeaveTheFirstReleasesStudyAlone() throws IOException {
    copy(Release.FIRST);
    JsonNode result = lastRunInALaterRelease();

    assertThat(contents(out)).containsAllEntriesOf(contents(Release.FIRST.file("study-half")));
    JsonNode rows = Release.FIRST.json("study-whole/findings.json").at("/tables/results");
    JsonNode last =
        rows.valueStream()
            .filter(row -> row.get("metric").asText().equals("utility"))
            .reduce((earlier, later) -> later)
            .orElseThrow();
    Likeness.assertValues(last.get("value"), result.at("/metrics/utility/value"));
  }

  @Test
  void aLaterKeyAndALaterDefaultLeaveThisReleasesStudyAlone() throws IOException {
    Release.FIRST.copy("inputs", folder);
    Cli.Run begun = resume("--shard", "8/8").ok();
    assertThat(begun.err()).doesNotContain("began");
    StudyFolder files = StudyFolder.open(out);
    Path last = files.of(files.plan().runs().get(7)).path();
    String scores = Cli.read(last.resolve("scores.json"));
    Files.delete(last.resolve("scores.json"));

    lastRunInALaterRelease();
    assertThat(last.resolve("scores.json")).hasContent(scores);
  }

  @Test
  void settingsWithoutATypeGoToTheDefaultPluginThatTheStudyBeganWith() throws IOException {
    Release.FIRST.copy("inputs", folder);
    JsonNode begun = new ObjectMapper().valueToTree(StudyDefaults.of(Plugins.builtIn()));
    begun.withObject("/defaults/experiment").put("optimiser", "space-filling");
    cli.write("study-half/study-defaults.json", begun.toString());
    resume("--set", "optimiser={}", "--shard", "1/8").ok();
    StudyFolder files = StudyFolder.open(out);
    assertThat(files.of(files.plan().runs().get(0)).path().resolve("experiment.yaml"))
        .content()
        .contains("type: space-filling");
  }

  @Test
  @Tag("slow")
  void aRealChangeIsStillCaught() throws IOException {
    copy(Release.FIRST);
    Map<Path, String> before = contents(out.resolve("cells"));
    assertThat(resume("--set", "detector.shrink=2").refusal()).contains("shrink, from 1 to 2");
    assertThat(resume("--set", "detector.threshold=null").refusal())
        .contains("detector.threshold, from 2 to 3");
    assertThat(resume("--set", "optimiser=exchange").refusal()).contains("(optimiser)");
    assertThat(resume("--set", "min_spacing=0.001").refusal()).contains("min_spacing");
    Files.writeString(folder.resolve("inputs/pair.csv"), "x,y\n0,0\n1,1\n");
    assertThat(resume().refusal()).contains("the file of sites");
    assertThat(contents(out.resolve("cells"))).isEqualTo(before);
  }

  @Test
  @Tag("slow")
  void aNewerOrDamagedPlanIsRefusedAndTheRunsOutliveIt() throws IOException {
    copy(Release.FIRST);
    Path plan = out.resolve(StudyFolder.PLAN);
    String text = Cli.read(plan);
    Files.writeString(plan, text.replace("\"format_version\": 1", "\"format_version\": 99"));
    assertThat(resume().refusal()).contains("a newer Outpost");
    Files.writeString(plan, text.substring(0, text.length() / 2));
    assertThat(resume().refusal()).contains("damaged");
    Files.delete(plan);
    assertThat(resume("--dry-run").ok().out()).contains("4 finished, 4 to do");
  }

  @Test
  void theDefaultsThatWeCarryForTheFirstReleaseAreItsOwn() throws IOException {
    copy(Release.FIRST);
    List<Fact> carried = new ArrayList<>();
    StudyFolder.open(out)
        .defaults()
        .defaults()
        .forEach(
            (owner, keys) ->
                keys.forEach(
                    (key, yaml) -> carried.add(Fact.of(owner, "default of " + key, yaml))));
    assertThat(carried)
        .containsExactlyInAnyOrderElementsOf(
            Release.FIRST.facts("keys.txt").stream()
                .filter(fact -> fact.member().startsWith("default of "))
                .filter(fact -> !fact.owner().equals("study"))
                .toList());
  }

  private void copy(Release release) throws IOException {
    release.copy("inputs", folder);
    release.copy("study-half", folder);
  }

  private Cli.Run resume(String... options) {
    return cli.run("study", study, "--out", out, List.of(options));
  }

  /** The command's steps, with {@link Later} among the built-in plugins. */
  private JsonNode lastRunInALaterRelease() {
    List<Installed> plugins = new ArrayList<>(Plugins.builtIn().all());
    plugins.removeIf(plugin -> plugin.id().equals("additive"));
    Study later = Study.read(study, List.of(), new Plugins(plugins).with(new Later()));
    Resources resources = Resources.of(1);
    Planner.Checked checked = Planner.check(later, resources);
    CellRun last = checked.plan().runs().get(7);
    StudyFolder files = new StudyFolder(out, checked.plan());
    new Resumption(files, checked.inputs()).begin(false);
    new LocalExecutor(later, files, resources, note -> {}).execute(List.of(last));
    Path run = files.of(last).path();
    assertThat(run.resolve("experiment.yaml")).content().contains("added: 7");
    return Cli.parse(Cli.read(run.resolve("result.json")));
  }

  private static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    Release.files(folder).forEach(file -> contents.put(folder.relativize(file), Cli.read(file)));
    return contents;
  }
}
