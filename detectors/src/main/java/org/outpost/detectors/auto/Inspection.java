package org.outpost.detectors.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;
import org.outpost.detectors.quality.QualityControl;
import org.outpost.detectors.quality.SensorTests;
import org.outpost.detectors.quality.Trace;

/**
 * Finds the faults in one record. A fault also moves the errors of the sensors that lean on the
 * faulty one. So in each round the finding that explains most is believed and taken out of the
 * readings, and the others near it wait for the next round.
 */
final class Inspection {
  private static final int MOST_ROUNDS = 12;

  /** A record of more readings than this is scanned on all cores. */
  private static final int LARGE = 500_000;

  /** The share of the time that has passed when the rounds end, for the progress bar. */
  private static final double SCANNED = 0.9;

  private final Network network;
  private final Readings readings;
  private final double threshold;
  private final double[] clock;

  /** Each sensor's departures, with the faults that are found taken out. */
  private final float[][] departures;

  private final List<List<Finding>> plain = new ArrayList<>();
  private final List<List<Finding>> scanned = new ArrayList<>();

  /** The sensors that have a reading far beyond their range. */
  private final BitSet outlying = new BitSet();

  /** For each sensor, the times at which its errors have changed since it was last scanned. */
  private final Slots[] changed;

  /** Those of them at which it has had a finding of its own. */
  private final Slots[] ownChanged;

  private final @Nullable Trace[] traces;

  private final Queue<Scratch> spare = new ConcurrentLinkedQueue<>();

  Inspection(Network network, Readings readings, double threshold) {
    this.network = network;
    this.readings = readings;
    this.threshold = threshold;
    this.clock = network.clock(readings);
    this.departures = network.neighbours.departures(readings);
    this.changed = new Slots[departures.length];
    this.ownChanged = new Slots[departures.length];
    this.traces = new Trace[departures.length];
  }

  /** Flags the faults. */
  void run(Flags flags) {
    List<LearntSensor> sensors = network.sensors;
    sensors.forEach(this::findPlainFaults);
    float[][] scores = new float[sensors.size()][];
    Arrays.setAll(scores, index -> new float[flags.keepsNotes() ? clock.length : 0]);
    settle(sensors, scores);
    // The first faults were sized while the neighbours still had theirs, so each lasting one is
    // looked at again.
    for (LearntSensor sensor : sensors) {
      if (restoreLasting(sensor)) {
        settle(List.of(sensor), new float[0][]);
      }
    }
    for (LearntSensor sensor : sensors) {
      int index = sensor.index();
      List<Finding> all = new ArrayList<>(plain.get(index));
      scanned.get(index).forEach(finding -> all.add(widened(finding)));
      if (outlying.get(index)) {
        all.addAll(far(sensor));
      }
      new FlagWriter(network, sensor, readings, clock, threshold).write(all, scores[index], flags);
    }
  }

  private void findPlainFaults(LearntSensor sensor) {
    int index = sensor.index();
    Trace trace = Trace.of(readings, index);
    List<Finding> found = new ArrayList<>();
    boolean angle = SensorTests.isAngle(trace, sensor.limits());
    if (angle || !sensor.limits().equals(QualityControl.SensorLimits.NONE)) {
      found.addAll(tests(sensor, trace).byLimits(network.tests(index), angle));
    }
    changed[index] = new Slots();
    ownChanged[index] = new Slots();
    if (angle || !sensor.isKnown()) {
      Arrays.fill(departures[index], Float.NaN);
    } else {
      found.addAll(tests(sensor, trace).learnt(network.neighbours.unit(index)));
      outlying.set(index, tests(sensor, trace).hasFar());
      changed[index].add(0, clock.length);
      ownChanged[index].add(0, clock.length);
    }
    found.forEach(this::takeOut);
    plain.add(found);
    scanned.add(new ArrayList<>());
  }

  /** A size is less sure where it rests on a neighbour whose own fault has been corrected. */
  private Finding widened(Finding finding) {
    double borrowed =
        network.near(network.sensors.get(finding.sensor())).stream()
            .flatMap(
                other ->
                    finding.verdict().isShift()
                        ? scanned.get(other.index()).stream()
                        : Stream.empty())
            .filter(
                other ->
                    other.verdict().isShift()
                        && other.from() < finding.to()
                        && finding.from() < other.to())
            .mapToDouble(other -> other.fit().error())
            .max()
            .orElse(0);
    return finding.sized(
        new WindowFits.Fit(finding.fit().size(), Math.hypot(finding.fit().error(), borrowed)));
  }

  private List<Finding> far(LearntSensor sensor) {
    Trace trace = Trace.of(readings, sensor.index());
    List<Finding> known = new ArrayList<>(plain.get(sensor.index()));
    known.addAll(scanned.get(sensor.index()));
    BitSet flagged = new BitSet();
    known.forEach(finding -> flagged.set(finding.from(), finding.to()));
    return tests(sensor, known.isEmpty() ? trace : trace.only(slot -> !flagged.get(slot))).far();
  }

  private PlainFaults tests(LearntSensor sensor, Trace trace) {
    return new PlainFaults(sensor, trace, network.near(sensor), this::trace, threshold);
  }

  /** Kept only for the neighbours of a sensor that has needed them. */
  private Trace trace(int index) {
    Trace trace = traces[index];
    if (trace == null) {
      trace = Trace.of(readings, index);
      traces[index] = trace;
    }
    return trace;
  }

  /**
   * Scans some sensors until nothing more is found. The first round fills the scores, where they
   * have room.
   */
  private void settle(List<LearntSensor> sensors, float[][] scores) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      boolean first = round == 0 && scores.length > 0;
      Stream<LearntSensor> due =
          sensors.stream().filter(sensor -> !changed[sensor.index()].isEmpty());
      List<Finding> found =
          (isLarge() ? due.toList().parallelStream() : due)
              .flatMap(
                  sensor -> scan(sensor, first ? scores[sensor.index()] : new float[0]).stream())
              .collect(Collectors.toCollection(ArrayList::new));
      if (found.isEmpty()) {
        return;
      }
      believe(found);
      network.training.progress(
          scores.length == 0 ? SCANNED : SCANNED - (SCANNED - Network.LEARNING) / (round + 2));
    }
  }

  /**
   * A simulation has a thread for each block, but one long record would leave the other cores idle.
   */
  private boolean isLarge() {
    return (long) clock.length * departures.length > LARGE;
  }

  private List<Finding> scan(LearntSensor sensor, float[] scores) {
    int index = sensor.index();
    Slots due = changed[index];
    Slots ownDue = ownChanged[index];
    ownChanged[index] = new Slots();
    changed[index] = new Slots();
    // Every shower of rain is a spike, and says nothing of the next gauge's level.
    if (sensor.statistics().isIntermittent()) {
      return List.of();
    }
    Scratch scratch = Objects.requireNonNullElseGet(spare.poll(), Scratch::new);
    Judge judge =
        new Judge(
            index,
            () -> sensor.ownView(departures, clock, scratch),
            sensor.jointView(network.neighbours, departures, clock, scratch),
            new Company(network, sensor, departures),
            threshold,
            scratch);
    List<Finding> found = judge.findings(due, ownDue);
    found.removeIf(
        finding -> finding.kind() == Finding.Kind.SPIKE && sensor.limits().spike() != null);
    if (scores.length > 0) {
      judge.score(scores);
    }
    sensor.rest();
    scratch.reset();
    spare.add(scratch);
    return found;
  }

  private void believe(List<Finding> found) {
    found.sort(Comparator.comparingDouble(finding -> -finding.rank()));
    Map<Integer, Slots> taken = new HashMap<>();
    for (Finding finding : found) {
      int index = finding.sensor();
      changed[index].add(finding.from(), finding.to());
      ownChanged[index].add(finding.from(), finding.to());
      Slots own = taken.computeIfAbsent(index, key -> new Slots());
      if (!own.touches(finding.from() - 1, finding.to() + 1)) {
        scanned.get(index).add(finding);
        takeOut(finding);
        own.add(finding.from(), finding.to());
        for (LearntSensor other : network.dependents(network.sensors.get(index))) {
          taken
              .computeIfAbsent(other.index(), key -> new Slots())
              .add(finding.from(), finding.to());
          changed[other.index()].add(finding.from(), finding.to());
        }
      }
    }
  }

  /**
   * Puts a sensor's offsets and drifts back into its departures, if any is at the time of a
   * neighbour's, and says whether it has.
   */
  private boolean restoreLasting(LearntSensor sensor) {
    int index = sensor.index();
    List<Finding> own = scanned.get(index);
    Slots lasting = new Slots();
    own.stream()
        .filter(finding -> finding.kind() != Finding.Kind.SPIKE)
        .forEach(finding -> lasting.add(finding.from(), finding.to()));
    if (network.near(sensor).stream()
        .flatMap(other -> scanned.get(other.index()).stream())
        .noneMatch(
            other ->
                other.kind() != Finding.Kind.SPIKE && lasting.touches(other.from(), other.to()))) {
      return false;
    }
    own.removeIf(finding -> finding.kind() != Finding.Kind.SPIKE);
    changed[index] = lasting;
    lasting.runs().forEach(ownChanged[index]::add);
    departures[index] = network.neighbours.departures(readings, index);
    plain.get(index).forEach(this::takeOut);
    own.forEach(this::takeOut);
    return true;
  }

  private void takeOut(Finding finding) {
    float[] own = departures[finding.sensor()];
    double step = network.sensors.get(finding.sensor()).statistics().interval();
    for (int slot = finding.from(); slot < finding.to(); slot++) {
      own[slot] =
          finding.verdict().isShift()
              ? (float) (own[slot] - finding.shift(slot, clock, step))
              : Float.NaN;
    }
  }
}
