package org.feederbench.internal.conformance;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import org.feederbench.internal.bridges.Backends;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/** A real backend whose answers are tampered with, for testing whatever relies on a solver. */
public class FaultInjector implements Solver {
  private final String backend;
  private final BiFunction<Problem, Solution, Solution> fault;

  public FaultInjector(String backend, BiFunction<Problem, Solution, Solution> fault) {
    this.backend = backend;
    this.fault = fault;
  }

  @Override
  public String name() {
    return "faulty-" + getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  @Override
  public String version() {
    return "test";
  }

  /** Without integers, so that the fault also reaches the nodes of branch and bound. */
  @Override
  public Set<Feature> features() {
    return EnumSet.complementOf(EnumSet.of(Feature.INTEGER_VARIABLES));
  }

  @Override
  public Solution solve(Problem problem, SolveOptions options) {
    return fault.apply(problem, Backends.named(backend).solve(problem, options));
  }
}
