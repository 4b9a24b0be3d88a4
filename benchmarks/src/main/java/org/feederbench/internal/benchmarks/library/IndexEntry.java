package org.feederbench.internal.benchmarks.library;

import java.util.Locale;
import org.feederbench.ir.Status;

/**
 * What is known of an instance without stating it.
 *
 * @param problem {@code stage1}, {@code stage2} or {@code pnp}
 * @param loads the flexible loads that are plugged in
 * @param status {@code optimal} or {@code infeasible}, as proven
 * @param objective NaN if it is infeasible, like the proven lower bound
 * @param exactness the verdict on all steps of the optimum; empty without one, and for plug and
 *     play, whose point is just one of many
 * @param firstStepExactness the verdict on the step that a controller would apply
 */
public record IndexEntry(
    String name,
    String problem,
    int loads,
    int variables,
    String status,
    double objective,
    double bound,
    String exactness,
    String firstStepExactness,
    String sha256) {
  public Status expected() {
    return Status.valueOf(status.toUpperCase(Locale.ROOT));
  }
}
