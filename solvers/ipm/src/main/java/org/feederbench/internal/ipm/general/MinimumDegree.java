package org.feederbench.internal.ipm.general;

import java.util.Arrays;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.conic.Triplets;

/**
 * A fill-reducing order by approximate minimum degree (Amestoy, Davis and Duff). An eliminated node
 * lives on as an element that stands for the clique of its neighbours, so the graph never grows.
 */
final class MinimumDegree {
  private static final int[] NONE = {};

  /** Waiting for a node with more neighbours than this would cost too much fill. */
  private static final int MOST_NEIGHBOURS_TO_WAIT_FOR = 64;

  private final int size;
  private final int[] rank;

  /** How many neighbours of lower rank a node still waits for. */
  private final int[] waits;

  /** The neighbours as they were at first. */
  private final int[] original;

  /** From {@code start[i]}, a node's {@code length[i]} neighbours: nodes and elements, mixed. */
  private final int[] start;

  private final int[] neighbours;
  private final int[] length;

  /** An element's nodes; empty once a later element has absorbed it. */
  private final int[][] members;

  /** How many of an element's nodes are not eliminated. */
  private final int[] memberCount;

  /** How many of an element's nodes are outside the newest element. */
  private final int[] outside;

  /** The last pivot whose element held this node, or shared a node with this element. */
  private final int[] seenBy;

  private final boolean[] gone;
  private final int[] scratch;
  private final int[] position;
  private final DegreeQueue queue;
  private int placed;

  private MinimumDegree(int[] rank, Triplets entries) {
    this.size = rank.length;
    this.rank = rank;
    Triplets both = new Triplets();
    for (int k = 0; k < entries.size; k++) {
      both.add(entries.row[k], entries.column[k], 0);
      both.add(entries.column[k], entries.row[k], 0);
    }
    SparseMatrix graph = both.toMatrix(size);
    start = graph.start;
    neighbours = graph.column;
    length = new int[size];
    original = neighbours.clone();
    waits = new int[size];
    members = new int[size][];
    memberCount = new int[size];
    outside = new int[size];
    seenBy = new int[size];
    gone = new boolean[size];
    scratch = new int[size];
    position = new int[size];
    queue = new DegreeQueue(size);
    Arrays.fill(members, NONE);
    Arrays.fill(seenBy, -1);
  }

  /**
   * Each node's place in the order, given each edge once. A node follows its neighbours of lower
   * rank.
   */
  static int[] positions(int[] rank, Triplets entries) {
    return new MinimumDegree(rank, entries).order();
  }

  private int[] order() {
    // Nearly full rows go last unexamined: updating their degrees would take quadratic time.
    double dense = Math.max(40, 10 * Math.sqrt(size));
    int last = size;
    for (int i = size - 1; i >= 0; i--) {
      length[i] = start[i + 1] - start[i];
      if (length[i] > dense) {
        gone[i] = true;
        position[i] = --last;
      }
    }
    for (int i = 0; i < size; i++) {
      if (!gone[i]) {
        changeWaits(i, 1);
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      if (!gone[i]) {
        enqueue(i, length[i]);
      }
    }
    while (!queue.isEmpty()) {
      eliminate(queue.takeLeast());
    }
    return position;
  }

  private void place(int node) {
    gone[node] = true;
    position[node] = placed++;
    changeWaits(node, -1);
  }

  private void changeWaits(int node, int change) {
    if (start[node + 1] - start[node] <= MOST_NEIGHBOURS_TO_WAIT_FOR) {
      for (int k = start[node]; k < start[node + 1]; k++) {
        waits[original[k]] += rank[original[k]] > rank[node] ? change : 0;
      }
    }
  }

  private void enqueue(int node, int degree) {
    queue.add(node, waits[node] > 0 ? size : Math.min(degree, size - 1));
  }

  private void eliminate(int pivot) {
    place(pivot);
    int[] clique = formElement(pivot);
    for (int node : clique) {
      queue.remove(node);
      for (int k = start[node]; k < start[node] + length[node]; k++) {
        int element = neighbours[k];
        if (members[element].length > 0) {
          outside[element] =
              (seenBy[element] == pivot ? outside[element] : memberCount[element]) - 1;
          seenBy[element] = pivot;
        }
      }
    }
    int left = clique.length;
    for (int node : clique) {
      scratch[node] = prune(node, pivot);
      if (scratch[node] == 0 && waits[node] == 0) {
        // All its neighbours are in the clique already, so it can follow at once with no fill.
        place(node);
        left--;
      }
    }
    members[pivot] = clique;
    memberCount[pivot] = left;
    for (int node : clique) {
      if (!gone[node]) {
        int bound = Math.min(scratch[node], queue.degree(node)) + left - 1;
        enqueue(node, Math.min(bound, size - placed));
      }
    }
  }

  /** The nodes that the pivot reaches. It absorbs the elements that it reaches them through. */
  private int[] formElement(int pivot) {
    int count = 0;
    for (int k = start[pivot]; k < start[pivot] + length[pivot]; k++) {
      int neighbour = neighbours[k];
      count = gather(neighbour, pivot, count);
      for (int node : members[neighbour]) {
        count = gather(node, pivot, count);
      }
      members[neighbour] = NONE;
    }
    return Arrays.copyOf(scratch, count);
  }

  private int gather(int node, int pivot, int count) {
    if (gone[node] || seenBy[node] == pivot) {
      return count;
    }
    seenBy[node] = pivot;
    scratch[count] = node;
    return count + 1;
  }

  /** Puts the new element in place of the neighbours it covers; returns the degree outside it. */
  private int prune(int node, int pivot) {
    int kept = start[node];
    int degree = 0;
    for (int k = start[node]; k < start[node] + length[node]; k++) {
      int neighbour = neighbours[k];
      int beyond;
      if (members[neighbour].length > 0) {
        beyond = outside[neighbour];
      } else {
        beyond = gone[neighbour] || seenBy[neighbour] == pivot ? 0 : 1;
      }
      if (beyond > 0) {
        degree += beyond;
        neighbours[kept++] = neighbour;
      } else {
        members[neighbour] = NONE;
      }
    }
    // There is room: the pivot, or an element that it absorbed, has just left the list.
    neighbours[kept++] = pivot;
    length[node] = kept - start[node];
    return degree;
  }
}
