package org.feederbench.internal.benchmarks.instances;

import java.util.List;

/** What is said of a {@link Sequence} once its problems are on disk. */
public record Manifest(
    List<String> names, List<String> checksums, int met, double buildMillis, double loads) {
  static Manifest of(Sequence sequence) {
    return new Manifest(
        sequence.instances().stream().map(Instance::name).toList(),
        sequence.instances().stream().map(Instance::checksum).toList(),
        sequence.met(),
        sequence.buildMillis(),
        sequence.loads());
  }
}
