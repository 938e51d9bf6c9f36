package org.outpost.records;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.outpost.api.Model;
import org.outpost.api.Setup;
import org.outpost.api.model.Block;
import org.outpost.api.model.ExpectedError;
import org.outpost.api.model.Field;
import org.outpost.api.model.Observation;
import org.outpost.api.model.Outlook;
import org.outpost.api.model.Predictor;
import org.outpost.api.model.SensorLaw;
import org.outpost.api.readings.BlockReadings;
import org.outpost.api.space.Domain;
import org.outpost.api.space.Site;

/**
 * Stations that measure several quantities. Each block replays one of them, as often as its weight
 * says.
 *
 * <p>Each quantity is in units of its standard deviation. Its error is then scaled, so that all
 * would have the same error if each had its own best stations. One per cent more error thus costs
 * the same in each.
 *
 * @param shares the quantities' weights, with a sum of 1
 * @param least for each quantity, its error with so many stations chosen for it alone
 */
record SeveralQuantities(List<RecordsModel> parts, List<Double> shares, List<LeastErrors> least)
    implements Model {
  static SeveralQuantities of(List<RecordsModel> parts, List<Double> weights) {
    double sum = weights.stream().mapToDouble(Double::doubleValue).sum();
    return new SeveralQuantities(
        parts,
        weights.stream().map(weight -> weight / sum).toList(),
        parts.stream().map(LeastErrors::new).toList());
  }

  List<Outlook.Quantity> quantities(int sensors) {
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                new Outlook.Quantity(
                    parts.get(i).name(),
                    parts.get(i),
                    parts.get(i).estimate().history().unit(),
                    shares.get(i) * factor(i, sensors)))
        .toList();
  }

  @Override
  public void check(Setup setup) {
    parts.get(0).check(setup);
  }

  @Override
  public Domain domain() {
    return parts.get(0).domain();
  }

  @Override
  public List<Site> targets() {
    return parts.get(0).targets();
  }

  @Override
  public int times() {
    return parts.get(0).times();
  }

  @Override
  public Field simulate(Block block) {
    double left = block.seed().child("quantity").generator().nextDouble();
    int part = 0;
    for (; part < parts.size() - 1 && left >= shares.get(part); part++) {
      left -= shares.get(part);
    }
    return scaled(parts.get(part).simulate(block), part);
  }

  @Override
  public long fieldBytes(Setup setup, int draws) {
    return parts.get(0).fieldBytes(setup, draws);
  }

  @Override
  public Optional<ExpectedError> expectedError(
      Setup setup, List<Site> sites, double[] weights, int priorPoints) {
    List<ExpectedError> errors =
        parts.stream()
            .map(part -> part.expectedError(setup, sites, weights, 1).orElseThrow())
            .toList();
    double[] factors =
        quantities(setup.sensors()).stream().mapToDouble(Outlook.Quantity::weight).toArray();
    ToDoubleFunction<IntToDoubleFunction> joint =
        each ->
            Math.pow(
                IntStream.range(0, factors.length)
                    .mapToDouble(i -> factors[i] * Math.sqrt(Math.max(0, each.applyAsDouble(i))))
                    .sum(),
                2);
    return Optional.of(
        new ExpectedError() {
          @Override
          public double value() {
            return joint.applyAsDouble(i -> errors.get(i).value());
          }

          @Override
          public double[] ifAdded() {
            double[][] each = errors.stream().map(ExpectedError::ifAdded).toArray(double[][]::new);
            return IntStream.range(0, sites.size())
                .mapToDouble(site -> joint.applyAsDouble(i -> each[i][site]))
                .toArray();
          }

          @Override
          public void add(int site) {
            errors.forEach(error -> error.add(site));
          }

          @Override
          public void remove(int site) {
            errors.forEach(error -> error.remove(site));
          }
        });
  }

  /** That of the first quantity. */
  @Override
  public Optional<SensorLaw> law(Block block, List<Site> sites) {
    return parts.get(0).law(block, sites);
  }

  @Override
  public Optional<Model> smoothed() {
    return Optional.of(
        new SeveralQuantities(
            parts.stream().map(part -> part.with(RecordsModel.Use.SEARCH)).toList(),
            shares,
            least));
  }

  @Override
  public Optional<Outlook> outlook() {
    return Optional.of(
        new RecordsOutlook(parts.get(0).with(RecordsModel.Use.FUTURE), Optional.of(this)));
  }

  @Override
  public Map<String, Object> describe() {
    Map<String, Object> each = new LinkedHashMap<>();
    parts.forEach(part -> each.put(part.name(), part.estimate().facts()));
    return Map.of("quantities", each);
  }

  @Override
  public List<String> notes() {
    return parts.get(0).notes();
  }

  @Override
  public List<String> warnings() {
    return parts.get(0).warnings();
  }

  /** The geometric mean of the quantities' least errors, over that of one. */
  private double factor(int part, int sensors) {
    return Math.exp(
            IntStream.range(0, parts.size())
                .mapToDouble(i -> shares.get(i) * Math.log(least.get(i).with(sensors)))
                .sum())
        / least.get(part).with(sensors);
  }

  private Field scaled(Field field, int part) {
    return new Field() {
      @Override
      public Observation observe(List<Site> sites) {
        return new Scaled(field.observe(sites), factor(part, sites.size()));
      }

      @Override
      public Field weighted(double[] weights) {
        return scaled(field.weighted(weights), part);
      }
    };
  }

  /** An observation whose RMSE is multiplied by a factor. */
  private record Scaled(Observation plain, double factor) implements Observation {
    @Override
    public BlockReadings readings() {
      return plain.readings();
    }

    @Override
    public BlockReadings training() {
      return plain.training();
    }

    @Override
    public BlockReadings targets() {
      return plain.targets();
    }

    @Override
    public Predictor predictor() {
      return plain.predictor();
    }

    @Override
    public double[] meanSquaredErrors(double[][] values) {
      return Arrays.stream(plain.meanSquaredErrors(values))
          .map(error -> factor * factor * error)
          .toArray();
    }

    @Override
    public Optional<Observation> withGaps() {
      return plain.withGaps().map(wider -> new Scaled(wider, factor));
    }
  }
}
