package org.feederbench.internal.ipm.forest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.lang.management.ManagementFactory;
import java.util.HashSet;
import org.feederbench.internal.ipm.forest.kernels.Kernels;
import org.feederbench.internal.ir.Deadline;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Status;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The vector kernels give the plain ones' bits, so whatever holds for those holds for these. */
class VectorKernelsTest {
  @BeforeAll
  static void needVectors() {
    assumeThat(ManagementFactory.getRuntimeMXBean().getInputArguments())
        .contains("--add-exports=java.base/jdk.internal.module=ALL-UNNAMED");
    assertThat(Kernels.widest().stride()).isGreaterThan(1);
  }

  private static Status assertSameBits(Problem problem) {
    Solution plain = solve(problem, Kernels.PLAIN);
    Solution vector = solve(problem, Kernels.widest());

    assertThat(vector.status()).isEqualTo(plain.status());
    assertThat(vector.iterations()).isEqualTo(plain.iterations());
    assertThat(vector.multipliers().orElseThrow().rows())
        .isEqualTo(plain.multipliers().orElseThrow().rows());
    assertThat(vector.multipliers().orElseThrow().cones())
        .isEqualTo(plain.multipliers().orElseThrow().cones());
    if (plain.hasPoint()) {
      assertThat(vector.point()).isEqualTo(plain.point());
    }
    return plain.status();
  }

  private static Solution solve(Problem problem, Kernels kernels) {
    SolveOptions options = SolveOptions.DEFAULT;
    return new ForestSolver(options, new Deadline(options), new WarmStart(), blocks -> kernels)
        .solve(problem)
        .orElseThrow();
  }

  @Test
  void withCapsDiscsAndLanesLeftEmpty() {
    var statuses = new HashSet<Status>();
    for (int seed = 0; seed < 18; seed++) {
      var planted = new Planted(seed);
      planted.extras = true;
      planted.alike(1 + seed % 6, 8, 8);
      if (seed % 5 == 0) {
        // The first block's v can't be this high.
        planted.problem.require(planted.blockVariables.get(2).atLeast(1.25));
      }
      statuses.add(assertSameBits(planted.problem.build()));
    }
    assertThat(statuses).containsExactlyInAnyOrder(Status.OPTIMAL, Status.INFEASIBLE);
  }

  @Test
  void withCuts() {
    assertThat(assertSameBits(new Planted(1).alike(4, 140, 4).problem.build()))
        .isEqualTo(Status.OPTIMAL);
  }

  @Test
  void withLevelsWiderThanASpan() {
    assertThat(assertSameBits(new Planted(2).alike(4, 300, 300).problem.build()))
        .isEqualTo(Status.OPTIMAL);
  }
}
