package org.outpost.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.json.PackageVersion;
import com.google.common.base.Ascii;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outpost.api.AnomalyDetector;
import org.outpost.api.Plugin;
import org.outpost.api.readings.Training;
import org.outpost.cleaner.PriorMean;
import org.outpost.cli.Cli;
import org.outpost.outside.Bundler;
import org.outpost.outside.Ceiling;
import org.outpost.outside.Fault;
import org.outpost.outside.Undo;
import org.outpost.plugin.Kind;
import org.outpost.plugin.Plugins;

/** What is in a jar, and what may be wrong with it. */
class JarLoadingTest {
  @TempDir Path folder;

  private Cli.Run plugins(Jar jar) {
    return plugins(jar.write(folder.resolve("mine.jar")));
  }

  private Cli.Run plugins(Path path) {
    return new Cli(folder).run("plugins", "--plugins", path);
  }

  private Cli.Run design(Jar jar) throws IOException {
    Path experiment = Files.writeString(folder.resolve("e.yaml"), OutsidePluginsTest.EXPERIMENT);
    return new Cli(folder)
        .run("design", experiment, "--plugins", jar.write(folder.resolve("mine.jar")));
  }

  @Test
  void aJarUsesItsOwnLibrariesAndOursWhereItHasNone() {
    String ours = PackageVersion.VERSION.toString();
    String older = "1" + ours.substring(1);
    Jar jar = new Jar().list(Kind.CLEANER, Bundler.class);
    assertThat(plugins(jar).ok().out()).contains("jackson-" + ours + "-guava-shared-math-shared");

    jar.bundleLibrary(JsonFactory.class)
        .edit(PackageVersion.class, bytes -> bytes.replace(ours, older))
        .bundle(Ascii.class)
        .bundle(CombinatoricsUtils.class);
    // Our YAML and CSV modules list JsonFactory services too, which would not fit the jar's copy.
    assertThat(plugins(jar).ok().out())
        .contains("jackson-" + older + "-guava-own-math-own-services-1");
  }

  @Test
  void aBundledCopyOfOutpostIsIgnored() throws IOException {
    Jar jar =
        Jar.ofSix()
            .bundle(Plugin.class)
            .bundle(AnomalyDetector.Provider.class)
            .bundle(Training.class)
            .bundle(PriorMean.class)
            .list(Kind.CLEANER, PriorMean.class)
            .list(Kind.CLEANER, "org.outpost.cleaner.OfAnotherVersion");
    assertThat(design(jar).result().at("/metrics/sensitivity/value").asDouble()).isEqualTo(1);
  }

  @Test
  void aPluginMayLiveBelowOrgOutpost() {
    Jar jar = new Jar().list(Kind.CLEANER, Undo.class);
    Path file = jar.movedTo("org.outpost.contrib").write(folder.resolve("mine.jar"));
    assertThat(new Cli(folder).run("plugins", "undo", "--plugins", file).ok().out())
        .contains("mine.jar");
  }

  @Test
  void aFolderMayHoldCopiesSourcesAndOtherFiles() throws IOException {
    Path jar = Jar.ofSix().write(folder.resolve("jars/six.JAR"));
    Files.copy(jar, jar.resolveSibling("six copy.jar"));
    for (String name : List.of("._six.jar", "six-sources.jar", "six-javadoc.jar", "README.md")) {
      Files.writeString(jar.resolveSibling(name), "no plugin");
    }
    assertThat(plugins(jar.getParent()).ok().out()).containsOnlyOnce("ceiling");
    assertThat(plugins(folder.resolve("target")).refusal()).contains("target: there is no jar");
  }

  @Test
  void aDuplicateIdNamesBothSources() {
    Jar.ofSix().manifest("Implementation-Version: 1").write(folder.resolve("jars/old.jar"));
    Jar.ofSix().manifest("Implementation-Version: 2").write(folder.resolve("jars/new.jar"));
    assertThat(plugins(folder.resolve("jars")).refusal())
        .contains("the model 'shelf' is defined twice", "old.jar", "new.jar");

    Jar none =
        new Jar()
            .list(Kind.CLEANER, Undo.class)
            .edit(Undo.class, bytes -> bytes.replace("undo", "none"));
    assertThat(plugins(none).refusal())
        .contains("the cleaner 'none' is defined twice", "Outpost itself", "mine.jar");
  }

  @Test
  void aBrokenJarIsNamed() throws IOException {
    Path jar = Jar.ofSix().write(folder.resolve("cut.jar"));
    byte[] bytes = Files.readAllBytes(jar);
    Files.write(jar, Arrays.copyOf(bytes, bytes.length / 2));
    assertThat(plugins(jar).refusal()).contains("cut.jar: this is no jar, or a broken one");
    assertThat(plugins(Jar.ofSix().edit(Undo.class, text -> text.substring(0, 99))).refusal())
        .contains("mine.jar: org.example.outside.Undo cannot be loaded", "The jar is broken");
    assertThat(plugins(new Jar()).refusal())
        .contains(
            "mine.jar: this jar lists no plugin",
            "META-INF/services/org.outpost.api.AnomalyDetector$Provider");
  }

  @ParameterizedTest
  @CsvSource({
    "Absent, is not in the jar",
    "Ceiling, listed as org.outpost.api.Cleaner.Provider",
    "Unmakeable$Throwing, no licence file (at Unmakeable.java:",
    "Unmakeable$Hidden, a public constructor",
    "Unmakeable$Nameless, has the id"
  })
  void aProviderThatCannotBeMadeIsNamed(String name, String cause) {
    assertThat(plugins(new Jar().list(Kind.CLEANER, "org.example.outside." + name)).refusal())
        .contains("mine.jar", name, cause);
  }

  @Test
  void aMissingLibraryIsNamed() {
    assertThat(plugins(Jar.ofSix().remove(Fault.class)).refusal())
        .contains("mine.jar", "outside/Fault", "Bundle the library");
  }

  @Test
  void aNewerJavaIsNamed() {
    int next = Runtime.version().feature() + 1;
    Jar jar =
        Jar.ofSix()
            .edit(
                Undo.class,
                bytes -> bytes.substring(0, 7) + (char) (44 + next) + bytes.substring(8));
    assertThat(plugins(jar).refusal())
        .contains("mine.jar", "a newer Java, " + next + ", and this is Java " + (next - 1));
  }

  @Test
  void aNewerApiIsNamedWhetherOrNotTheJarSaysSo() throws IOException {
    plugins(Jar.ofSix().manifest("Outpost-Api: " + Plugins.API_LEVEL)).ok();
    assertThat(plugins(Jar.ofSix().manifest("Outpost-Api: " + (Plugins.API_LEVEL + 1))).refusal())
        .contains("mine.jar: it was built for a newer API");
    assertThat(plugins(Jar.ofSix().manifest("Outpost-Api: new")).refusal())
        .contains("Write a whole number");

    Jar newType =
        Jar.ofSix()
            .edit(Undo.class, bytes -> bytes.replace("Cleaner$Provider", "Cleaner$Supplier"));
    assertThat(plugins(newType).refusal()).contains("Cleaner$Supplier", "newer, API of Outpost");

    Cli.Run newMethod =
        design(Jar.ofSix().edit(Ceiling.class, bytes -> bytes.replace("medians", "modes__")));
    assertThat(newMethod.status()).isEqualTo(1);
    assertThat(newMethod.err()).contains("'ceiling'", "Training.modes__", "newer, API of Outpost");
  }
}
