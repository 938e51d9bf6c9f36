package org.outpost.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String API = "org.outpost.api..";
  private static final String GEODATA = "org.outpost.geodata..";
  private static final String[] MODELS = {"org.outpost.spatial..", "org.outpost.river.."};
  private static final String[] OTHER_PLUGINS = {
    "org.outpost.detectors..",
    "org.outpost.optimisers..",
    "org.outpost.anomaly..",
    "org.outpost.cleaner..",
    "org.outpost.utility.."
  };
  private static final String[] PLUGINS =
      Stream.concat(Stream.of(MODELS), Stream.of(OTHER_PLUGINS)).toArray(String[]::new);

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(
              place -> !place.contains("/test-classes/") && !place.contains("-tests.jar"))
          .importPackages("org.outpost");

  @Test
  void aBuiltInHasNoPrivateDoor() {
    for (String model : MODELS) {
      seesOnly(model, API, GEODATA);
    }
    for (String plugin : OTHER_PLUGINS) {
      seesOnly(plugin, API);
    }
  }

  @Test
  void nothingNamesAPlugin() {
    noClasses()
        .that()
        .resideOutsideOfPackages(PLUGINS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(PLUGINS)
        .check(SOURCE);
  }

  @Test
  void geodataKnowsNothingOfExperiments() {
    seesOnly(GEODATA);
  }

  @Test
  void theApiStandsOnItsOwn() {
    seesOnly(API, GEODATA);
    noClasses()
        .that()
        .resideInAnyPackage(API, "org.outpost.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google..", "jakarta..", "com.fasterxml..", "org.ojalgo..")
        .check(SOURCE);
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
    slices().matching("org.outpost.(*)..").should().beFreeOfCycles().check(SOURCE);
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
    noClasses()
        .that()
        .resideInAPackage(own)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.outpost..")
                .and(not(resideInAPackage(own)))
                .and(not(resideInAnyPackage(others))))
        .check(SOURCE);
  }
}
