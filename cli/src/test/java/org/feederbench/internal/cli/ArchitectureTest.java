package org.feederbench.internal.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.feederbench.ir.ProofChecker;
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
    "checks, ir bridges",
    "conic, ir",
    "natives, ir conic",
    "ipm, ir conic",
    "ecos, ir conic natives",
    "scs, ir conic natives",
    "qoco, ir conic natives",
    "external, ir conic",
    "ojalgo, ir",
    "ortools, ir",
    "gurobi, ir",
    "benchmarks, feeders ir mpc bridges",
    "results, feeders ir mpc benchmarks",
    "api, feeders ir mpc bridges benchmarks results",
    "cli, feeders ir mpc bridges checks benchmarks results api"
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
  void noPublicSignatureNamesATypeThatMayChange() {
    String[] published = {"org.feederbench.api", "org.feederbench.ir"};
    List<JavaType> types = new ArrayList<>();
    for (JavaClass type : CLASSES.that(resideInAnyPackage(published))) {
      if (type.getModifiers().contains(JavaModifier.PUBLIC)) {
        types.addAll(type.getInterfaces());
        type.getSuperclass().ifPresent(types::add);
        type.getFields().stream()
            .filter(ArchitectureTest::isVisible)
            .forEach(field -> types.add(field.getType()));
        for (JavaCodeUnit code : type.getCodeUnits()) {
          if (isVisible(code)) {
            types.add(code.getReturnType());
            types.addAll(code.getParameterTypes());
            types.addAll(code.getExceptionTypes());
          }
        }
      }
    }
    assertThat(
            types.stream()
                .flatMap(type -> type.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName)
                .distinct())
        .contains(published)
        .allMatch(name -> name.startsWith("java.") || List.of(published).contains(name));
  }

  private static boolean isVisible(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        || member.getModifiers().contains(JavaModifier.PROTECTED);
  }

  @Test
  void theCheckerSharesNoCodeWithABackend() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("ir bridges checks conformance mpc benchmarks cli"))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ResidualChecker.class, ProofChecker.class)
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(packages("conic natives ipm ecos scs qoco ojalgo ortools gurobi"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("ir.proof"))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage(packages("ir.proof"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages("ir.scaling"))
        .check(CLASSES);
  }
}
