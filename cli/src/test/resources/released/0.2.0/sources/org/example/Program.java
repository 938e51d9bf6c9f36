package org.example;

import java.nio.file.Path;
import java.util.List;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.score.Metric;
import org.outpost.api.space.Site;
import org.outpost.run.Run;
import org.outpost.run.ScoredDesign;

/** Runs experiments from code, and prints their figures as a table. */
public final class Program {
  public static void main(String[] args) {
    System.out.print(figures(Path.of(args[0]), Path.of(args[1])));
  }

  public static String figures(Path inputs, Path jar) {
    Run six = Run.read(inputs.resolve("six.yaml")).set("seed", "9").threads(2);
    Run region = Run.read(inputs.resolve("region.yaml"));
    AnomalyDetector high =
        training ->
            (readings, flags) ->
                readings.forEach((time, sensor, value) -> flags.set(time, sensor, value > 2));
    ScoredDesign found = region.design();
    ScoredDesign mine = region.use("high", high).evaluate(found.sites());
    Run gated = region.with(new Gate()).set("detector", "gate");
    return "run,first_x,utility,se,rmse,mcc,gain\n"
        + row("six", six.withJars(jar).design(), null)
        + row("found", found, null)
        + row("object", mine, found)
        + row("provider", gated.evaluate(inputs.resolve("spread.csv")), found)
        + row("points", region.evaluate(List.of(Site.at(0, 0), Site.at(1, 0), Site.at(1, 1))), found);
  }

  private static String row(String name, ScoredDesign scored, ScoredDesign rival) {
    return "%s,%s,%s,%s,%s,%s,%s\n"
        .formatted(
            name,
            scored.sites().get(0).x(),
            scored.utility().value(),
            scored.utility().se(),
            scored.metric(Metric.RMSE).orElseThrow().value(),
            scored.confusion().mcc().orElseThrow(),
            rival == null ? "" : scored.utility().minus(rival.utility()).value());
  }
}
