package org.feederbench.internal.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.feederbench.ir.ResidualChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way; docs/development.md draws it. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.feederbench");

  private static String[] packages(String modules) {
    return Stream.of(modules.split(" "))
        .flatMap(
            name ->
                Stream.of(
                    "org.feederbench." + name + "..", "org.feederbench.internal." + name + ".."))
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "feeders, feeders",
    "ir, ir",
    "mpc, feeders ir",
    "bridges, ir",
    "conic, ir",
    "natives, ir conic",
    "ipm, ir conic",
    "ecos, ir conic natives",
    "scs, ir conic natives",
    "qoco, ir conic natives",
    "ojalgo, ir",
    "ortools, ir",
    "gurobi, ir",
    "benchmarks, feeders ir mpc bridges",
    "results, feeders ir mpc benchmarks",
    "cli, feeders ir mpc bridges benchmarks results"
  })
  void aModuleKnowsOnly(String module, String known) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(module))
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("org.feederbench..")
                .and(not(resideInAnyPackage(packages(module + " " + known)))))
        .check(CLASSES);
  }

  @Test
  void theCheckerSharesNoCodeWithABackend() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("ir bridges conformance mpc benchmarks cli"))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ResidualChecker.class)
        .check(CLASSES);
  }
}
