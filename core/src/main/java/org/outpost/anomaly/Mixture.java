package org.outpost.anomaly;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outpost.api.AnomalyGenerator;
import org.outpost.api.InputException;
import org.outpost.api.Setup;
import org.outpost.api.readings.Contamination;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Nested;
import org.outpost.api.settings.SettingException;

/** y becomes gₙ(… g₂(g₁(y))), where each generator g is a kind with random numbers of its own. */
@AutoService(AnomalyGenerator.Provider.class)
@Doc(
    "Applies several generators in turn, independently of each other. Results give scores for each"
        + " under its id.")
@Cite(value = Episodes.SOURCE, doi = Episodes.DOI)
public final class Mixture implements AnomalyGenerator.Provider<Mixture.Settings> {
  /** The keys of {@code mixture}. */
  public record Settings(
      @Doc("The generators, in the order in which they act") List<Nested<AnomalyGenerator>> faults,
      @Doc(Contamination.RISK) @Nullable String risk) {
    /** Refuses an empty list. */
    public Settings {
      if (faults.isEmpty()) {
        throw new SettingException("faults", "name at least one generator, as in [spike, dropout]");
      }
    }
  }

  @Override
  public String id() {
    return "mixture";
  }

  @Override
  public AnomalyGenerator create(Settings settings) {
    List<String> names = new ArrayList<>();
    for (Nested<AnomalyGenerator> fault : settings.faults()) {
      String name = fault.id();
      for (int number = 2; names.contains(name); number++) {
        name = fault.id() + "-" + number;
      }
      names.add(name);
    }
    return new InTurn(
        List.copyOf(names), settings.faults().stream().map(Nested::step).toList(), settings.risk());
  }

  private record InTurn(List<String> names, List<AnomalyGenerator> parts, @Nullable String risk)
      implements AnomalyGenerator {
    @Override
    public void contaminate(Contamination whole) {
      Contamination sensor = whole.withRisk(risk);
      for (int i = 0; i < parts.size(); i++) {
        try {
          parts.get(i).contaminate(sensor.kind(names.get(i)));
        } catch (SettingException e) {
          throw within(i, e);
        } catch (InputException e) {
          throw e;
        } catch (RuntimeException | LinkageError e) {
          throw new IllegalStateException("its part '" + names.get(i) + "' threw " + e, e);
        }
      }
    }

    @Override
    public void check(Setup setup) {
      for (int i = 0; i < parts.size(); i++) {
        try {
          parts.get(i).check(setup);
        } catch (SettingException e) {
          throw within(i, e);
        }
      }
    }

    private static SettingException within(int part, SettingException refusal) {
      return new SettingException(
          "faults." + part + (refusal.key().isEmpty() ? "" : "." + refusal.key()),
          String.valueOf(refusal.getMessage()));
    }
  }
}
