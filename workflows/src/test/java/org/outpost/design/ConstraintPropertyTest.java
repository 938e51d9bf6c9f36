package org.outpost.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.testing.Workspace.set;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.geodata.Tier;
import org.outpost.plugin.Installed;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;
import org.outpost.testing.Experiments;
import org.outpost.testing.Library;

/**
 * On random problems, every optimiser keeps every constraint, and a refusal is right. The checks
 * work on the output's coordinates, and share no code with the constraints.
 */
class ConstraintPropertyTest {
  private static final int PROBLEMS = Tier.size(10, 24);
  private static final double ROUNDING = 1e-6;
  private static final Map<String, String> BRIEF =
      Map.of(
          "ace", ", starts: 2, sweeps: 2, emulator_points: 6, emulator_draws: 4, test_draws: 4",
          "exchange", ", starts: 2, sweeps: 2, candidates: 20, race_draws: 2, test_draws: 4",
          "refine", ", effort: 0.01, sweeps: 2, starts: 2",
          "greedy", ", starts: 2",
          "coverage", ", starts: 2",
          "random-search", ", designs: 10, draws: 4",
          "space-filling", ", starts: 1");

  private final Library library;

  ConstraintPropertyTest(@TempDir Path folder) {
    library = new Library(folder);
    library.write(
        "streams.csv",
        "wkt\n"
            + "\"LINESTRING (0 10, 5 5)\"\n"
            + "\"LINESTRING (10 10, 5 5)\"\n"
            + "\"LINESTRING (5 5, 5 0)\"\n");
  }

  private record Point(double x, double y, int cost) {
    double distance(Point other) {
      return Math.hypot(x - other.x, y - other.y);
    }

    /** A point of the square, or of the Y of streams. */
    static Point random(RandomGenerator random, boolean river) {
      double y = random.nextDouble(10);
      double onRiver = y < 5 ? 5 : random.nextBoolean() ? y : 10 - y;
      return new Point(river ? onRiver : random.nextDouble(10), y, random.nextInt(10));
    }
  }

  /**
   * The excluded area is the square of this half-width about the centre. Two strata part at x = 4.
   */
  private record Problem(
      boolean river,
      int added,
      List<Point> fixed,
      List<Point> listed,
      Point centre,
      double half,
      double spacing,
      int budget,
      int westLeast,
      int eastMost) {
    static Problem random(RandomGenerator random) {
      boolean river = random.nextBoolean();
      int added = random.nextInt(1, 5);
      int listed = random.nextBoolean() ? random.nextInt(3, 14) : 0;
      return new Problem(
          river,
          added,
          Stream.generate(() -> Point.random(random, river)).limit(random.nextInt(3)).toList(),
          Stream.generate(() -> Point.random(random, river)).limit(listed).toList(),
          Point.random(random, river),
          random.nextInt(4) > 0 ? random.nextDouble(1, 3.5) : 0,
          random.nextInt(4) > 0 ? random.nextDouble(1, 4) : 0,
          listed > 0 && random.nextInt(4) > 0 ? random.nextInt(2 * added, 6 * added) : 0,
          random.nextInt(3),
          random.nextBoolean() ? random.nextInt(1, 3) : 9);
    }

    boolean allows(List<Point> sites) {
      List<Point> before = new ArrayList<>(fixed);
      for (Point site : sites) {
        if (Math.max(Math.abs(site.x - centre.x), Math.abs(site.y - centre.y)) < half - ROUNDING
            || before.stream().anyMatch(other -> other.distance(site) < spacing - ROUNDING)) {
          return false;
        }
        before.add(site);
      }
      long east = before.stream().filter(site -> site.x > 4).count();
      if (before.size() - east < westLeast
          || east > Math.max(eastMost, fixed.stream().filter(site -> site.x > 4).count())) {
        return false;
      }
      return budget == 0 || sites.stream().mapToInt(Point::cost).sum() <= budget;
    }

    /** Whether any subset of the list is allowed. */
    boolean hasListedDesign() {
      return IntStream.range(0, 1 << listed.size())
          .filter(bits -> Integer.bitCount(bits) == added)
          .anyMatch(
              bits ->
                  allows(
                      IntStream.range(0, listed.size())
                          .filter(i -> (bits >> i & 1) == 1)
                          .mapToObj(listed::get)
                          .toList()));
    }
  }

  @Test
  @Tag("slow")
  void noOptimiserBreaksAConstraintAndOnlyImpossibleListsAreRefused() {
    List<String> optimisers =
        Plugins.builtIn().all().stream()
            .filter(one -> one.kind() == Kind.OPTIMISER)
            .map(Installed::id)
            .toList();
    assertThat(optimisers).containsAll(BRIEF.keySet());
    int refused = 0;
    for (int seed = 0; seed < PROBLEMS; seed++) {
      Problem problem = Problem.random(new SplittableRandom(seed));
      Path file = write(problem, seed);
      String refusal = Experiments.refusal(file);
      if (!problem.listed().isEmpty()) {
        assertThat(refusal.isEmpty())
            .as("%s: %s", problem, refusal)
            .isEqualTo(problem.hasListedDesign());
      }
      if (!refusal.isEmpty()) {
        assertThat(refusal).contains("no design");
        refused++;
        continue;
      }
      for (String id : optimisers) {
        String optimiser = "optimiser={type: " + id + BRIEF.getOrDefault(id, "") + "}";
        assertKept(problem, id, library.run("design", file, set(optimiser)).result());
      }
    }
    assertThat(refused).isBetween(PROBLEMS / 20, 2 * PROBLEMS / 3);
  }

  private static void assertKept(Problem problem, String optimiser, JsonNode result) {
    List<Point> sites =
        result
            .required("sites")
            .valueStream()
            .map(site -> new Point(site.required("x").asDouble(), site.required("y").asDouble(), 0))
            .toList();
    String what = optimiser + " gave " + sites + " for " + problem;
    int fixed = problem.fixed().size();
    assertThat(sites).as(what).hasSize(fixed + problem.added());
    for (int i = 0; i < fixed; i++) {
      assertThat(sites.get(i).distance(problem.fixed().get(i))).as(what).isLessThan(ROUNDING);
    }
    List<Point> added = sites.subList(fixed, sites.size());
    if (!problem.listed().isEmpty()) {
      added =
          problem.listed().stream()
              .filter(one -> sites.stream().anyMatch(site -> site.distance(one) < ROUNDING))
              .toList();
      assertThat(added).as(what).hasSize(problem.added());
    }
    assertThat(problem.allows(added)).as(what).isTrue();
  }

  private Path write(Problem problem, int seed) {
    List<String> lines = new ArrayList<>(List.of("draws: 4", "block_draws: 2", "seed: " + seed));
    lines.add("sensors: " + (problem.fixed().size() + problem.added()));
    lines.add(
        problem.river()
            ? "model: {type: river, network: streams.csv, targets: {count: 6}, candidates: {count:"
                + " 40}, tail_up: {variance: 1, range: 9}, nugget: 0.1}"
            : "model: {type: gaussian-process, region: {box: [0, 0, 10, 10]}, targets: {grid: [2,"
                + " 2]}, variance: 1, range: 9, nugget: 0.1}");
    lines.add("utility: rmse");
    addPoints(lines, "fixed", problem.fixed());
    addPoints(lines, "candidates", problem.listed());
    if (problem.half() > 0) {
      Point centre = problem.centre();
      double half = problem.half();
      library.write(
          "exclude.csv",
          "wkt\n\"POLYGON ((%1$s %2$s, %3$s %2$s, %3$s %4$s, %1$s %4$s, %1$s %2$s))\"\n"
              .formatted(
                  centre.x() - half, centre.y() - half, centre.x() + half, centre.y() + half));
      lines.add("exclude: exclude.csv");
    }
    if (problem.westLeast() > 0 || problem.eastMost() < 9) {
      String strip = "%s,\"POLYGON ((%d -1, %d -1, %3$d 11, %2$d 11, %2$d -1))\"\n";
      library.write(
          "strata.csv",
          "min,max,wkt\n"
              + strip.formatted(problem.westLeast() + ",", -1, 4)
              + strip.formatted("," + problem.eastMost(), 4, 11));
      lines.add("strata: strata.csv");
    }
    if (problem.spacing() > 0) {
      lines.add("min_spacing: " + problem.spacing());
    }
    if (problem.budget() > 0) {
      lines.add("budget: " + problem.budget());
    }
    return library.write("problem.yaml", String.join("\n", lines));
  }

  private void addPoints(List<String> lines, String key, List<Point> points) {
    if (!points.isEmpty()) {
      library.write(
          key + ".csv",
          points.stream()
              .map(p -> p.x() + "," + p.y() + "," + p.cost())
              .collect(Collectors.joining("\n", "x,y,cost\n", "\n")));
      lines.add(key + ": " + key + ".csv");
    }
  }
}
