package org.outpost.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.model.Block;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.Cleaning;
import org.outpost.api.readings.Contamination;
import org.outpost.api.readings.Series;
import org.outpost.api.readings.Training;
import org.outpost.api.space.Design;
import org.outpost.api.space.Layout;
import org.outpost.api.space.Site;
import org.outpost.engine.Dimensions;
import org.outpost.experiment.Experiment;

/** The steps of one design on one block of 50 draws, each beside the plain way to do it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
// A heap that grows would charge its page faults to whichever step allocates.
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 8, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and calls prepare.
public class HotLoops {
  private static final int DRAWS = 50;

  @Param({"spatial", "river"})
  public String name;

  private Model model;
  private Block block;
  private Field field;
  private List<Design> designs;
  private int turn;
  private Observation seen;
  private BlockReadings readings;
  private AnomalyDetector detector;
  private Training training;
  private AnomalyDetector.Trained trained;
  private BlockFlags flags;
  private R064Store weights;
  private R064Store values;

  @Setup
  public void prepare() {
    Experiment experiment = Cases.open(name);
    Seed seed = experiment.seed();
    Design design = experiment.space().randomDesign(seed.generator());
    Site elsewhere = experiment.model().domain().randomSite(seed.child("move").generator());
    designs = List.of(design, design.with(design.size() - 1, elsewhere));
    model = experiment.model();
    int length = experiment.sizes().trainingLength();
    block =
        new Block(new Dimensions(design.size(), model.times(), length, false, false), DRAWS, seed);
    field = model.simulate(block);
    seen = field.observe(design.sites());
    readings = contaminate(experiment.configuration().create(AnomalyGenerator.class), seed);
    detector = experiment.configuration().create(AnomalyDetector.class);
    training = new Training(seen.training(), new Layout(model.domain(), design.sites()), seed);
    trained = detector.train(training);
    flags = flagBlock();
    values = R064Store.FACTORY.make(design.size(), DRAWS * model.times());
    weights = R064Store.FACTORY.make(model.targets().size(), design.size());
    values.fillAll(1.5);
    weights.fillAll(0.5);
  }

  /** Simulates a design that differs from the last in one sensor. */
  @Benchmark
  public BlockReadings simulateMovedSensor() {
    turn = 1 - turn;
    return field.observe(designs.get(turn).sites()).readings();
  }

  /** The same without reuse. */
  @Benchmark
  public BlockReadings simulateAfresh() {
    return model.simulate(block).observe(designs.get(0).sites()).readings();
  }

  @Benchmark
  public AnomalyDetector.Trained train() {
    AnomalyDetector.Trained again = detector.train(training);
    // A detector may put its training off until it sees readings.
    again.flagBlock(seen.training(), new BlockFlags(seen.training()));
    return again;
  }

  /** Flags series whose features, if any, are known. */
  @Benchmark
  public BlockFlags flagBlock() {
    BlockFlags found = new BlockFlags(readings);
    trained.flagBlock(readings, found);
    return found;
  }

  /** The same draw by draw, without reuse. */
  @Benchmark
  public BlockFlags flagDrawByDraw() {
    BlockFlags found = new BlockFlags(readings);
    for (int draw = 0; draw < DRAWS; draw++) {
      trained.flag(readings.draw(draw), found.draw(draw));
    }
    return found;
  }

  @Benchmark
  public double[][] impute() {
    double[][] cleaned = new Cleaning(readings, flags, seen.predictor()).values();
    seen.predictor().impute(cleaned, flags);
    return cleaned;
  }

  /** The squared errors as a quadratic form. */
  @Benchmark
  public double[] squaredErrors() {
    return seen.meanSquaredErrors(readings.values());
  }

  /** The matrix product alone of a full prediction, by ojAlgo. */
  @Benchmark
  public MatrixStore<Double> predictWithLibrary() {
    return weights.multiply(values);
  }

  private BlockReadings contaminate(AnomalyGenerator generator, Seed seed) {
    List<Series> series = new ArrayList<>();
    for (int sensor = 0; sensor < seen.readings().sensors(); sensor++) {
      Contamination contamination = new Contamination(seen.readings().series(sensor), seed, sensor);
      generator.contaminate(contamination);
      series.add(contamination.readings());
    }
    return new BlockReadings(series);
  }
}
