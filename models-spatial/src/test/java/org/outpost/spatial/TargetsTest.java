package org.outpost.spatial;

import static java.util.List.of;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.outpost.spatial.Models.ISLANDS;
import static org.outpost.spatial.Models.SQUARE;
import static org.outpost.spatial.Models.assertRefused;
import static org.outpost.spatial.Models.targets;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.InputException;
import org.outpost.api.Model;
import org.outpost.api.space.Site;

class TargetsTest {
  private final Models models;

  TargetsTest(@TempDir Path folder) {
    models = new Models(folder);
  }

  @Test
  void aGridIncludesTheEdges() {
    assertThat(targets(models.plain("region: {box: [1, -0.7, 2, 0.1]}, targets: {grid: [3, 2]}")))
        .containsExactly(
            of(1.0, -0.7), of(1.5, -0.7), of(2.0, -0.7), of(1.0, 0.1), of(1.5, 0.1), of(2.0, 0.1));
  }

  @Test
  void aSpacingGivesTheCentresOfItsCells() {
    assertThat(targets(models.plain("region: {box: [0, 0, 4, 2]}, targets: {spacing: 2}")))
        .containsExactly(of(1.0, 1.0), of(3.0, 1.0));
    assertThat(targets(models.plain(SQUARE, "targets: {spacing: 50}")))
        .containsExactly(of(0.5, 0.5));
  }

  @ParameterizedTest
  @CsvSource({"'grid: [25, 11]', 0", "'spacing: 1', 0.5"})
  void gridsAndSpacingsKeepExactlyThePointsInside(String rule, double offset) {
    List<List<Double>> inside =
        IntStream.range(0, 25 * 11)
            .mapToObj(i -> Site.at(i / 11 + offset, i % 11 + offset))
            .filter(Models::isOnIslands)
            .map(site -> of(site.x(), site.y()))
            .toList();
    assertThat(targets(models.plain(models.region(ISLANDS), "targets: {" + rule + "}")))
        .containsExactlyInAnyOrderElementsOf(inside);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ISLANDS,
        "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))",
        "POLYGON ((0 0, 1000000 0, 1000000 1, 0 1, 0 0))",
        "POLYGON ((0 0, 1 0, 1001 1000, 1000 1000, 0 0))",
        "POLYGON ((0 0, 1000 0, 1000 1000, 0 1000, 0 0), (1 1, 999 1, 999 999, 1 999, 1 1))"
      })
  void aCountIsRoughlyMetWhateverTheShape(String shape) {
    assertThat(models.plain(models.region(shape)).targets()).hasSizeBetween(120, 180);
    assertThat(models.plain(models.region(shape), "targets: {count: 1}").targets())
        .hasSizeBetween(1, 2);
  }

  @Test
  void aFilesPointsAreKeptEvenOutsideTheRegion() {
    Model some = models.plain(SQUARE, "targets: " + models.file("some.csv", "x;y\n0,5;1\n2;3\n"));
    Model all =
        models.plain(
            SQUARE, "targets: " + models.file("all.csv", "wkt\n\"MULTIPOINT ((2 3), (4 5))\"\n"));

    assertThat(targets(some)).containsExactly(of(0.5, 1.0), of(2.0, 3.0));
    assertThat(some.warnings())
        .singleElement()
        .asString()
        .endsWith("some.csv: 1 of 2 targets lie outside the region.");
    assertThat(all.warnings()).singleElement().asString().contains("2 of 2", "coordinate system");
  }

  @Test
  void aSpacingOrACountThinsAFile() {
    String rows =
        IntStream.range(0, 41 * 41)
            .mapToObj(i -> (i / 41 - 20) + "," + (i % 41 - 20))
            .collect(Collectors.joining("\n"));
    String keys =
        "region: {box: [-500, -500, 500, 500]}, targets: {file: "
            + models.file("fine.csv", "x,y\n" + rows)
            + ", %s}";

    assertThat(targets(models.plain(keys.formatted("spacing: 10"))))
        .hasSize(25)
        .allMatch(point -> point.get(0) % 10 == 0 && point.get(1) % 10 == 0);
    assertThat(models.plain(keys.formatted("count: 100")).targets()).hasSizeBetween(80, 121);
    assertThat(models.plain(keys.formatted("count: 5000")).targets()).hasSize(41 * 41);
  }

  @Test
  void tensOfThousandsOfTargetsAreTaken() {
    assertThat(models.plain(SQUARE, "targets: {grid: [200, 100]}").targets()).hasSize(20_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{} | targets | give one of",
        "{grid: [2, 2], spacing: 1} | targets | give one of",
        "{count: 5, spacing: 1} | targets | give one of",
        "{grid: [2, 2], file: none.csv} | targets | give one of",
        "{grid: [2]} | targets.grid | [columns, rows]",
        "{grid: [1, 1]} | targets | no target in the region",
        "{file: none.csv} | targets | no target in the region",
        "{file: none.csv, count: 5} | targets | no target in the region",
        "{grid: [10000, 10000]} | targets | the limit is 1000000",
        "{spacing: 1.0e-9} | targets | the limit is 1000000",
        "{spacing: 1, crs: 'EPSG:4326'} | targets.crs | 'file'",
        "{spacing: 1, layer: sites} | targets.layer | 'file'",
        "{file: none.csv, crs: Dutch} | targets.crs | Dutch"
      })
  void badKeysAreRefused(String targets, String key, String words) {
    models.file("none.csv", "x,y\n");
    assertRefused(() -> models.plain(models.region(ISLANDS), "targets: " + targets), key, words);
  }

  @Test
  void aTargetThatIsNoPointIsRefused() {
    String file = models.file("lines.csv", "wkt\nPOINT (0 0)\n\"LINESTRING (0 0, 1 1)\"\n");
    assertThatThrownBy(() -> models.plain(SQUARE, "targets: " + file))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("lines.csv:3", "must be a point");
  }
}
