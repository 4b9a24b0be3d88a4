package org.feederbench.internal.benchmarks.campaign;

import java.util.List;

/** One product of lists. Parts of one name are one study: their points share a plot and a fit. */
public record Part(
    String name,
    List<Workload> workloads,
    List<String> problems,
    List<String> starts,
    List<SolverConfiguration> solvers,
    Conditions conditions) {}
