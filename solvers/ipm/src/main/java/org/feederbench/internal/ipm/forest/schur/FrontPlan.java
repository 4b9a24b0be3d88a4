package org.feederbench.internal.ipm.forest.schur;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.feederbench.internal.conic.SparseMatrix;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.feederbench.internal.ipm.forest.structure.Shapes;

/** Which of the border's rows are eliminated together, and in what order. */
public final class FrontPlan {
  /** Chosen for the least time on a generated feeder with a battery at every second bus. */
  private static final double FULLNESS = 6;

  final Dissection dissection;

  /** Those below a junction come before the one that has it. */
  final List<Front> fronts = new ArrayList<>();

  /** By the border's row: its front, and its row there. */
  final Front[] frontOf;

  final int[] rowIn;

  /** By place on a path: its record among those of its tree's inverse. */
  final int[] record;

  /** By place: whether it is the highest of its subtree. */
  final boolean[] isHead;

  /** By place: whether it only lies on the way up from one child. Its subtree leaves it out. */
  final boolean[] isSkipped;

  private double work;

  /** With cuts, unless a count of the work says that they don't pay. */
  public static FrontPlan cheapest(Forest forest, Shapes shapes, Border border) {
    Dissection dissection = new Dissection(forest, shapes, border);
    FrontPlan whole = new FrontPlan(dissection, border, new BitSet());
    BitSet junctions = dissection.junctions(FULLNESS);
    if (junctions.isEmpty()) {
      return whole;
    }
    FrontPlan cut = new FrontPlan(dissection, border, junctions);
    return cut.work < whole.work ? cut : whole;
  }

  private FrontPlan(Dissection dissection, Border border, BitSet junctions) {
    this.dissection = dissection;
    int[] parent = dissection.shapes.parent;
    record = new int[parent.length];
    isHead = new boolean[parent.length];
    // The last front takes the rows that have no leaves, or leaves in several shapes.
    Front[] frontAt = new Front[parent.length];
    frontAt[0] = new Front();
    fronts.add(frontAt[0]);
    for (int place = 1, count = 0; place < parent.length; place++) {
      if (dissection.onPath[place]) {
        count = parent[place] == 0 ? 1 : count + 1;
        record[place] = count * Fields.INVERSE_SIZE;
        boolean isCut =
            !dissection.joined[place] && (parent[place] == 0 || junctions.get(parent[place]));
        isHead[place] = isCut || parent[place] == 0;
        frontAt[place] = isCut ? new Front() : frontAt[parent[place]];
        if (isCut) {
          fronts.add(frontAt[place]);
        }
      }
    }
    Collections.reverse(fronts);
    isSkipped = skipped(junctions);
    frontOf = new Front[border.rows()];
    rowIn = new int[frontOf.length];
    for (int row = 0; row < frontOf.length; row++) {
      frontOf[row] = frontAt[dissection.home[row]];
      rowIn[row] = frontOf[row].addRow();
    }
    int[] member = new int[parent.length];
    putLeaves(border.columns(), subtrees(frontAt, junctions, member), member);
    findEnvelopes(border);
  }

  /** The multiplications in one factorisation. */
  public double work() {
    return work;
  }

  private boolean[] skipped(BitSet junctions) {
    int[] parent = dissection.shapes.parent;
    int[] children = new int[parent.length];
    for (int place = 1; place < parent.length; place++) {
      children[parent[place]] += dissection.onPath[place] ? 1 : 0;
    }
    boolean[] skipped = new boolean[parent.length];
    for (int place = 1; place < parent.length; place++) {
      skipped[place] = children[place] == 1 && !isHead[place] && !junctions.get(place);
    }
    for (int place : dissection.leafPlace) {
      skipped[place] = false;
    }
    return skipped;
  }

  /** Makes the subtrees and junctions. Returns each place's subtree, and sets its number there. */
  private Subtree[] subtrees(Front[] frontAt, BitSet junctions, int[] member) {
    Shapes shapes = dissection.shapes;
    int[] size = new int[member.length];
    for (int place = size.length - 1; place > 0; place--) {
      size[place] += dissection.onPath[place] && !isSkipped[place] ? 1 : 0;
      size[shapes.parent[place]] += isHead[place] ? 0 : size[place];
    }
    Subtree[] subtreeAt = new Subtree[size.length];
    int[] next = new int[size.length];
    for (int place = 1; place < size.length; place++) {
      if (!dissection.onPath[place]) {
        continue;
      }
      int up = shapes.parent[place];
      int[] trees = shapes.trees[shapes.shapeAt(place)];
      if (isSkipped[place]) {
        subtreeAt[place] = subtreeAt[up];
        member[place] = member[up];
        next[place] = next[up];
        next[up] += size[place];
        continue;
      }
      if (isHead[place]) {
        subtreeAt[place] = new Subtree(trees, size[place]);
        frontAt[place].subtrees.add(subtreeAt[place]);
        if (up > 0) {
          frontAt[place].hangFrom(Objects.requireNonNull(subtreeAt[up].junctions[member[up]]));
        }
      } else {
        subtreeAt[place] = subtreeAt[up];
        member[place] = next[up];
        next[up] += size[place];
        subtreeAt[place].parent[member[place]] = member[up];
      }
      Subtree subtree = subtreeAt[place];
      next[place] = member[place] + 1;
      subtree.size[member[place]] = size[place];
      subtree.record[member[place]] = record[place];
      if (junctions.get(place)) {
        subtree.junctions[member[place]] = frontAt[place].addJunction(trees.length);
      }
    }
    return subtreeAt;
  }

  private void putLeaves(SparseMatrix columns, Subtree[] subtreeAt, int[] member) {
    int[] place = dissection.leafPlace;
    for (int k = 0; k < place.length; k++) {
      subtreeAt[place[k]].countLeaf(dissection.leafRank[k], member[place[k]]);
    }
    fronts.forEach(front -> front.subtrees.forEach(Subtree::makeRoom));
    for (int k = place.length - 1; k >= 0; k--) {
      int row = columns.column[columns.start[dissection.leaves[k]]];
      subtreeAt[place[k]].putLeaf(dissection.leafRank[k], member[place[k]], rowIn[row], k);
    }
    fronts.forEach(front -> front.subtrees.forEach(Subtree::putJunctions));
  }

  private void findEnvelopes(Border border) {
    for (Front front : fronts) {
      work += front.startEnvelope();
    }
    // A variable's rows all meet, and keep their order in their front.
    SparseMatrix columns = border.columns();
    for (int j = border.leaves(); j < columns.rows(); j++) {
      int least = Integer.MAX_VALUE;
      for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
        least = Math.min(least, columns.column[k]);
      }
      for (int k = columns.start[j]; k < columns.start[j + 1]; k++) {
        int[] first = frontOf[least].first;
        int row = rowIn[columns.column[k]];
        first[row] = Math.min(first[row], rowIn[least]);
      }
    }
    for (Front front : fronts) {
      work += front.work();
    }
  }
}
