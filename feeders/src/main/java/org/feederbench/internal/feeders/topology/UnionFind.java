package org.feederbench.internal.feeders.topology;

import java.util.stream.IntStream;

/** Union-find: which buses are joined so far. */
final class UnionFind {
  private final int[] group;

  UnionFind(int size) {
    group = IntStream.range(0, size).toArray();
  }

  /** False if they were joined already. */
  boolean join(int a, int b) {
    int first = of(a);
    int second = of(b);
    group[first] = second;
    return first != second;
  }

  int of(int bus) {
    int member = bus;
    while (group[member] != member) {
      group[member] = group[group[member]];
      member = group[member];
    }
    return member;
  }
}
