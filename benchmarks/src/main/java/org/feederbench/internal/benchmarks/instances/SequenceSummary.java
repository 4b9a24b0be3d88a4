package org.feederbench.internal.benchmarks.instances;

import java.util.List;

/** What is said of an {@link InstanceSequence} once its problems are on disk. */
public record SequenceSummary(
    List<String> names, List<String> checksums, int met, double buildMillis, double loads) {
  public static SequenceSummary of(InstanceSequence sequence) {
    return new SequenceSummary(
        sequence.instances().stream().map(Instance::name).toList(),
        sequence.instances().stream().map(Instance::checksum).toList(),
        sequence.met(),
        sequence.buildMillis(),
        sequence.loads());
  }
}
