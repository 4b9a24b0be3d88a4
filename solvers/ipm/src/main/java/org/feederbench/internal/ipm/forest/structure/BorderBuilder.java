package org.feederbench.internal.ipm.forest.structure;

import static org.feederbench.internal.ipm.forest.structure.Blocks.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.feederbench.internal.conic.Presolve;
import org.feederbench.internal.conic.Triplets;
import org.feederbench.internal.ir.packed.PackedTerms;

/**
 * Brings the rest of a problem to the form of a {@link Border}. An inequality gets a slack.
 * Variables that can't be leaves are replaced, in each block equation, by one stand-in that equals
 * their sum.
 */
public final class BorderBuilder {
  private final Presolve presolve;
  private final SeparableObjective objective;
  private final Forest forest;
  private final Triplets attachments;
  private final int originals;

  /** The added variables are numbered after the problem's. */
  private final Triplets entries = new Triplets();

  private final List<Range> added = new ArrayList<>();
  private final List<Double> right = new ArrayList<>();
  private final BitSet inequalities = new BitSet();

  private record Range(double lower, double upper) {}

  public BorderBuilder(
      Presolve presolve, SeparableObjective objective, Forest forest, Triplets attachments) {
    this.presolve = presolve;
    this.objective = objective;
    this.forest = forest;
    this.attachments = attachments;
    originals = objective.cost.length;
  }

  /** Takes a row that has a limit. False if it has a block's variable. */
  public boolean addRow(PackedTerms terms, int row, int[] role) {
    double lower = presolve.rowLower(row);
    double upper = presolve.rowUpper(row);
    int first = entries.size;
    double fixed = 0;
    for (int k = terms.start(row); k < terms.end(row); k++) {
      int j = terms.variable(k);
      if (role[j] != NONE) {
        return false;
      } else if (presolve.isFixed(j)) {
        fixed += terms.coefficient(k) * presolve.lower(j);
      } else {
        entries.add(right.size(), j, terms.coefficient(k));
      }
    }
    if (lower >= upper) {
      right.add(upper - fixed);
    } else {
      inequalities.set(right.size());
      equateToNew(first, lower - fixed, upper - fixed);
    }
    return true;
  }

  /**
   * Ends a row by setting it equal to a new variable. That gets bounds well outside the row's
   * reach, which never bind, but give the barrier its scale.
   */
  private int equateToNew(int firstEntry, double lower, double upper) {
    double least = 0;
    double most = 0;
    for (int k = firstEntry; k < entries.size; k++) {
      double a = entries.value[k];
      least += a * (a > 0 ? presolve.lower(entries.column[k]) : presolve.upper(entries.column[k]));
      most += a * (a > 0 ? presolve.upper(entries.column[k]) : presolve.lower(entries.column[k]));
    }
    double span = most - least;
    added.add(new Range(Math.max(lower, least - span), Math.min(upper, most + span)));
    int variable = originals + added.size() - 1;
    entries.add(right.size(), variable, -1);
    right.add(0.0);
    return variable;
  }

  public Border build(int[] role) {
    Triplets leaves = leaves();
    int[] place = Blocks.none(originals + added.size());
    int[] start = new int[forest.trees() + 2];
    for (int tree = 0, leaf = 0; tree < forest.trees(); tree++) {
      for (; leaf < leaves.size && leaves.row[leaf] / 2 < forest.to(tree); leaf++) {
        place[leaves.column[leaf]] = leaf;
      }
      start[tree + 1] = leaf;
    }
    int count = leaves.size;
    for (int j = 0; j < place.length; j++) {
      if (j >= originals
          ? place[j] == NONE
          : role[j] == NONE && place[j] == NONE && !presolve.isFixed(j)) {
        place[j] = count++;
      }
    }
    start[forest.trees() + 1] = count;
    Boxes boxes = new Boxes(count);
    int[] original = Blocks.none(count);
    for (int j = 0; j < place.length; j++) {
      if (place[j] != NONE) {
        describe(j, place[j], boxes);
        original[place[j]] = j < originals ? j : NONE;
      }
    }
    int[] position = rowPositions(place, start);
    Triplets columns = new Triplets();
    for (int k = 0; k < entries.size; k++) {
      columns.add(place[entries.column[k]], position[entries.row[k]], entries.value[k]);
    }
    double[] orderedRight = new double[position.length];
    for (int i = 0; i < position.length; i++) {
      orderedRight[position[i]] = right.get(i);
    }
    return new Border(
        boxes,
        start,
        original,
        leaves.row,
        leaves.value,
        columns.toMatrix(count),
        orderedRight,
        position,
        List.of());
  }

  private void describe(int j, int place, Boxes boxes) {
    boolean isOriginal = j < originals;
    boxes.lower[place] = isOriginal ? presolve.lower(j) : added.get(j - originals).lower();
    boxes.upper[place] = isOriginal ? presolve.upper(j) : added.get(j - originals).upper();
    boxes.cost[place] = isOriginal ? objective.cost[j] : 0;
    boxes.curvature[place] = isOriginal ? objective.curvature[j] : 0;
  }

  /** The attachments, with stand-ins; like them, in the order of their equations. */
  private Triplets leaves() {
    int[] inBlocks = new int[originals];
    int[] inBorder = new int[originals + added.size()];
    for (int k = 0; k < attachments.size; k++) {
      inBlocks[attachments.column[k]]++;
    }
    for (int k = 0; k < entries.size; k++) {
      inBorder[entries.column[k]]++;
    }
    Triplets leaves = new Triplets();
    for (int k = 0; k < attachments.size; ) {
      int equation = attachments.row[k];
      int first = entries.size;
      for (; k < attachments.size && attachments.row[k] == equation; k++) {
        int j = attachments.column[k];
        if (inBlocks[j] == 1 && inBorder[j] <= 1) {
          leaves.add(equation, j, attachments.value[k]);
        } else {
          entries.add(right.size(), j, attachments.value[k]);
        }
      }
      if (entries.size > first) {
        leaves.add(
            equation, equateToNew(first, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY), 1);
      }
    }
    return leaves;
  }

  /**
   * An order that keeps the envelope narrow: inequalities that touch no tree, then the rows of one
   * tree, tree by tree, then the rest.
   */
  private int[] rowPositions(int[] place, int[] start) {
    int trees = forest.trees();
    int[] treeOf = new int[start[trees]];
    for (int tree = 0; tree < trees; tree++) {
      Arrays.fill(treeOf, start[tree], start[tree + 1], tree);
    }
    int[] touched = Blocks.none(right.size());
    for (int k = 0; k < entries.size; k++) {
      int variable = place[entries.column[k]];
      int i = entries.row[k];
      if (variable < treeOf.length) {
        touched[i] =
            touched[i] == NONE || touched[i] == treeOf[variable] ? treeOf[variable] : trees;
      }
    }
    Triplets byGroup = new Triplets();
    for (int i = 0; i < touched.length; i++) {
      byGroup.add(touched[i] != NONE ? touched[i] + 1 : inequalities.get(i) ? 0 : trees + 2, i, 0);
    }
    int[] position = new int[touched.length];
    byGroup.toMatrix(trees + 3, position);
    return position;
  }
}
