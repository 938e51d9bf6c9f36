package org.outpost.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.model.Block;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Outlook;
import org.outpost.api.model.Predictor;
import org.outpost.engine.Dimensions;
import org.outpost.geodata.recording.Scale;

/**
 * The model, on histories whose truth is known: each station is its level, a share of one common
 * series, and noise of its own.
 */
class RecordsTest {
  private static final int STATIONS = 6;
  private static final double NOISE = 0.5;
  private static final LocalDate START = LocalDate.of(2020, 1, 1);

  @TempDir Path folder;

  /** A term is added for each station and day; NaN makes a gap. */
  private Model model(int days, Scale scale, ToDoubleBiFunction<Integer, Integer> term)
      throws IOException {
    RandomGenerator random = new Seed(1).generator();
    StringBuilder stations = new StringBuilder("id,x,y\n");
    StringBuilder history = new StringBuilder("time");
    for (int i = 0; i < STATIONS; i++) {
      stations.append("s%d,%d,%d\n".formatted(i, i, i * i % 5));
      history.append(",s").append(i);
    }
    for (int day = 0; day < days; day++) {
      double common = random.nextGaussian();
      history.append('\n').append(START.plusDays(day));
      for (int i = 0; i < STATIONS; i++) {
        double value = 10 * i + common + NOISE * random.nextGaussian() + term.applyAsDouble(i, day);
        history.append(',').append(Double.isNaN(value) ? "" : value);
      }
    }
    Path places = Files.writeString(folder.resolve("stations.csv"), stations);
    Path readings = Files.writeString(folder.resolve("history.csv"), history);
    return new Records()
        .create(
            new Records.Settings(
                new Records.StationKeys(places, null, null, null, null, null),
                new Records.HistoryKeys(
                    readings, null, null, null, null, null, null, null, null, null, null, null),
                scale,
                8,
                null,
                null));
  }

  private static Observation observe(Model model, int draws, int... kept) {
    Block block =
        new Block(new Dimensions(kept.length, model.times(), 20, false, false), draws, new Seed(2));
    return model
        .simulate(block)
        .observe(IntStream.of(kept).mapToObj(model.targets()::get).toList());
  }

  /**
   * Two stations tell of the common series with the error variance v / (v + 2), for the noise's
   * variance v.
   */
  @Test
  void itPredictsAsTheTrueCovarianceWould() throws IOException {
    Predictor predictor =
        observe(model(2000, Scale.NONE, (i, day) -> 0).outlook().orElseThrow().model(), 1, 0, 1)
            .predictor();
    double own = NOISE * NOISE;
    assertThat(predictor.variance().orElseThrow())
        .isCloseTo(own + own / (own + 2), withinPercentage(10));
    assertThat(predictor.mean(1, 0)).isCloseTo(10, within(4 * Math.sqrt((1 + own) / 2000)));
    double[][] raised = {new double[8], new double[8]};
    Arrays.setAll(
        raised,
        sensor -> DoubleStream.generate(() -> predictor.mean(sensor, 0) + 1).limit(8).toArray());
    assertThat(predictor.predict(raised)[5][0] - 50).isCloseTo(2 / (2 + own), within(0.1));
  }

  @Test
  void aYearlyCycleIsLearntAndGoesOnAfterTheHistory() throws IOException {
    Model model =
        model(1100, Scale.NONE, (i, day) -> (2 + i) * Math.sin(2 * Math.PI * day / 365.2425));
    Outlook outlook = model.outlook().orElseThrow();
    assertThat(outlook.end()).isEqualTo(86_400.0 * START.plusDays(1099).toEpochDay());
    double spring = 86_400.0 * (START.toEpochDay() + 3.25 * 365.2425);
    assertThat(outlook.shift(model.targets().get(4), spring)).isCloseTo(6, within(0.4));
  }

  @Test
  void drawsHaveTheHistorysGapsAndNeverScoreAKeptStation() throws IOException {
    Observation seen =
        observe(
            model(400, Scale.NONE, (i, day) -> i == 2 && day % 4 == 1 ? Double.NaN : 0), 200, 2, 3);
    assertThat(seen.readings().series(0).missing().cardinality() / 1600.0)
        .isCloseTo(0.25, within(0.02));
    assertThat(seen.readings().series(1).missing().isEmpty()).isTrue();
    assertThat(seen.training().hasMissing()).isFalse();
    assertThat(seen.targets().series(3).missing().cardinality()).isEqualTo(1600);
    assertThat(seen.targets().series(4).missing().isEmpty()).isTrue();
  }

  @Test
  void aStationWithoutAHistoryTakesItsNeighboursLevelAndAWarning() throws IOException {
    Model model = model(200, Scale.NONE, (i, day) -> i == 3 ? Double.NaN : 7 - 10 * i);
    assertThat(model.warnings()).singleElement().asString().contains("count as new sites", "'s3'");
    assertThat(observe(model.outlook().orElseThrow().model(), 1, 3).predictor().mean(0, 0))
        .isCloseTo(7, within(0.4));
  }

  @Test
  void aHistoryThatCannotBeModelledIsRefused() {
    assertThatThrownBy(() -> model(9, Scale.NONE, (i, day) -> 0))
        .hasMessageContainingAll("history.csv", "10 times");
    assertThatThrownBy(() -> model(50, Scale.LOG, (i, day) -> 0))
        .hasMessageContainingAll("station 's0'", "has no logarithm");
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 59, 1001})
  void theFoldsCoverTheHistoryAndNoneKnowsItsOwnTimes(int length) {
    List<Folds.Fold> folds = Folds.of(length);
    assertThat(
            folds.stream().flatMapToInt(fold -> IntStream.range(fold.from(), fold.to())).toArray())
        .isEqualTo(Folds.all(length));
    for (Folds.Fold fold : folds) {
      assertThat(IntStream.of(fold.past()))
          .isNotEmpty()
          .allMatch(time -> time < fold.from() || time >= fold.to());
    }
  }
}
