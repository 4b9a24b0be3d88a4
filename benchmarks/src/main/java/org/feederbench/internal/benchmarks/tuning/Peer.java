package org.feederbench.internal.benchmarks.tuning;

import java.util.List;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.SolveOptions;

/**
 * A peer, with the changes to its default settings that are worth a try.
 *
 * @param firstOrder whether it gets only small instances and a looser tolerance, to finish at all
 * @param takesQuadratic whether it sees which objective a problem has, and so can be set by that
 * @param changes each {@code NAME=VALUE}
 */
record Peer(String name, boolean firstOrder, boolean takesQuadratic, List<String> changes) {
  static final List<Peer> ALL =
      List.of(
          new Peer(
              "qoco",
              false,
              true,
              List.of(
                  "ir_tol=1e-9",
                  "max_ir_iters=1",
                  "ruiz_iters=5",
                  "kkt_static_reg_P=1e-10",
                  "kkt_static_reg_P=1e-8",
                  "kkt_static_reg_A=1e-10",
                  "kkt_static_reg_A=1e-12",
                  "kkt_static_reg_G=1e-10")),
          new Peer(
              "clarabel",
              false,
              true,
              List.of(
                  "iterative_refinement_enable=false",
                  "iterative_refinement_max_iter=1",
                  "equilibrate_enable=false",
                  "static_regularization_constant=1e-10",
                  "direct_solve_method=qdldl",
                  "max_step_fraction=0.999")),
          new Peer(
              "ecos", false, false, List.of("nitref=1", "nitref=3", "gamma=0.95", "gamma=0.999")),
          new Peer(
              "scs",
              true,
              true,
              List.of(
                  "acceleration_lookback=0",
                  "normalize=0",
                  "scale=1",
                  "scale=10",
                  "alpha=1.8",
                  "rho_x=1e-3")));

  SolveOptions options(Problem problem) {
    // Where relaxations stall, branch and bound takes hundreds of times as long, and is cut off.
    boolean integers = problem.features().contains(Feature.INTEGER_VARIABLES);
    SolveOptions options = SolveOptions.DEFAULT.withTimeLimitSeconds(integers ? 12 : 120);
    return firstOrder ? options.withTolerance(1e-6).withIterationLimit(20_000) : options;
  }
}
