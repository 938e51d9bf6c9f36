package org.outpost.api.readings;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Seed;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Site;

/** One sensor's readings in a block, while a generator contaminates them. */
public final class Contamination {
  /**
   * What a generator's key {@code risk} means. It goes to {@link #withRisk}.
   *
   * @since 0.3
   */
  public static final String RISK =
      "A covariate, or a column of the candidates, that multiplies the probability at each site";

  private final double risk;
  private final int times;
  private final double[] values;
  private final BitSet anomalous;
  private final BitSet missing;
  private final Map<String, BitSet> changed;
  private final Map<String, BitSet> dropped;
  private final Seed block;
  private final int sensor;
  private final RandomGenerator random;
  private final @Nullable String kind;
  private final Supplier<Site> site;
  private final Function<String, OptionalDouble> covariates;

  /** Starts from the true values of the sensor with the given index, in the block of that seed. */
  public Contamination(Series truth, Seed block, int sensor) {
    this(truth, block, sensor, () -> Site.at(0, 0), name -> OptionalDouble.empty());
  }

  /**
   * The same for a sensor whose site and covariates are known. They are asked for only if the
   * generator does so.
   *
   * @since 0.3
   */
  public Contamination(
      Series truth,
      Seed block,
      int sensor,
      Supplier<Site> site,
      Function<String, OptionalDouble> covariates) {
    this.risk = 1;
    this.site = site;
    this.covariates = covariates;
    this.times = truth.times();
    this.values = truth.values().clone();
    this.anomalous = new BitSet(values.length);
    this.missing = (BitSet) truth.missing().clone();
    this.changed = new LinkedHashMap<>();
    this.dropped = new LinkedHashMap<>();
    this.block = block;
    this.sensor = sensor;
    this.random = block.child(sensor).generator();
    this.kind = null;
  }

  private Contamination(
      Contamination whole, Seed block, RandomGenerator random, @Nullable String kind, double risk) {
    this.site = whole.site;
    this.covariates = whole.covariates;
    this.times = whole.times;
    this.values = whole.values;
    this.anomalous = whole.anomalous;
    this.missing = whole.missing;
    this.changed = whole.changed;
    this.dropped = whole.dropped;
    this.sensor = whole.sensor;
    this.block = block;
    this.random = random;
    this.kind = kind;
    this.risk = risk;
  }

  /** The number of draws. */
  public int draws() {
    return values.length / times;
  }

  /** The number of readings in each draw. */
  public int times() {
    return times;
  }

  /**
   * Where the sensor stands.
   *
   * @since 0.3
   */
  public Site site() {
    return site.get();
  }

  /**
   * The site's number of this name: from its row among the experiment's candidates or fixed
   * sensors, or else the model's covariate there. It is empty if neither has one.
   *
   * @since 0.3
   */
  public OptionalDouble covariate(String name) {
    return covariates.apply(name);
  }

  /**
   * The factor by which to multiply the rate of this sensor's faults. It is 1 until {@link
   * #withRisk} changes it.
   *
   * @since 0.3
   */
  public double risk() {
    return risk;
  }

  /**
   * The same readings, with the {@link #risk} multiplied by the covariate of this name, if one is
   * given.
   *
   * @throws SettingException at the key {@code risk}, if the site has no such number or a negative
   *     one
   * @since 0.3
   */
  public Contamination withRisk(@Nullable String name) {
    double factor = name == null ? 1 : covariate(name).orElse(Double.NaN);
    if (factor >= 0) {
      return factor == 1 ? this : new Contamination(this, block, random, kind, risk * factor);
    }
    String where =
        "the site "
            + site()
                .id()
                .map(id -> "'" + id + "'")
                .orElse("at (" + site().x() + ", " + site().y() + ")");
    throw new SettingException(
        "risk",
        Double.isNaN(factor)
            ? "%s has no number for '%s'. Add that column to the files of the candidates and the fixed sensors, or give the model such a covariate"
                .formatted(where, name)
            : "'%s' is %s at %s, but it multiplies a rate. Give 0 or more, with 1 for a usual site"
                .formatted(name, factor, where));
  }

  /** This sensor's own random numbers. They stay the same when the sensor moves. */
  public RandomGenerator random() {
    return random;
  }

  /** A seed that all the block's sensors share, for faults that strike several at once. */
  public Seed sharedSeed() {
    return block.child("shared");
  }

  /** A reading as it stands; for a missing one, as it stood when it was dropped. */
  public double get(int draw, int time) {
    return values[index(draw, time)];
  }

  /** Replaces a reading, and so marks it as anomalous. A missing reading stays missing. */
  public void set(int draw, int time, double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a reading cannot be " + value);
    }
    int index = index(draw, time);
    if (!missing.get(index)) {
      values[index] = value;
      anomalous.set(index);
      note(changed, index);
    }
  }

  /** Loses a reading. It is then neither normal nor anomalous, and predictions do without it. */
  public void drop(int draw, int time) {
    int index = Objects.checkIndex(index(draw, time), values.length);
    missing.set(index);
    anomalous.clear(index);
    note(dropped, index);
  }

  /**
   * The same readings as one kind of fault sees them. What is done through the result is also
   * scored under that name. Its random numbers follow from the name, so adding or removing one kind
   * leaves the others as they were; ask once for each name.
   */
  public Contamination kind(String name) {
    Seed own = block.child("kind").child(name);
    Contamination part =
        new Contamination(
            this,
            own,
            own.child(sensor).generator(),
            kind == null ? name : kind + "/" + name,
            risk);
    changed.computeIfAbsent(Objects.requireNonNull(part.kind), key -> new BitSet(0));
    dropped.computeIfAbsent(part.kind, key -> new BitSet(0));
    return part;
  }

  /** The names of the kinds, in the order of their first use. A kind within another is "a/b". */
  public List<String> kinds() {
    return List.copyOf(changed.keySet());
  }

  /** The readings, once contamination is over. */
  public Series readings() {
    return new Series(times, values, missing);
  }

  /** Which readings were replaced and are not missing, indexed as {@link Series#values}. */
  public BitSet anomalous() {
    return anomalous;
  }

  /** Those of the {@link #anomalous()} readings that a kind, or one within it, replaced. */
  public BitSet anomalous(String kind) {
    BitSet readings = gather(changed, kind);
    readings.andNot(missing);
    return readings;
  }

  /** The readings that a kind, or one within it, dropped. */
  public BitSet missing(String kind) {
    return gather(dropped, kind);
  }

  private static BitSet gather(Map<String, BitSet> byKind, String kind) {
    BitSet all = new BitSet();
    byKind.forEach(
        (name, readings) -> {
          if (name.equals(kind) || name.startsWith(kind + "/")) {
            all.or(readings);
          }
        });
    return all;
  }

  private void note(Map<String, BitSet> byKind, int index) {
    if (kind != null) {
      Objects.requireNonNull(byKind.get(kind)).set(index);
    }
  }

  private int index(int draw, int time) {
    return draw * times + Objects.checkIndex(time, times);
  }
}
