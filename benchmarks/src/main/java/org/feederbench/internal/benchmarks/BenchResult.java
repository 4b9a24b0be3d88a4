package org.feederbench.internal.benchmarks;

import java.util.List;
import java.util.Map;
import org.feederbench.internal.benchmarks.instances.Instance;
import org.feederbench.internal.benchmarks.instances.Recording;
import org.feederbench.internal.mpc.loop.ProblemKind;

/** What a benchmark of one scenario found, on which instances, and what it takes to repeat it. */
public record BenchResult(
    Recording recording,
    BenchPlan plan,
    Map<ProblemKind, List<Instance>> instances,
    Machine machine,
    List<Cell> cells) {}
