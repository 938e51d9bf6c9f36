package org.outpost.api.contract;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.outpost.api.AnomalyDetector;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.Cleaner;
import org.outpost.api.Model;
import org.outpost.api.Optimiser;
import org.outpost.api.Plugin;
import org.outpost.api.Step;
import org.outpost.api.Utility;

/** Puts a step before the kit. */
final class Offers {
  private Offers() {}

  private abstract static class Offer<T extends Step> implements Plugin<Plugin.NoSettings, T> {
    private final T step;

    Offer(T step) {
      this.step = step;
    }

    @Override
    public String id() {
      return "offer";
    }

    @Override
    public T create(NoSettings settings) {
      return step;
    }
  }

  static Contract model(Model step) {
    final class Typed extends Offer<Model> implements Model.Provider<Plugin.NoSettings> {
      Typed() {
        super(step);
      }
    }
    return Contract.of(new Typed());
  }

  static Contract generator(AnomalyGenerator step) {
    final class Typed extends Offer<AnomalyGenerator>
        implements AnomalyGenerator.Provider<Plugin.NoSettings> {
      Typed() {
        super(step);
      }
    }
    return Contract.of(new Typed());
  }

  static Contract detector(AnomalyDetector step) {
    final class Typed extends Offer<AnomalyDetector>
        implements AnomalyDetector.Provider<Plugin.NoSettings> {
      Typed() {
        super(step);
      }
    }
    return Contract.of(new Typed());
  }

  static Contract cleaner(Cleaner step) {
    final class Typed extends Offer<Cleaner> implements Cleaner.Provider<Plugin.NoSettings> {
      Typed() {
        super(step);
      }
    }
    return Contract.of(new Typed());
  }

  static Contract utility(Utility step) {
    final class Typed extends Offer<Utility> implements Utility.Provider<Plugin.NoSettings> {
      Typed() {
        super(step);
      }
    }
    return Contract.of(new Typed());
  }

  static Contract optimiser(Optimiser step) {
    final class Typed extends Offer<Optimiser> implements Optimiser.Provider<Plugin.NoSettings> {
      Typed() {
        super(step);
      }
    }
    return Contract.of(new Typed());
  }

  static void assertBreaks(Contract contract, String rule, String seen) {
    assertThatThrownBy(contract::verify)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("breaks the rule on " + rule + ": ")
        .hasMessageContaining(seen);
  }
}
