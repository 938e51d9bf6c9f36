package org.outpost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.geodata.SharedData;

/** {@code plugins}, {@code schema} and {@code init}. */
class DescribingCommandsTest {
  @Test
  void studiesHaveASchemaOfTheirOwn(@TempDir Path own) {
    JsonNode schema = new Cli(own).run("schema", "study").json();

    assertThat(schema.get("properties").fieldNames())
        .toIterable()
        .contains("base", "vary", "records", "tune")
        .doesNotContain("model");
    assertThat(schema.at("/properties/replicates/minimum").asInt()).isEqualTo(1);
  }

  @TempDir private Path folder;
  private Cli cli;

  @BeforeEach
  void open() {
    cli = new Cli(folder);
  }

  @Test
  void pluginsListsAndExplains() {
    assertThat(cli.run("plugins").ok().out())
        .contains("gaussian-process", "additive", "knn", "prior-mean", "dual", "space-filling");
    assertThat(cli.run("plugins", "river").ok().out())
        .contains("tail_up.range", "default exponential");
    assertThat(
            cli.run("plugins", "knn", "--json")
                .json()
                .at("/0/settings/properties/threshold/default")
                .asInt())
        .isEqualTo(3);
    assertThat(cli.run("plugins", "odstream").refusal()).contains("Did you mean 'oddstream'?");
  }

  @Test
  void everyBuiltInCitesASourceWithADoi() {
    JsonNode plugins = cli.run("plugins", "--json").json();

    assertThat(plugins).isNotEmpty();
    for (JsonNode plugin : plugins) {
      assertThat(plugin.path("citations"))
          .as("the @Cite of %s %s", plugin.get("kind"), plugin.get("id"))
          .isNotEmpty()
          .allSatisfy(
              cite -> {
                assertThat(cite.get("text").asText()).matches(".+ \\(\\d{4}\\), .+[^.]");
                assertThat(cite.get("doi").asText()).matches("10\\.\\d{4,9}/[-.;:()/\\w]*\\w");
              });
    }
  }

  @Test
  void pluginsPrintsEachSourceAndAnOwnOneReplacesAnInheritedOne() {
    String paper = "https://doi.org/10.48550/arXiv.2403.10791";

    assertThat(cli.run("plugins", "river").ok().out())
        .containsSubsequence("Based on Ver Hoef", "10.1198/jasa.2009.ap08248", paper);
    assertThat(cli.run("plugins", "irmse").ok().out()).contains(paper);
    assertThat(cli.run("plugins", "mcc").ok().out())
        .contains("Matthews (1975)")
        .doesNotContain(paper);
  }

  @Test
  void theSchemaAgreesWithTheChecks() throws IOException {
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
            .getSchema(cli.run("schema").json());
    YAMLMapper yaml = new YAMLMapper();

    for (String name : List.of("spatial", "spatial-text", "lake", "river")) {
      Path example = Cli.project("examples/" + name + ".yaml");
      assertThat(schema.validate(yaml.readTree(example.toFile()))).as(name).isEmpty();
    }
    String good = Cli.read(Cli.project("examples/spatial.yaml"));
    Map.of(
            "kernel:",
            "kernal:",
            "probability: 0.1",
            "probability: 2",
            "cleaner: prior-mean",
            "cleaner: knn")
        .forEach(
            (right, wrong) -> {
              try {
                assertThat(schema.validate(yaml.readTree(good.replace(right, wrong))))
                    .as(wrong)
                    .isNotEmpty();
              } catch (JsonProcessingException e) {
                throw new AssertionError(e);
              }
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"region", "river"})
  void initWritesAnExperimentThatRunsAndKeepsAnEditedOne(String kind) {
    Path file = cli.run("init", kind).ok().folder().resolve("experiment.yaml");

    assertThat(cli.run("check", file).ok().out()).contains("is ready to run");
    assertThat(cli.run("init", kind, "--out", file.getParent()).refusal())
        .contains("already holds");
  }

  @Test
  void checkDescribesANetworkAndMapsItsRepairs() {

    Path file = Cli.shared("middlefork.yaml");

    JsonNode network = cli.run("check", file, "--json").json().get("network");
    Cli.Run braided =
        cli.run(
                "check",
                file,
                Cli.set(
                    "model.network=" + SharedData.file("new_hope.gpkg"),
                    "model.targets={count: 50}"))
            .ok();

    assertThat(network.get("edges").asInt()).isEqualTo(163);
    assertThat(network.get("outlets").asInt()).isEqualTo(2);
    assertThat(network.get("length").asDouble()).isCloseTo(260_942.6, within(0.1));
    assertThat(braided.err()).contains("warning: ");
    assertThat(Cli.parse(braided.file("trouble-spots.geojson")).findValuesAsText("kind"))
        .contains("braid");
  }
}
