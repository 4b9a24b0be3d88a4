package org.feederbench.internal.benchmarks.library;

import java.util.List;

/**
 * A set of instances, as its {@code index.json} lists them.
 *
 * @param version of the library, which first had this set
 */
public record LibrarySet(
    int format, String name, int version, String description, List<Series> series) {
  public static final int FORMAT = 1;

  public List<LibraryInstance> instances() {
    return series.stream()
        .flatMap(
            each -> each.instances().stream().map(entry -> new LibraryInstance(name, each, entry)))
        .toList();
  }
}
