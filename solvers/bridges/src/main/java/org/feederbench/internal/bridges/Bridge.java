package org.feederbench.internal.bridges;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/** A solver with one more ability: it restates the problems that use it, and passes on the rest. */
abstract class Bridge implements Solver {
  private final Solver inner;
  private final Feature feature;
  private final String label;

  Bridge(Solver inner, Feature feature, String label) {
    this.inner = inner;
    this.feature = feature;
    this.label = label;
  }

  /** Solves a problem that uses the feature, with a solver that lacks it. */
  abstract Solution solveWith(Solver solver, Problem problem, SolveOptions options);

  @Override
  public final Solution solve(Problem problem, SolveOptions options) {
    return problem.features().contains(feature)
        ? solveWith(inner, problem, options).through(label)
        : inner.solve(problem, options);
  }

  @Override
  public final Set<Feature> features() {
    Set<Feature> features = EnumSet.of(feature);
    features.addAll(inner.features());
    return features;
  }

  @Override
  public final String name() {
    return inner.name();
  }

  @Override
  public final String version() {
    return inner.version();
  }

  @Override
  public final Optional<String> unavailableReason() {
    return inner.unavailableReason();
  }
}
