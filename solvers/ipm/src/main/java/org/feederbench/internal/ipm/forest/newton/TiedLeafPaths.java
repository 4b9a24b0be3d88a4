package org.feederbench.internal.ipm.forest.newton;

import static org.feederbench.internal.ipm.forest.structure.Blocks.NONE;

import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Forest;

/**
 * The blocks between the roots and the tied leaves: only they take part in the border's system.
 * They are in depth-first order, so the tied leaves below any one of them are consecutive.
 */
final class TiedLeafPaths {
  /** Where each tree begins in {@link #slots}. */
  final int[] treeStart;

  final int[] slots;

  /** Each member's parent, as a member; −1 for a root. */
  final int[] parent;

  /** The tied leaves, as the border's variables. */
  final int[] leaves;

  /**
   * A member's own leaves run from its {@code leafStart} to the next member's; those below it, on
   * to its {@code leafEnd}.
   */
  final int[] leafStart;

  final int[] leafEnd;

  TiedLeafPaths(Forest forest, Border border) {
    int leafCount = border.start()[forest.trees()];
    int[] members = new int[forest.slots];
    int[] own = new int[forest.slots];
    for (int leaf = 0; leaf < leafCount; leaf++) {
      own[border.equation()[leaf] / 2] += border.isTied(leaf) ? 1 : 0;
    }
    int[] below = own.clone();
    treeStart = new int[forest.trees() + 1];
    for (int tree = 0; tree < forest.trees(); tree++) {
      for (int i = forest.to(tree) - 1; i >= forest.from(tree); i--) {
        if (below[i] > 0) {
          members[forest.parent[i]] += ++members[i];
          below[forest.parent[i]] += below[i];
        }
      }
      treeStart[tree + 1] = treeStart[tree] + members[forest.from(tree)];
    }
    int count = treeStart[forest.trees()];
    slots = new int[count];
    parent = new int[count];
    leafStart = new int[count + 1];
    leafEnd = new int[count];
    int[] member = place(forest, members);
    for (int k = 0; k < count; k++) {
      leafStart[k + 1] = leafStart[k] + own[slots[k]];
      leafEnd[k] = leafStart[k] + below[slots[k]];
    }
    leaves = new int[leafStart[count]];
    for (int leaf = 0; leaf < leafCount; leaf++) {
      int slot = border.equation()[leaf] / 2;
      if (border.isTied(leaf)) {
        leaves[leafStart[member[slot]] + --own[slot]] = leaf;
      }
    }
  }

  /** Numbers the members, given how many there are at and below each slot. */
  private int[] place(Forest forest, int[] members) {
    int[] member = Blocks.none(forest.slots);
    int[] next = new int[forest.slots];
    for (int tree = 0; tree < forest.trees(); tree++) {
      next[forest.treeStart[tree]] = treeStart[tree];
      for (int i = forest.from(tree); i < forest.to(tree); i++) {
        if (members[i] > 0) {
          member[i] = next[forest.parent[i]];
          next[forest.parent[i]] += members[i];
          next[i] = member[i] + 1;
          slots[member[i]] = i;
          parent[member[i]] = i == forest.from(tree) ? NONE : member[forest.parent[i]];
        }
      }
    }
    return member;
  }
}
