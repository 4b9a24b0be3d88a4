package org.feederbench.internal.benchmarks;

import java.util.List;
import org.feederbench.internal.benchmarks.instances.Recording;
import org.feederbench.internal.benchmarks.timing.Effort;
import org.feederbench.ir.Solver;

/** Everything that a benchmark of one scenario found, and what it takes to repeat it. */
public record BenchResult(
    Recording recording, List<Solver> solvers, Effort effort, Machine machine, List<Cell> cells) {}
