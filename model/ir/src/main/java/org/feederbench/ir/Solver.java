package org.feederbench.ir;

import java.util.Optional;
import java.util.Set;

/**
 * A backend, found by {@link java.util.ServiceLoader}. It keeps nothing from solve to solve, unless
 * {@link SolveOptions#warmStart} lets it.
 */
public interface Solver {
  /** The name that users type, such as {@code ipm}. */
  String name();

  String version();

  /** What it takes by itself. Bridges supply the rest where they can. */
  Set<Feature> features();

  /**
   * False if it only stalls on an infeasible or unbounded problem; a bridge then finds out which.
   */
  default boolean hasCertificates() {
    return true;
  }

  /** Whether it is another backend with other settings, which a benchmark takes only if asked. */
  default boolean isVariant() {
    return false;
  }

  /** Why it can't run here and how to mend that; empty if it can. */
  default Optional<String> unavailableReason() {
    return Optional.empty();
  }

  /** Solves, printing nothing. What it can't take is {@link Status#UNSUPPORTED}, never dropped. */
  Solution solve(Problem problem, SolveOptions options);
}
