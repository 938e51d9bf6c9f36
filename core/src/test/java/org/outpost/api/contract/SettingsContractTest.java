package org.outpost.api.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.outpost.api.contract.Offers.assertBreaks;

import org.junit.jupiter.api.Test;
import org.outpost.api.Cleaner;
import org.outpost.api.Plugin;
import org.outpost.api.settings.Default;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Positive;

class SettingsContractTest {
  record Needed(@Doc("A limit") @Positive double limit, @Doc("A count") @Default("3") int count) {}

  record Undocumented(@Default("1") double limit) {}

  record BadDefault(@Doc("A limit") @Default("-1") @Positive double limit) {}

  record BadType(@Doc("Limits") double[] limits) {}

  record Reserved(@Doc("A sort") @Default("a") String type) {}

  private abstract static class Idle<S extends Record> implements Cleaner.Provider<S> {
    S received;

    @Override
    public String id() {
      return "idle";
    }

    @Override
    public Cleaner create(S settings) {
      received = settings;
      return cleaning -> {};
    }
  }

  @Test
  void givesThePluginItsSettingsWithTheDefaults() {
    Idle<Needed> plugin = new Idle<>() {};
    Contract.of(plugin).withSettings("{limit: 2.5}").verify();
    assertThat(plugin.received).isEqualTo(new Needed(2.5, 3));
  }

  @Test
  void catchesSettingsThatAnExperimentWouldRefuse() {
    Contract contract = Contract.of(new Idle<Needed>() {});
    assertBreaks(contract, "settings", "limit: this key is missing");
    assertBreaks(contract.withSettings("{limit: 0}"), "settings", "above 0");
    assertBreaks(contract.withSettings("{limit: 1, cuont: 2}"), "settings", "unknown key");
  }

  @Test
  void catchesFaultsOfTheRecord() {
    assertBreaks(Contract.of(new Idle<Undocumented>() {}), "settings", "'limit' has no @Doc");
    assertBreaks(
        Contract.of(new Idle<BadDefault>() {}).withSettings("{limit: 1}"), "settings", "@Default");
    assertBreaks(Contract.of(new Idle<BadType>() {}), "settings", "which a file cannot give");
    assertBreaks(Contract.of(new Idle<Reserved>() {}), "settings", "rename this setting");
  }

  @Test
  void catchesAnIdThatCannotBeWritten() {
    Idle<Plugin.NoSettings> spaced =
        new Idle<>() {
          @Override
          public String id() {
            return "my cleaner";
          }
        };
    assertBreaks(Contract.of(spaced), "settings", "has the id 'my cleaner'");
  }
}
