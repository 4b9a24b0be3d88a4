package org.feederbench.internal.benchmarks.campaign;

import java.util.List;
import java.util.stream.Stream;

/**
 * A sweep, as its file or the command line describes it.
 *
 * @param text the file; empty for the run of one scenario
 * @param settings the {@code --set} changes
 */
public record Campaign(String name, String text, List<String> settings, List<Part> parts) {
  public static final List<String> PROBLEMS = List.of("stage1", "stage2", "pnp", "loop", "file");
  public static final List<String> DEFAULT_PROBLEMS = PROBLEMS.subList(0, 3);

  public boolean isOneScenario() {
    return text.isEmpty();
  }

  public Campaign withParts(List<Part> others) {
    return new Campaign(name, text, settings, others);
  }

  /** The listed problems, and {@code file} wherever there are files. */
  public static List<String> problemsFor(List<Workload> workloads, List<String> listed) {
    return Stream.concat(
            listed.stream(), workloads.stream().filter(Workload::fromFile).map(file -> Cell.FILE))
        .distinct()
        .toList();
  }
}
