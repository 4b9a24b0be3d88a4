package org.feederbench.internal.ipm.forest.schur;

import java.util.Arrays;
import java.util.BitSet;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.feederbench.internal.ipm.forest.structure.Shapes;

/**
 * Where the shapes can be cut so that the border's equations fall apart. Equations that share a
 * variable stay together, and with them the places of all their leaves and the paths between.
 */
final class Dissection {
  /** A junction weighs this share of a full front, so that a front has two at most. */
  private static final double JUNCTION = 0.4;

  final Shapes shapes;

  /** The tied leaves as the border's variables, and each one's place and its tree's rank. */
  final int[] leaves;

  final int[] leafPlace;
  final int[] leafRank;

  /** By row, a place that no cut parts from it. */
  final int[] home;

  /** The places at or above a tied leaf. Only they take part in the border's system. */
  final boolean[] onPath;

  /** The places that can't be cut from their parents. */
  final boolean[] joined;

  Dissection(Forest forest, Shapes shapes, Border border) {
    this.shapes = shapes;
    leaves = border.tiedLeaves();
    leafPlace = new int[leaves.length];
    leafRank = new int[leaves.length];
    onPath = new boolean[shapes.parent.length];
    joined = new boolean[onPath.length];
    SparseMatrix columns = border.columns();
    int[] group = groups(columns, border.rows());
    int[] top = Blocks.none(group.length);
    for (int k = 0, tree = 0; k < leaves.length; k++) {
      while (leaves[k] >= border.start()[tree + 1]) {
        tree++;
      }
      int place =
          shapes.start[shapes.shape[tree]] + border.equation()[leaves[k]] / 2 - forest.from(tree);
      leafPlace[k] = place;
      leafRank[k] = shapes.rank[tree];
      int own = group[columns.column[columns.start[leaves[k]]]];
      top[own] = top[own] == Blocks.NONE ? place : join(top[own], place);
      for (; place > 0 && !onPath[place]; place = shapes.parent[place]) {
        onPath[place] = true;
      }
    }
    home = new int[group.length];
    Arrays.setAll(home, row -> Math.max(0, top[group[row]]));
  }

  /** For each row, the first that is linked with it through shared variables. */
  private static int[] groups(SparseMatrix columns, int rows) {
    int[] link = new int[rows];
    Arrays.setAll(link, row -> row);
    for (int j = 0; j < columns.rows(); j++) {
      for (int k = columns.start[j] + 1; k < columns.start[j + 1]; k++) {
        int first = find(link, columns.column[k - 1]);
        int second = find(link, columns.column[k]);
        link[Math.max(first, second)] = Math.min(first, second);
      }
    }
    for (int row = 0; row < rows; row++) {
      link[row] = link[link[row]];
    }
    return link;
  }

  private static int find(int[] link, int row) {
    int at = row;
    while (link[at] != at) {
      link[at] = link[link[at]];
      at = link[at];
    }
    return at;
  }

  /** Joins the path between two places, and returns its highest. */
  private int join(int first, int second) {
    int high = Math.min(first, second);
    int low = Math.max(first, second);
    while (high != low) {
      joined[low] = true;
      int above = shapes.parent[low];
      low = Math.max(high, above);
      high = Math.min(high, above);
    }
    return high;
  }

  /**
   * The places whose children are to be cut off, which are those at which a front has grown full.
   * With k leaves in each of T trees, a front costs some {@code T² k² + T³ k}, and a junction
   * {@code T³}; the cost for each leaf is least where k goes with √T.
   *
   * @param fullness that k over √T
   */
  BitSet junctions(double fullness) {
    double[] kept = new double[onPath.length];
    double[] loose = new double[onPath.length];
    for (int place : leafPlace) {
      kept[place]++;
    }
    BitSet junctions = new BitSet();
    for (int shape = 0; shape < shapes.trees.length; shape++) {
      int trees = shapes.trees[shape].length;
      double full = fullness * trees * Math.sqrt(trees);
      for (int place = shapes.start[shape + 1] - 1; place >= shapes.start[shape]; place--) {
        boolean cuts = loose[place] > JUNCTION * full && kept[place] + loose[place] > full;
        junctions.set(place, cuts);
        (joined[place] ? kept : loose)[shapes.parent[place]] +=
            kept[place] + (cuts ? JUNCTION * full : loose[place]);
      }
    }
    return junctions;
  }
}
