package org.outpost.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outpost.api.InputException;
import org.outpost.api.readings.Quantiles;
import org.outpost.api.settings.SettingException;
import org.outpost.api.space.Site;
import org.outpost.detection.Detection;
import org.outpost.detection.DetectionKeys;
import org.outpost.detection.DetectionResult;
import org.outpost.engine.Survey;
import org.outpost.experiment.Evaluation;
import org.outpost.experiment.Runner;
import org.outpost.result.DesignRun;

class ArchitectureTest {
  private static final String API = "org.outpost.api..";
  private static final String GAUSSIAN = "org.outpost.api.gaussian..";
  private static final String KIT = "org.outpost.api.contract..";
  private static final String CLI = "org.outpost.cli..";
  private static final String LIBRARY = "org.outpost.run..";
  private static final String[][] WORKFLOWS = {
    {"org.outpost.fit..", "org.outpost.reml.."},
    {"org.outpost.detection.."},
    {"org.outpost.study.."},
    {"org.outpost.backtest.."},
    {"org.outpost.predict.."},
    {"org.outpost.design.."}
  };

  private static final DescribedPredicate<JavaClass> DETECT =
      JavaClass.Predicates.belongToAnyOf(
          Detection.class, DetectionKeys.class, DetectionResult.class);
  private static final String GEODATA = "org.outpost.geodata..";
  private static final String[] READERS = {
    "org.outpost.spatial..", "org.outpost.records..", "org.outpost.river..", "org.outpost.replay.."
  };
  private static final String[] OTHER_PLUGINS = {
    "org.outpost.detectors..",
    "org.outpost.bridge..",
    "org.outpost.optimisers..",
    "org.outpost.anomaly..",
    "org.outpost.cleaner..",
    "org.outpost.utility..",
    "org.outpost.measure.."
  };
  private static final String[] PLUGINS =
      Stream.concat(Stream.of(READERS), Stream.of(OTHER_PLUGINS)).toArray(String[]::new);

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(
              place -> !place.contains("/test-classes/") && !place.contains("-tests.jar"))
          .importPackages("org.outpost");

  @Test
  void aBuiltInHasNoPrivateDoor() {
    for (String model : READERS) {
      seesOnly(model, API, GEODATA);
    }
    for (String plugin : OTHER_PLUGINS) {
      seesOnly(plugin, API);
      never(resideInAPackage(plugin), resideInAPackage(GAUSSIAN));
    }
    never(resideInAnyPackage(PLUGINS), resideInAPackage(KIT));
  }

  @Test
  void nothingNamesAPlugin() {
    never(not(resideInAnyPackage(PLUGINS)), resideInAnyPackage(PLUGINS));
  }

  @Test
  void arrowsPointFromTheCommandsToTheCore() {
    never(not(resideInAPackage(CLI)), resideInAPackage(CLI));
    DescribedPredicate<JavaClass> upper = resideInAnyPackage(CLI, LIBRARY);
    for (String[] workflow : WORKFLOWS) {
      upper = upper.or(resideInAnyPackage(workflow));
    }
    never(not(upper), upper);
  }

  @Test
  void noWorkflowKnowsAnother() {
    for (String[] workflow : WORKFLOWS) {
      DescribedPredicate<JavaClass> inside = resideInAnyPackage(workflow);
      // A study of labelled records runs detect, by its front door.
      never(not(inside.or(resideInAnyPackage(CLI, LIBRARY))), inside.and(not(DETECT)));
    }
  }

  @Test
  void geodataKnowsNothingOfExperiments() {
    never(
        resideInAPackage(GEODATA),
        resideInAPackage("org.outpost..")
            .and(not(resideInAPackage(GEODATA)))
            .and(not(equivalentTo(InputException.class)))
            .and(not(equivalentTo(SettingException.class)))
            .and(not(equivalentTo(Quantiles.class)))
            .and(not(equivalentTo(Site.class))));
  }

  @Test
  void theApiStandsOnItsOwn() {
    seesOnly(API, GEODATA);
    DescribedPredicate<JavaClass> small =
        resideInAPackage(API).and(not(resideInAnyPackage(GAUSSIAN, KIT)));
    never(small, not(small.or(resideInAnyPackage("java..", "org.jspecify..", ""))));
    never(
        resideInAnyPackage(API, "org.outpost.engine.."),
        resideInAnyPackage("com.google..", "com.fasterxml..", "org.ojalgo.."));
  }

  @Test
  void theCommandLineReadsNoReadingsAndScoresNoDesign() {
    never(
        resideInAPackage(CLI),
        resideInAnyPackage("org.outpost.geodata.recording..", "org.outpost.reml.."));
    never(
        resideInAPackage(CLI),
        JavaClass.Predicates.belongToAnyOf(
            DesignRun.class, Runner.class, Survey.class, Evaluation.class));
  }

  @Test
  void onlyTheWiringKnowsGuice() {
    classes()
        .that()
        .resideOutsideOfPackage("org.outpost.experiment..")
        .should()
        .onlyDependOnClassesThat(not(resideInAPackage("com.google.inject..")))
        .check(SOURCE);
  }

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("org.outpost.(*)..")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage(GAUSSIAN), resideInAPackage(GEODATA))
        .check(SOURCE);
  }

  @Test
  void thereIsNoStaticMutableState() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(SOURCE);
  }

  private static void seesOnly(String own, String... others) {
    never(
        resideInAPackage(own),
        resideInAPackage("org.outpost..")
            .and(not(resideInAPackage(own)))
            .and(not(resideInAnyPackage(others))));
  }

  private static void never(DescribedPredicate<JavaClass> from, DescribedPredicate<JavaClass> to) {
    noClasses().that(from).should().dependOnClassesThat(to).check(SOURCE);
  }
}
