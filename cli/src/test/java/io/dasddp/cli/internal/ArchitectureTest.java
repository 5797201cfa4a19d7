package io.dasddp.cli.internal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.dasddp.core.Dasddp;
import io.dasddp.core.spi.Catalog;
import java.util.Collections;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The boundaries between modules, checked on their compiled classes. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("io.dasddp");

  @ParameterizedTest
  @CsvSource({
    "api, api",
    "io, api",
    "core, api io",
    "plugins, api",
    "solver.highs, api",
    "solver.scip, api",
    "solver.cplex, api",
    "interdiction, api io",
    "formats, api io",
    "tck, api core",
    "cli, api io core interdiction formats tck"
  })
  void aModuleUsesOnlyThoseBelowIt(String module, String below) {
    String[] allowed =
        Stream.of((module + " " + below).split(" "))
            .map(ArchitectureTest::packages)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(packages(module))
        .should()
        .dependOnClassesThat(resideInAPackage("io.dasddp..").and(resideOutsideOfPackages(allowed)))
        .check(PRODUCT);
  }

  @Test
  void theApiNeedsOnlyTheJdkAndJSpecify() {
    classes()
        .that()
        .resideInAPackage(packages("api"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages("api"), "java..", "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheApiTheEntryPointAndTheContractsAreNotInternal() {
    classes()
        .that()
        .resideOutsideOfPackages(
            "..internal..", "..spi..", packages("io"), packages("api"), "io.dasddp.tck")
        .and()
        .arePublic()
        .should()
        .be(Dasddp.class)
        .check(PRODUCT);
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    assertThat(
            PRODUCT.stream()
                .filter(
                    type ->
                        !type.getName().contains(".internal.")
                            && type.getModifiers().contains(PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(
                    member ->
                        !Collections.disjoint(member.getModifiers(), Set.of(PUBLIC, PROTECTED)))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
        .isNotEmpty()
        .noneMatch(type -> type.getName().contains(".internal."));
  }

  @Test
  void oneClassDiscoversPlugins() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Catalog.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ServiceLoader.class)
        .check(PRODUCT);
  }

  @Test
  void packagesAreFreeOfCycles() {
    slices().matching("io.dasddp.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  private static String packages(String module) {
    return "io.dasddp." + module + "..";
  }
}
