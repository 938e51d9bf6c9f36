package org.outpost.river;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outpost.api.Model;
import org.outpost.api.Seed;
import org.outpost.api.gaussian.Kernel;
import org.outpost.api.gaussian.Mean;
import org.outpost.api.gaussian.ParameterDraws;
import org.outpost.api.model.Block;
import org.outpost.api.settings.Prior;
import org.outpost.api.settings.SettingException;
import org.outpost.river.site.SiteKeys;
import org.outpost.river.source.NetworkKeys;

class RiverTest {
  private static final Prior ONE = Prior.fixed(1);

  @TempDir Path folder;

  private static Model model(
      River.PartKeys up, River.PartKeys down, River.PartKeys plane, ParameterDraws draws) {
    Mean mean = new Mean(null, Map.of());
    return new River()
        .create(
            new River.Settings(
                Keys.generated(30, 1),
                Keys.count(9),
                Keys.count(20),
                mean,
                up,
                down,
                plane,
                null,
                1,
                null,
                null,
                draws,
                null));
  }

  private static double krigingVariance(Model model) {
    Block block = new Block(new Models.Shape(4, 1, 5, false, true), 1, new Seed(1));
    return model
        .simulate(block)
        .observe(model.domain().candidates().subList(0, 4))
        .predictor()
        .variance()
        .orElseThrow();
  }

  private static void assertBlames(String key, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(SettingException.class, e -> assertThat(e.key()).isEqualTo(key));
  }

  @Test
  void itIsFoundAsAPluginAndDescribesItsNetwork() {
    assertThat(ServiceLoader.load(Model.Provider.class)).anyMatch(p -> p.id().equals("river"));
    Model model = model(Models.part(Kernel.LINEAR, 1, 5), null, null, null);
    assertThat(model.describe().get("network"))
        .asInstanceOf(MAP)
        .containsEntry("edges", 30)
        .containsEntry("outlets", 1)
        .containsKey("length");
  }

  @Test
  void aDecayOrATableOfDrawsGivesTheSameModelAsARange() throws IOException {
    double byRange =
        krigingVariance(model(Models.part(Kernel.EXPONENTIAL, 1, 6), null, null, null));
    River.PartKeys decay = new River.PartKeys(Kernel.EXPONENTIAL, ONE, null, Prior.fixed(0.5));
    Path table =
        Files.write(folder.resolve("draws.csv"), List.of("tail_up_variance,tail_up_range", "1,6"));

    assertThat(byRange).isStrictlyBetween(0.1, 1.0);
    assertThat(krigingVariance(model(decay, null, null, null))).isCloseTo(byRange, within(1e-12));
    assertThat(krigingVariance(model(null, null, null, new ParameterDraws(table, Map.of()))))
        .isCloseTo(byRange, within(1e-12));
  }

  @Test
  void invalidCovariancesAreRefusedAtTheirKey() {
    assertBlames("", () -> model(null, null, null, null));
    assertBlames(
        "tail_down.kernel", () -> model(null, Models.part(Kernel.GAUSSIAN, 1, 1), null, null));
    assertBlames(
        "euclidean.kernel", () -> model(null, null, Models.part(Kernel.LINEAR, 1, 1), null));
    assertBlames(
        "tail_up.range",
        () -> model(new River.PartKeys(Kernel.LINEAR, ONE, null, null), null, null, null));
    assertBlames(
        "tail_up.decay",
        () -> model(new River.PartKeys(Kernel.LINEAR, ONE, null, ONE), null, null, null));
    assertBlames(
        "tail_up.decay",
        () -> model(new River.PartKeys(Kernel.GAUSSIAN, ONE, ONE, ONE), null, null, null));
  }

  @Test
  void keysThatContradictEachOtherAreRefused() {
    assertBlames("", () -> new SiteKeys("sites", null, null, 5.0, null, null, null, null));
    assertBlames(
        "",
        () ->
            new NetworkKeys(
                null, null, null, null, null, null, null, null, null, null, null, null, null));
    assertBlames("weight", () -> Keys.of(folder).additive("a").weight("b").build());
    assertBlames("targets.layer", () -> Opened.of(Keys.generated(5, 1)).sites(Keys.layer("sites")));
    assertBlames("network", () -> Opened.of(Keys.of(folder)));
  }

  @Test
  void redrawnTrainingIsRefused() {
    Model model = model(Models.part(Kernel.LINEAR, 1, 5), null, null, null);
    assertThatThrownBy(() -> model.check(new Models.Shape(4, 1, 5, true, true)))
        .isInstanceOf(SettingException.class)
        .hasMessageContaining("redrawn");
  }
}
