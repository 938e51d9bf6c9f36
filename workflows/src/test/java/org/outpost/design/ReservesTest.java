package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.testing.Experiments;
import org.outpost.testing.Library;
import org.outpost.testing.Workspace;

/** Reserves and strata, against kriging that is worked out here. */
class ReservesTest {
  private static final double NUGGET = 0.1;

  private final Library library;
  private final List<double[]> candidates;
  private final Path file;

  ReservesTest(@TempDir Path folder) {
    SplittableRandom random = new SplittableRandom(4);
    candidates = Stream.generate(() -> random.doubles(2, 0, 10).toArray()).limit(14).toList();
    library = Library.withBaselines(folder);
    library.write(
        "sites.csv",
        IntStream.range(0, 14)
            .mapToObj(
                i ->
                    i
                        + ","
                        + candidates.get(i)[0]
                        + ","
                        + candidates.get(i)[1]
                        + ","
                        + side(i)
                        + "\n")
            .collect(Collectors.joining("", "id,x,y,side\n", "")));
    file =
        library.write(
            "e.yaml",
            "{sensors: 3, draws: 20, optimiser: greedy, candidates: sites.csv, model: {type:"
                + " gaussian-process, region: {box: [0, 0, 10, 10]}, targets: {grid: [3, 3]},"
                + " variance: 1, range: 12, nugget: 0.1}}");
  }

  private String side(int candidate) {
    return candidates.get(candidate)[0] < 4 ? "west" : "east";
  }

  private static double covariance(double[] a, double[] b) {
    return Math.exp(-3 * Math.hypot(a[0] - b[0], a[1] - b[1]) / 12);
  }

  private double rmse(List<Integer> design) {
    List<double[]> sites = design.stream().map(candidates::get).toList();
    RealMatrix among =
        MatrixUtils.createRealMatrix(
            sites.stream()
                .map(
                    a ->
                        sites.stream()
                            .mapToDouble(b -> covariance(a, b) + (a == b ? NUGGET : 0))
                            .toArray())
                .toArray(double[][]::new));
    double sum = 0;
    for (int i = 0; i < 9; i++) {
      double[] target = {5 * (i % 3), 5 * Math.floorDiv(i, 3)};
      RealVector with =
          MatrixUtils.createRealVector(
              sites.stream().mapToDouble(site -> covariance(site, target)).toArray());
      sum += 1 + NUGGET - with.dotProduct(MatrixUtils.inverse(among).operate(with));
    }
    return Math.sqrt(sum / 9);
  }

  private static List<Integer> ids(JsonNode sites) {
    return sites.valueStream().map(site -> site.get("id").asInt()).toList();
  }

  private static List<Integer> swapped(List<Integer> design, int out, int in) {
    return design.stream().map(site -> site == out ? in : site).toList();
  }

  @Test
  void eachSitesReservesAreTheBestNearItAndCostWhatKrigingSays() {
    Library.Call run = library.run("design", file, Workspace.set("reserves={count: 2, within: 5}"));
    List<Integer> design = ids(run.result().get("sites"));

    for (int site : design) {
      List<JsonNode> reserves =
          run.result()
              .get("reserves")
              .valueStream()
              .filter(one -> one.get("replaces").asInt() == site)
              .toList();
      List<Integer> best =
          IntStream.range(0, 14)
              .boxed()
              .filter(
                  other ->
                      !design.contains(other)
                          && covariance(candidates.get(site), candidates.get(other))
                              >= Math.exp(-3 * 5 / 12.0))
              .sorted(Comparator.comparingDouble(other -> rmse(swapped(design, site, other))))
              .limit(2)
              .toList();
      assertThat(reserves).extracting(one -> one.get("id").asInt()).isNotEmpty().isEqualTo(best);
      for (JsonNode reserve : reserves) {
        assertThat(reserve.get("rmse_increase").asDouble())
            .isCloseTo(
                rmse(swapped(design, site, reserve.get("id").asInt())) - rmse(design),
                within(1e-7));
      }
    }
    assertThat(run.file("reserves.csv").lines()).hasSize(1 + run.result().get("reserves").size());
  }

  @Test
  void strataGiveTheBestDesignThatKeepsThemAndReservesKeepThemToo() {
    JsonNode result =
        library
            .run("design", file, Workspace.set("strata={column: side, limits: {East: {max: 1}}}"))
            .result();
    List<Integer> design = ids(result.get("sites"));
    Predicate<List<Integer>> allowed =
        sites -> sites.stream().filter(site -> side(site).equals("east")).count() <= 1;
    List<List<Integer>> all =
        IntStream.range(0, 1 << 14)
            .filter(bits -> Integer.bitCount(bits) == 3)
            .mapToObj(bits -> BitSet.valueOf(new long[] {bits}).stream().boxed().toList())
            .sorted(Comparator.comparingDouble(this::rmse))
            .toList();

    assertThat(allowed).as("the limit binds").rejects(all.get(0));
    assertThat(design)
        .containsExactlyInAnyOrderElementsOf(
            all.stream().filter(allowed).findFirst().orElseThrow());
    assertThat(result.get("sites").findValuesAsText("stratum"))
        .isEqualTo(design.stream().map(this::side).toList());
    assertThat(result.get("reserves"))
        .isNotEmpty()
        .allMatch(
            one ->
                allowed.test(swapped(design, one.get("replaces").asInt(), one.get("id").asInt())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "min: 2|the strata need 4",
        "max: 1|have room for 2",
        "limits: {west: {min: 12}}|'west' needs 12",
        "limits: {wets: {min: 1}}|Did you mean 'west'"
      })
  void limitsThatCannotBeKeptAreRefused(String keys, String words) {
    assertThat(Experiments.refusal(file, "strata={column: side, " + keys + "}"))
        .contains("strata", words);
  }
}
