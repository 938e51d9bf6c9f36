package org.outpost.bridge;

import java.nio.ByteBuffer;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Setup;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Period;
import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Training;

/**
 * A detector whose training and flagging are done by workers: one for each thread that is busy at
 * once.
 */
final class Bridge implements AnomalyDetector {
  private final Script script;
  private final boolean periodic;
  private final Map<String, String> software;
  private final Deque<Worker> idle = new ConcurrentLinkedDeque<>();
  private final AtomicBoolean printed = new AtomicBoolean();

  /**
   * Starts the first worker, so that a script that cannot be loaded is refused before the run.
   *
   * @param periodic whether the workers are told the length of the first sensor's cycle
   */
  Bridge(Script script, boolean periodic) {
    this.periodic = periodic;
    this.script = script;
    Worker first = new Worker(script, this::notePrinting);
    this.software = first.software();
    idle.push(first);
  }

  @Override
  public Map<String, String> software() {
    return software;
  }

  @Override
  public void release() {
    for (Worker worker = idle.poll(); worker != null; worker = idle.poll()) {
      worker.stop();
    }
  }

  @Override
  public Trained train(Training training) {
    int period = period(training.readings());
    return new Trained() {
      @Override
      public void flag(Readings readings, Flags flags) {
        judge(training, List.of(readings), List.of(flags), period);
      }

      @Override
      public void flagBlock(BlockReadings readings, BlockFlags flags) {
        judge(
            training,
            IntStream.range(0, readings.draws()).mapToObj(readings::draw).toList(),
            IntStream.range(0, readings.draws()).mapToObj(flags::draw).toList(),
            period);
      }
    };
  }

  /** A real record shows its own cycle. Draws are short, and take that of training. */
  @Override
  public AnomalyDetector forRealReadings(Setup setup) {
    return training ->
        (readings, flags) -> judge(training, List.of(readings), List.of(flags), period(readings));
  }

  private int period(Readings readings) {
    return periodic
        ? Period.of(
            IntStream.range(0, readings.times())
                .filter(time -> !readings.isMissing(time, 0))
                .mapToDouble(time -> readings.get(time, 0))
                .toArray())
        : 0;
  }

  /**
   * One message holds six integers (sensors, training times, draws, times, seed, period), and then
   * the training set and each draw, sensor by sensor, with NaN for a missing reading. The answer
   * has an integer that says whether scores follow, a byte for each flag, and any scores.
   */
  private void judge(Training training, List<Readings> draws, List<Flags> flags, int period) {
    int sensors = training.sensors();
    int times = draws.get(0).times();
    int count = Math.multiplyExact(draws.size(), Math.multiplyExact(times, sensors));
    ByteBuffer request =
        Worker.buffer(
            Math.toIntExact(
                6L * Integer.BYTES
                    + Double.BYTES * (count + (long) sensors * training.readings().times())));
    request
        .putInt(sensors)
        .putInt(training.readings().times())
        .putInt(draws.size())
        .putInt(times)
        .putInt((int) (training.seed().value() >>> 33))
        .putInt(period);
    for (Readings one : Stream.concat(Stream.of(training.readings()), draws.stream()).toList()) {
      one.forEach(
          (time, sensor, value) ->
              request.putDouble(one.isMissing(time, sensor) ? Double.NaN : value));
    }
    Worker free = idle.poll();
    Worker worker = free != null ? free : new Worker(script, this::notePrinting);
    ByteBuffer answer = worker.ask(request);
    idle.push(worker);
    boolean scored = answer.getInt() == 1;
    for (int i = 0; i < count; i++) {
      Flags own = flags.get(i / times / sensors);
      own.set(i % times, i / times % sensors, answer.get(Integer.BYTES + i) == 1);
      double score =
          scored && own.keepsNotes()
              ? answer.getDouble(Integer.BYTES + count + Double.BYTES * i)
              : Double.NaN;
      if (!Double.isNaN(score)) {
        own.score(i % times, i / times % sensors, score);
      } else if (scored) {
        own.skip(i % times, i / times % sensors);
      }
    }
  }

  private void notePrinting(String line) {
    if (printed.compareAndSet(false, true)) {
      System.err.println(
          "warning: "
              + script.name()
              + " prints, which does no harm but is shown only once: "
              + line);
    }
  }
}
