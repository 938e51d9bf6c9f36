package org.outpost.cli.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.Seed;
import org.outpost.cli.Cli;
import org.outpost.geodata.SharedData;

/** Layers and their coordinate systems, through {@code evaluate} on a small river. */
class MapLayersTest {
  private static final String STREAMS =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"slope": 2}, "geometry": {"type": "LineString", "coordinates": [[2.98, 0.05], [3, 0.03]]}},
        {"type": "Feature", "properties": {"slope": 3}, "geometry": {"type": "LineString", "coordinates": [[3.02, 0.05], [3, 0.03]]}},
        {"type": "Feature", "properties": {"slope": 1}, "geometry": {"type": "LineString", "coordinates": [[3, 0.03], [3, 0]]}}]}
      """;
  private static final String EXPERIMENT =
      """
      sensors: 2
      model:
        type: river
        network: streams.geojson
        targets: {count: 6}
        candidates: {count: 9}
        tail_up: {variance: 1, range: 5000}
        mean: {intercept: 1, coefficients: {slope: 0.1}}
      draws: 4
      """;
  private static final String SITES = "Longitude,Latitude\n3,0.01\n3,0.02\n";

  @TempDir private Path folder;
  private Cli cli;

  @BeforeEach
  void writeTheRiver() {
    cli = new Cli(folder);
    cli.write("streams.geojson", STREAMS);
  }

  /** On UTM's central meridian at the equator, a degree north is 0.9996 of 110,574.3 m. */
  @Test
  void sitesInAnotherSystemAreReprojected() {
    String utm = "Easting,Northing\n500000,1105.30\n500000,2210.60\n";

    JsonNode sites = evaluate(utm, "--crs", "EPSG:32631").result().get("sites");

    assertThat(sites.at("/0/y").asDouble()).isCloseTo(0.01, within(1e-6));
    assertThat(sites.at("/1/y").asDouble()).isCloseTo(0.02, within(1e-6));
    assertThat(evaluate(utm).refusal())
        .contains("sites.csv:2", "is not a longitude and latitude", "`crs`");
    assertThat(evaluate(utm, "--crs", "UTM").refusal()).contains("--crs: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lon,lat/3,0.01/0.02,103 | the axes look swapped",
        "lon,lat/3,0.01/0.02,3 | would be on them with its axes swapped",
        "lon,lat/3,0.01/150,-30 | is nowhere near the streams",
        "lon,lat/3,0.01/3.1,0.02 | from the nearest stream",
        "x (ft),y (ft)/1640416,3626 | is in feet",
        "lon,lat/3,0.01/3 | if the file is cut off",
        "lon,lat,slope/3,0.01,-9999/3,0.02,1 | -9999 looks like a code"
      })
  void refusesSites(String rows, String message) {
    assertThat(evaluate(rows.replace('/', '\n')).refusal()).contains("sites.csv", message);
  }

  @Test
  void aSiteWithoutItsCovariateTakesThatOfItsEdge() {
    Cli.Run coded = evaluate("lon,lat,slope\n3,0.01,-9999\n3,0.02,1\n", "--missing=-9999");

    assertThat(coded.result().get("metrics")).isEqualTo(evaluate(SITES).result().get("metrics"));
  }

  @Test
  void aCodeOnAnEdgeIsNeverSilentlyACovariate() {
    cli.write("streams.geojson", STREAMS.replace("\"slope\": 3", "\"slope\": -9998"));

    assertThat(evaluate(SITES).refusal()).contains("slope: at ", "-9998 looks like a code");
    assertThat(evaluate(SITES, "--set", "model.network.missing=-9998").refusal())
        .contains("has no number for 'slope'");
    evaluate(SITES, "--set", "model.network.missing=none").ok();
  }

  @Test
  void aLayerThatIsCutOffSaysSo() {
    cli.write("streams.geojson", STREAMS.substring(0, 300));

    assertThat(evaluate(SITES).refusal()).contains("streams.geojson", "cut off");
  }

  @Test
  void aShapefileAsksForItsTable() throws IOException {
    Path shapes =
        Files.copy(
            SharedData.file("middlefork-shp/MiddleFork04.ssn/edges.shp"),
            folder.resolve("edges.shp"));

    assertThat(evaluate(SITES, "--set", "model.network=" + shapes).refusal()).contains("edges.dbf");
  }

  @Test
  @Tag("slow")
  void aMutatedRiverIsScoredOrRefusedClearly() {
    RandomGenerator random = new Seed(1).generator();
    Set<Integer> statuses = new HashSet<>();
    for (int trial = 0; trial < 60; trial++) {
      List<MatchResult> numbers = Pattern.compile("[\\d.]+").matcher(STREAMS).results().toList();
      MatchResult number = numbers.get(random.nextInt(numbers.size()));
      List<String> others =
          List.of("0", "3", "0.03", "-1", "90", "180", "1e308", "1e-320", "null", "[]", "\"a\"");
      String text =
          new StringBuilder(STREAMS)
              .replace(number.start(), number.end(), others.get(random.nextInt(others.size())))
              .toString();
      cli.write("streams.geojson", text);

      Cli.Run run = evaluate(SITES);

      assertThat(run.status()).as(text + run.err()).isIn(0, 2);
      statuses.add(run.status());
    }
    assertThat(statuses).hasSize(2);
  }

  private Cli.Run evaluate(String sites, String... options) {
    return cli.run(
        "evaluate",
        cli.write("e.yaml", EXPERIMENT),
        "--sites",
        cli.write("sites.csv", sites),
        List.of(options));
  }
}
