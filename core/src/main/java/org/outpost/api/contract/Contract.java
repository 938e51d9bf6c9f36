package org.outpost.api.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.outpost.api.InputException;
import org.outpost.api.Plugin;
import org.outpost.api.Step;

/**
 * Runs a plugin on made-up data, and checks what Outpost relies on: its settings, the shapes of its
 * answers, that it leaves its inputs unchanged, and that its answers are the same every time and on
 * many threads at once. Call it from a test in any framework:
 *
 * <pre>{@code
 * Contract.of(new FarFromMedian()).withSettings("{threshold: 3}").verify();
 * }</pre>
 */
public final class Contract {
  private static final List<TrialSetup> USUAL =
      List.of(
          new TrialSetup(6, 1, 100, false, false),
          new TrialSetup(8, 50, 200, false, true),
          new TrialSetup(5, 24, 120, true, false));

  private final Plugin<?, ?> provider;
  private final String settings;
  private final List<TrialSetup> setups;

  private Contract(Plugin<?, ?> provider, String settings, List<TrialSetup> setups) {
    this.provider = provider;
    this.settings = settings;
    this.setups = setups;
  }

  /** The contract of a provider of any of the SPIs, with its default settings. */
  public static Contract of(Plugin<?, ?> provider) {
    return new Contract(provider, "{}", USUAL);
  }

  /** The same with these settings, in YAML as in an experiment, but without {@code type}. */
  public Contract withSettings(String yaml) {
    return new Contract(provider, yaml, setups);
  }

  /**
   * The same on data of this shape, for a plugin whose {@link Step#check} refuses the usual ones. A
   * model keeps its own number of times.
   */
  public Contract withShape(int sensors, int times, int trainingLength) {
    if (sensors < 1 || times < 1 || trainingLength < 2) {
      throw new IllegalArgumentException("give at least 1 sensor, 1 time and 2 training readings");
    }
    return new Contract(
        provider,
        settings,
        List.of(
            new TrialSetup(sensors, times, trainingLength, false, false),
            new TrialSetup(sensors, times, trainingLength, false, true)));
  }

  /**
   * Runs the checks, on each shape of data that the step accepts.
   *
   * @throws AssertionError at the first breach, with the rule and what was seen
   */
  public void verify() {
    List<Step> made = new ArrayList<>();
    try {
      Supplier<Step> maker = steps(provider);
      Supplier<Step> steps =
          () -> {
            made.add(maker.get());
            return made.get(made.size() - 1);
          };
      Step step = steps.get();
      Trial trial = Trial.of(step);
      new Repetition(trial, steps, accepted(step, trial)).verify();
    } catch (Breach e) {
      throw new AssertionError(name() + " breaks the rule on " + e.getMessage(), e.getCause());
    } catch (RuntimeException e) {
      throw new AssertionError(name() + " threw " + e, e);
    } finally {
      made.forEach(Step::release);
    }
  }

  private String name() {
    return "the plugin '" + provider.id() + "'";
  }

  private <S extends Record> Supplier<Step> steps(Plugin<S, ?> plugin) {
    SettingsReader reader =
        ServiceLoader.load(SettingsReader.class, Contract.class.getClassLoader())
            .findFirst()
            .orElseThrow();
    return () -> {
      try {
        Step step = plugin.create(reader.read(plugin, settings));
        Rule.SHAPES.require(step != null, "create() gave null");
        return step;
      } catch (InputException e) {
        throw new Breach(Rule.SETTINGS, String.valueOf(e.getMessage()), e);
      }
    };
  }

  private List<TrialSetup> accepted(Step step, Trial trial) {
    List<TrialSetup> accepted = new ArrayList<>();
    String reason = "";
    for (TrialSetup offered : setups) {
      TrialSetup setup = trial.fit(step, offered);
      try {
        step.check(setup);
        accepted.add(setup);
      } catch (InputException e) {
        reason = String.valueOf(e.getMessage());
      }
    }
    Rule.SETTINGS.require(
        !accepted.isEmpty(),
        "check() refuses every shape of data on offer (%s). Give one that it accepts with"
            + " withShape",
        reason);
    return accepted;
  }
}
