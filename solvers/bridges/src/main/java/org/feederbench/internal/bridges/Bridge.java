package org.feederbench.internal.bridges;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;
import org.feederbench.ir.SolveOptions;
import org.feederbench.ir.Solver;

/**
 * A solver with more abilities: it restates the problems that need them, and passes on the rest.
 */
abstract class Bridge implements Solver {
  final Solver inner;
  private final Set<Feature> added;

  Bridge(Solver inner, Feature... added) {
    this.inner = inner;
    this.added = Set.of(added);
  }

  /** Solves a problem that needs this bridge, and names the bridge in the answer. */
  abstract Solution bridge(Problem problem, SolveOptions options);

  @Override
  public final Solution solve(Problem problem, SolveOptions options) {
    boolean needed = added.isEmpty() || !Collections.disjoint(problem.features(), added);
    return needed ? bridge(problem, options) : inner.solve(problem, options);
  }

  @Override
  public final Set<Feature> features() {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    features.addAll(inner.features());
    features.addAll(added);
    return features;
  }

  @Override
  public final String name() {
    return inner.name();
  }

  @Override
  public final boolean isVariant() {
    return inner.isVariant();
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
