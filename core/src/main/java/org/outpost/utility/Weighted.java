package org.outpost.utility;

import com.google.auto.service.AutoService;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.outpost.api.Setup;
import org.outpost.api.Utility;
import org.outpost.api.score.Confusion;
import org.outpost.api.score.Metric;
import org.outpost.api.score.Outcome;
import org.outpost.api.score.ScoredBlock;
import org.outpost.api.score.Sums;
import org.outpost.api.settings.Cite;
import org.outpost.api.settings.Doc;
import org.outpost.api.settings.Nested;
import org.outpost.api.settings.SettingException;

/** The sum of w(i) U(i) over some utilities U(i). */
@AutoService(Utility.Provider.class)
@Doc(
    "A weighted sum of other utilities. Their scales differ, so look at each one's value before you"
        + " choose the weights.")
@Cite(
    value = "Chaloner and Verdinelli (1995), Bayesian experimental design: a review",
    doi = "10.1214/ss/1177009939")
public final class Weighted implements Utility.Provider<Weighted.Settings> {
  /** The keys of this utility. */
  public record Settings(
      @Doc("The utilities, each with its own settings") List<Nested<Utility>> utilities,
      @Doc("A weight for each; by default all are 1") @Nullable List<Double> weights) {
    public Settings {
      if (utilities.isEmpty() || (weights != null && weights.size() != utilities.size())) {
        throw new SettingException("utilities", "name at least one, and give as many weights");
      }
    }
  }

  @Override
  public String id() {
    return "weighted";
  }

  @Override
  public Utility create(Settings settings) {
    return new Blend(
        settings.utilities(),
        Objects.requireNonNullElse(
            settings.weights(), Collections.nCopies(settings.utilities().size(), 1.0)));
  }

  private record Blend(List<Nested<Utility>> parts, List<Double> weights) implements Utility {
    @Override
    public void check(Setup setup) {
      parts.forEach(part -> part.step().check(setup));
    }

    @Override
    public Set<Metric> metrics() {
      return parts.stream()
          .flatMap(part -> part.step().metrics().stream())
          .collect(Collectors.toSet());
    }

    @Override
    public boolean gathers() {
      return parts.stream().anyMatch(part -> part.step().gathers());
    }

    @Override
    public boolean readsScores() {
      return parts.stream().anyMatch(part -> part.step().readsScores());
    }

    @Override
    public void gather(ScoredBlock block, Sums sums) {
      for (int i = 0; i < parts.size(); i++) {
        String prefix = prefix(i);
        parts
            .get(i)
            .step()
            .gather(block, (name, index, value) -> sums.add(within(prefix, name), index, value));
      }
    }

    @Override
    public double value(Outcome outcome) {
      return IntStream.range(0, parts.size())
          .mapToDouble(
              i -> weights.get(i) * parts.get(i).step().value(new Share(outcome, prefix(i))))
          .sum();
    }

    private String prefix(int part) {
      return (part + 1) + "." + parts.get(part).id() + ".";
    }
  }

  /** A sum that the results leave out stays so. */
  private static String within(String prefix, String name) {
    return (name.startsWith("_") ? "_" : "") + prefix + name;
  }

  /** The outcome as one part sees it. */
  private record Share(Outcome whole, String prefix) implements Outcome {
    @Override
    public OptionalDouble find(Metric metric) {
      return whole.find(metric);
    }

    @Override
    public Confusion confusion() {
      return whole.confusion();
    }

    @Override
    public double[] means(String name) {
      return whole.means(within(prefix, name));
    }
  }
}
