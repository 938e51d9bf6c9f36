package org.outpost.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.InputException;
import org.outpost.api.Optimiser;
import org.outpost.api.Utility;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.space.Design;
import org.outpost.engine.Resources;
import org.outpost.engine.Survey;
import org.outpost.engine.Work;
import org.outpost.geodata.text.Decimals;
import org.outpost.plugin.Kind;

/**
 * Finds the {@link Front}. One search looks for the least error, and passes on designs all along
 * the trade-off. Draws thin those out, a second search improves the best that is allowed, and fresh
 * draws score what is left.
 */
public final class FrontSearch {
  private static final int CONTENDERS = 3;
  private static final int MOST_POINTS = 8;

  /** The last comparison has at least so many times the fewest draws. */
  private static final int GROWTH = 5;

  private static final int FEWEST_DRAWS = 160;

  /** The last comparison aims to know each design's added error to this share of the allowance. */
  private static final double PRECISION = 0.005;

  /** The second search's share of the first one's effort. */
  private static final double SECOND_EFFORT = 0.15;

  private final Experiment experiment;
  private final Runner runner;
  private final Work work;
  private final double allowance;
  private final Metric metric;
  private final double effort;

  /** Those of the latest comparison. */
  private int draws;

  private Optional<Front> found = Optional.empty();

  /**
   * Prepares the search.
   *
   * @throws InputException if the experiment has no detection to trade error for
   */
  public FrontSearch(Experiment experiment, Resources resources, Work work, double allowance) {
    this.experiment = experiment;
    this.runner = new Runner(experiment, resources, work);
    this.work = work;
    this.allowance = allowance;
    if (!(allowance >= 0 && allowance < 1)) {
      throw new InputException(
          "--allow-error: give a share from 0 to under 1, such as 0.03 for 3 % more error");
    }
    for (Kind kind : List.of(Kind.GENERATOR, Kind.DETECTOR)) {
      if (experiment.configuration().plugin(kind).id().equals("none")) {
        throw experiment
            .configuration()
            .error(
                kind.key(),
                "--allow-error trades error for detection, so it needs faults and a detector. Set"
                    + " this key, or leave the option out");
      }
    }
    JsonNode keys = experiment.configuration().checked();
    String dual =
        keys.at("/utility/type").asText().equals("dual")
            ? keys.at("/utility/detection").asText()
            : "specificity";
    this.metric =
        dual.equals("specificity") ? Metric.MCC : Metric.valueOf(dual.toUpperCase(Locale.ROOT));
    this.effort = usesRefine() ? keys.at("/optimiser/effort").asDouble() : 1;
  }

  /** The front, once {@link #run} has found it. There is none if the first search was stopped. */
  public Optional<Front> front() {
    return found;
  }

  /** Finds the front, and gives the chosen design. */
  public Chosen run() {

    SearchResult first =
        runner.search(
            new Goal(
                "search",
                usesRefine() ? experiment.optimiser() : runner.optimiser(Chosen.REFINE, ""),
                utility(0, 1, 0),
                Optional.empty()));
    List<String> notes =
        usesRefine()
            ? List.of()
            : List.of(
                "--allow-error searches with 'refine', in place of the experiment's optimiser.");
    if (!first.finished()) {
      return new Chosen(first, Optional.empty(), notes);
    }
    long most = first.planned() / 3;
    List<Design> spread =
        Stream.concat(Stream.of(first.design()), first.baselines().values().stream()).toList();
    List<Evaluation> all =
        compare(
            Stream.concat(spread.stream(), first.alternatives().stream()).distinct().toList(),
            "rough front",
            most / 5,
            FEWEST_DRAWS,
            experiment.sizes().draws());
    Front rough = Front.among(all, metric, allowance, draws);
    List<Design> improved = work.isStopped() ? List.of() : improve(rough);
    List<Design> finalists =
        Stream.of(List.of(first.design()), thinned(rough, all), improved)
            .flatMap(List::stream)
            .distinct()
            .toList();
    List<Evaluation> scored =
        compare(finalists, "front", most, GROWTH * FEWEST_DRAWS, needed(rough));
    Front front = Front.among(scored, metric, allowance, draws);
    if (front.points().stream().allMatch(point -> point.find(metric.toString()).isEmpty())) {
      throw experiment
          .configuration()
          .error(
              Kind.DETECTOR.key(),
              "--allow-error needs the "
                  + metric
                  + ", which is undefined here, as there are next to no faults or no flags. Raise"
                  + " the anomalies' probability, or change the detector's settings");
    }
    found = Optional.of(front);
    return new Chosen(first.with(front.chosen().design()), Optional.empty(), notes);
  }

  private boolean usesRefine() {
    return experiment.configuration().plugin(Kind.OPTIMISER).id().equals(Chosen.REFINE);
  }

  /**
   * The draws that the last comparison needs. A flat front has no choice to make at the allowance.
   */
  private double needed(Front rough) {
    double error =
        rough.isFlat() ? 0 : rough.increase(rough.points().get(rough.points().size() - 1)).se();
    return rough.draws()
        * Math.max(2, Math.pow(error / (PRECISION * Math.max(1e-3, allowance)), 2));
  }

  /** Scores designs on enough draws, if some scorings allow that. */
  private List<Evaluation> compare(
      List<Design> designs, String name, long scorings, int fewest, double enough) {
    draws = (int) Math.max(fewest, Math.min(enough, (double) scorings / designs.size()));
    work.plan((long) draws * designs.size());
    return runner.compare(
        designs,
        experiment.seed().child(name),
        draws,
        Stream.concat(Survey.METRICS.stream(), Stream.of(metric)).distinct().toList());
  }

  /**
   * The designs that a search passes through, from the best that is allowed. It values detection at
   * what that costs on the way there.
   */
  private List<Design> improve(Front rough) {
    Evaluation start = rough.chosen();
    double least = Front.rmse(rough.least()).value();
    double gain =
        Math.max(0.01, Front.detection(start, metric) - Front.detection(rough.least(), metric));
    Utility utility = utility(1, gain / (least * Math.max(1e-3, allowance)), least);
    Optimiser optimiser =
        runner.optimiser(
            Chosen.REFINE,
            ", sweeps: 2, effort: " + Decimals.format(Math.max(0.001, SECOND_EFFORT * effort)));
    try {
      return runner
          .search(new Goal("second search", optimiser, utility, Optional.of(start.design())))
          .trace()
          .stream()
          .map(TraceRow::best)
          .toList();
    } catch (CancellationException e) {
      return List.of();
    }
  }

  /**
   * At most so many designs: those that may be the best allowed, the front's ends, and an even
   * choice of its others.
   */
  private List<Design> thinned(Front front, List<Evaluation> all) {
    List<Evaluation> points = front.points();
    Stream<Evaluation> contenders =
        all.stream()
            .filter(
                one -> front.increase(one).value() - front.increase(one).margin(0.9) <= allowance)
            .sorted(Comparator.comparingDouble(one -> -Front.detection(one, metric)))
            .limit(CONTENDERS);
    Stream<Evaluation> even =
        IntStream.range(1, 2 * MOST_POINTS)
            .mapToObj(i -> points.get((int) (i * 0.618_034 % 1 * points.size())));
    return Stream.of(
            contenders,
            Stream.of(front.chosen(), front.least(), points.get(points.size() - 1)),
            even)
        .flatMap(Function.identity())
        .map(Evaluation::design)
        .distinct()
        .limit(MOST_POINTS)
        .toList();
  }

  /** So much of the detection metric, less so much of the RMSE beyond a base. */
  private Utility utility(double ofDetection, double ofError, double base) {
    return new Utility() {
      @Override
      public double value(Outcome outcome) {
        return (ofDetection == 0 ? 0 : ofDetection * outcome.find(metric).orElse(0))
            - ofError * (outcome.get(Metric.RMSE) - base);
      }

      @Override
      public Set<Metric> metrics() {
        return ofDetection == 0 ? Set.of(Metric.RMSE) : Set.of(Metric.RMSE, metric);
      }
    };
  }
}
