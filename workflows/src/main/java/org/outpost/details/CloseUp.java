package org.outpost.details;

import java.util.Arrays;
import java.util.List;
import org.outpost.api.search.Estimate;
import org.outpost.engine.BlockView;
import org.outpost.engine.Scores;
import org.outpost.engine.Tally;

/** A design's scores by target and by sensor, and one of its draws. */
final class CloseUp {
  /** The blocks in which a draw with a fault is looked for. */
  private static final int EXAMPLE_BLOCKS = 20;

  private final double[][] errors;
  private final double[] unaided;
  private final Tally[][] counts;
  private final ExampleDraw[] examples;

  CloseUp(int sensors, int blocks) {
    this.errors = new double[blocks][];
    this.unaided = new double[blocks];
    this.counts = new Tally[sensors][blocks];
    this.examples = new ExampleDraw[Math.min(blocks, EXAMPLE_BLOCKS)];
  }

  /** Each block has its own slots, so threads need no lock and their order does not matter. */
  void add(BlockView view, int block) {
    errors[block] = view.targetErrors();
    unaided[block] = view.errorWithoutSensors();
    for (int sensor = 0; sensor < counts.length; sensor++) {
      counts[sensor][block] = view.count(sensor);
    }
    if (block < examples.length) {
      examples[block] = ExampleDraw.of(view);
    }
  }

  /** The mean absolute error of prediction at each target, from cleaned readings. */
  double[] targetErrors() {
    double[] means = new double[errors[0].length];
    Arrays.setAll(
        means,
        target ->
            Arrays.stream(errors)
                .mapToDouble(block -> block[target])
                .filter(error -> !Double.isNaN(error))
                .average()
                .orElse(0));
    return means;
  }

  /** The RMSE without any sensor. */
  Estimate withoutSensors() {
    return Estimate.mean(unaided);
  }

  /** Each sensor's own specificity and sensitivity. */
  List<Scores> sensors() {
    return Arrays.stream(counts).map(Scores::new).toList();
  }

  /** The first draw with a caught fault, which shows every step at work; or else with any fault. */
  ExampleDraw example() {
    return Arrays.stream(examples)
        .filter(ExampleDraw::caught)
        .findFirst()
        .or(() -> Arrays.stream(examples).filter(ExampleDraw::faulty).findFirst())
        .orElse(examples[0]);
  }
}
