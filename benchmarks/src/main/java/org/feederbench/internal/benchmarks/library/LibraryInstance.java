package org.feederbench.internal.benchmarks.library;

import org.feederbench.internal.mpc.solving.ProblemKind;

/** An instance, with the set and the series that hold it. */
public record LibraryInstance(String set, Series series, IndexEntry entry) {
  public String name() {
    return entry.name();
  }

  /** The reference period, for stage 1. */
  public int horizonSteps() {
    return isStage1() ? series.referenceSteps() : series.horizonSteps();
  }

  /** NaN for stage 1. */
  public double requestsPerHour() {
    return isStage1() ? Double.NaN : series.requestsPerHour();
  }

  private boolean isStage1() {
    return entry.problem().equals(ProblemKind.STAGE1.label());
  }
}
