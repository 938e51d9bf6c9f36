package org.outpost.detectors.ensemble;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Setup;
import org.outpost.api.readings.BlockFlags;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.readings.FlagNotes;
import org.outpost.api.readings.Flags;
import org.outpost.api.readings.Readings;
import org.outpost.api.readings.Training;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Nested;
import org.outpost.api.settings.Range;
import org.outpost.api.settings.SettingException;

/** Flags a reading if at least so many of its detectors do. Its score is the number that do. */
@AutoService(AnomalyDetector.Provider.class)
@Doc("Runs several detectors on the same readings, and flags those that enough of them flag.")
@Cite(value = "Aggarwal (2013), Outlier ensembles: position paper", doi = "10.1145/2481244.2481252")
public final class Ensemble implements AnomalyDetector.Provider<Ensemble.Settings> {
  /** The keys of {@code ensemble}. */
  public record Settings(
      @Doc("The detectors, each with its own settings") List<Nested<AnomalyDetector>> detectors,
      @Doc("How many of them must flag a reading") @Default("1") @Range(min = 1) int votes) {
    public Settings {
      if (detectors.size() < votes) {
        throw new SettingException(
            "detectors", "name at least as many as 'votes', as in [hampel, residual]");
      }
    }
  }

  @Override
  public String id() {
    return "ensemble";
  }

  @Override
  public AnomalyDetector create(Settings settings) {
    return new Vote(settings.detectors(), settings.votes());
  }

  private record Vote(List<Nested<AnomalyDetector>> members, int votes) implements AnomalyDetector {
    @Override
    public void check(Setup setup) {
      for (int i = 0; i < members.size(); i++) {
        try {
          members.get(i).step().check(setup);
        } catch (SettingException e) {
          throw new SettingException(
              "detectors." + i + (e.key().isEmpty() ? "" : "." + e.key()),
              String.valueOf(e.getMessage()));
        }
      }
    }

    @Override
    public double cost() {
      return members.stream().mapToDouble(member -> member.step().cost()).sum();
    }

    @Override
    public AnomalyDetector forRealReadings(Setup setup) {
      return new Vote(
          members.stream()
              .map(one -> new Nested<>(one.id(), one.step().forRealReadings(setup)))
              .toList(),
          votes);
    }

    @Override
    public Trained train(Training training) {
      double[] shares = new double[members.size()];
      List<Trained> trained = new ArrayList<>();
      for (Nested<AnomalyDetector> member : members) {
        int own = trained.size();
        DoubleConsumer listener =
            share -> {
              shares[own] = share;
              training.progress(DoubleStream.of(shares).sum() / shares.length);
            };
        trained.add(member.step().train(training.watchedBy(listener)));
      }
      return new Trained() {
        @Override
        public void flag(Readings readings, Flags flags) {
          double[][] shape =
              Collections.nCopies(readings.sensors(), new double[readings.times()])
                  .toArray(double[][]::new);
          List<Flags> each = new ArrayList<>();
          for (Trained member : trained) {
            each.add(new BlockFlags(BlockReadings.of(readings.times(), shape)).draw(0));
            member.flag(readings, each.get(each.size() - 1));
          }
          readings.forEach((time, sensor, value) -> count(each, time, sensor, flags));
        }

        @Override
        public void flagBlock(BlockReadings readings, BlockFlags flags) {
          List<BlockFlags> blocks =
              Stream.generate(
                      () ->
                          flags.notes().isPresent()
                              ? BlockFlags.withNotes(readings)
                              : new BlockFlags(readings))
                  .limit(trained.size())
                  .toList();
          IntStream.range(0, blocks.size())
              .forEach(i -> trained.get(i).flagBlock(readings, blocks.get(i)));
          IntStream.range(0, readings.draws())
              .forEach(
                  draw -> {
                    List<Flags> each = blocks.stream().map(block -> block.draw(draw)).toList();
                    Flags own = flags.draw(draw);
                    readings
                        .draw(draw)
                        .forEach((time, sensor, value) -> count(each, time, sensor, own));
                  });
          if (readings.draws() == 1 && flags.notes().isPresent()) {
            skipUnjudged(
                blocks.stream().flatMap(block -> block.notes().stream()).toList(),
                readings.draw(0),
                flags.draw(0));
          }
        }
      };
    }

    /** A reading is not judged if too few members judge it to flag it. */
    private void skipUnjudged(List<FlagNotes> each, Readings readings, Flags flags) {
      readings.forEach(
          (time, sensor, value) -> {
            if (each.stream().filter(notes -> !notes.isSkipped(sensor, time)).count() < votes) {
              flags.skip(time, sensor);
            }
          });
    }

    private void count(List<Flags> each, int time, int sensor, Flags flags) {
      int count = 0;
      int first = 0;
      for (int i = each.size() - 1; i >= 0; i--) {
        if (each.get(i).get(time, sensor)) {
          count++;
          first = i;
        }
      }
      flags.score(time, sensor, count);
      if (count >= votes) {
        flags.explain(time, sensor, members.get(first).id(), 2 * count <= each.size());
      }
    }
  }
}
