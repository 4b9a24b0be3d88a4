package org.feederbench.internal.benchmarks;

import org.feederbench.internal.benchmarks.timing.Timing;
import org.feederbench.internal.mpc.loop.ProblemKind;

/** A row of the timing table. */
public record Cell(ProblemKind problem, String solver, Timing timing) {}
