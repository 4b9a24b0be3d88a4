package org.feederbench.internal.mpc.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.internal.feeders.generator.ScenarioGenerator;
import org.feederbench.internal.feeders.reader.FeederReader;
import org.feederbench.internal.feeders.reader.ScenarioReader;
import org.feederbench.internal.feeders.scenario.Scenario;
import org.feederbench.internal.ipm.forest.ForestSolver;
import org.feederbench.internal.ipm.forest.WarmStart;
import org.feederbench.internal.ir.Backend;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.internal.mpc.TestSolvers;
import org.feederbench.internal.mpc.solving.LoopListener;
import org.feederbench.internal.mpc.solving.Solvers;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Proof;
import org.feederbench.ir.ProofChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forest method by itself proves what closed loops ask of it, recovery's rounds included. */
class ForestProofsTest {
  /** Passes each problem on to {@code ipm}, and tries its continuous ones on the forest method. */
  private static final class Witness extends Backend {
    final List<String> unproven = new ArrayList<>();
    int problems;
    int givenUp;

    @Override
    public String name() {
      return "ipm";
    }

    @Override
    public String version() {
      return "";
    }

    @Override
    public Set<Feature> features() {
      return EnumSet.allOf(Feature.class);
    }

    @Override
    protected Solution solve(Problem problem, SolveOptions options, Deadline deadline) {
      if (options.tolerance() == SolveOptions.DEFAULT.tolerance() && !problem.cones().isEmpty()) {
        problems++;
        Problem relaxed = problem.relaxed();
        var answer =
            new ForestSolver(options, deadline, new WarmStart())
                .solve(relaxed)
                .filter(found -> found.status() != Status.FAILED);
        givenUp += answer.isEmpty() ? 1 : 0;
        answer
            .map(found -> ProofChecker.check(relaxed, found, options))
            .filter(proof -> !holds(proof))
            .ifPresent(proof -> unproven.add(proof.flaw()));
      }
      return Backends.named("ipm").solve(problem, options);
    }
  }

  /** The method's tolerance is absolute, so a tiny row can miss the checker's relative one. */
  private static boolean holds(Proof proof) {
    return proof.holds() || (proof.flaw().endsWith("of its size") && proof.gap().orElse(1) <= 1e-6);
  }

  private static void assertProven(Scenario scenario) {
    var witness = new Witness();
    ClosedLoop.run(scenario, Solvers.allBy(witness, TestSolvers.IPM.proofs()), LoopListener.NONE);

    assertThat(witness.problems).isGreaterThan(3);
    assertThat(witness.unproven).isEmpty();
    assertThat(witness.givenUp).isLessThanOrEqualTo(witness.problems / 20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rated", "curtailed", "export-limit"})
  void withRatingsAndRecovery(String name) {
    assertProven(ScenarioReader.read(name, List.of("recover=true")).cutAfter(8));
  }

  @Test
  void withAnInverterAtItsRating() {
    assertProven(
        ScenarioReader.read(
                "curtailed",
                List.of("recover=true", "pv=[{bus: k, kw: 5000, kva: 2000, curtail: true}]"))
            .cutAfter(8));
  }

  @Test
  void throughLinesWithoutImpedance() {
    assertProven(ScenarioGenerator.generate(FeederReader.read("sce47"), 3, 8, 4, 1));
  }
}
