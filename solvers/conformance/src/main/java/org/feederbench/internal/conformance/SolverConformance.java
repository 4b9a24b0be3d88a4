package org.feederbench.internal.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.checks.CheckResult;
import org.feederbench.internal.checks.Conformance;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The suite that every backend's tests extend: the conformance checks, and two in a new JVM. */
public abstract class SolverConformance {
  /** The backend under test, without bridges. */
  protected abstract Solver backend();

  @BeforeEach
  void needsTheBackend() {
    Availability.require(backend());
  }

  /** Our own backends pass even the checks that others may miss. */
  @TestFactory
  Stream<DynamicTest> passesTheChecks() {
    return Conformance.run(backend(), SolveOptions.DEFAULT).stream()
        .map(
            result ->
                DynamicTest.dynamicTest(
                    result.name(),
                    () ->
                        assertThat(result.verdict())
                            .as(result.reason())
                            .isEqualTo(CheckResult.Verdict.PASSED)));
  }

  @Test
  void isFoundByItsName() {
    assertThat(Backends.named(backend().name()).version())
        .isEqualTo(backend().version())
        .isNotBlank();
  }

  @Test
  void printsOnlyWhenAsked() throws IOException, InterruptedException {
    assertThat(ForkedSolve.run(backend(), "once")).isEmpty();
    assertThat(ForkedSolve.run(backend(), "once", verboseOption())).isNotEmpty();
  }

  /** The native option that makes the backend print its log when it is 1. */
  protected String verboseOption() {
    return "verbose";
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void leaksNoNativeMemory() throws IOException, InterruptedException {
    // The smallest workspace of any library for this problem is several times the limit.
    assertThat(Long.parseLong(ForkedSolve.run(backend(), "memory")))
        .as("bytes of growth per solve")
        .isLessThan(1_000);
  }
}
