package org.feederbench.internal.ipm.general;

import java.util.Arrays;

/** Nodes in buckets by degree, for taking one of least degree in about constant time. */
final class DegreeQueue {
  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private final int[] degree;
  private int least;
  private int count;

  DegreeQueue(int size) {
    head = new int[size + 1];
    next = new int[size];
    previous = new int[size];
    degree = new int[size];
    Arrays.fill(head, -1);
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** The degree with which the node was last added. */
  int degree(int node) {
    return degree[node];
  }

  void add(int node, int nodeDegree) {
    degree[node] = nodeDegree;
    next[node] = head[nodeDegree];
    previous[node] = -1;
    if (next[node] >= 0) {
      previous[next[node]] = node;
    }
    head[nodeDegree] = node;
    least = Math.min(least, nodeDegree);
    count++;
  }

  void remove(int node) {
    if (previous[node] >= 0) {
      next[previous[node]] = next[node];
    } else {
      head[degree[node]] = next[node];
    }
    if (next[node] >= 0) {
      previous[next[node]] = previous[node];
    }
    count--;
  }

  int takeLeast() {
    while (head[least] < 0) {
      least++;
    }
    int node = head[least];
    remove(node);
    return node;
  }
}
