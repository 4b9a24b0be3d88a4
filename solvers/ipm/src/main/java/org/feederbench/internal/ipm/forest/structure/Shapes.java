package org.feederbench.internal.ipm.forest.structure;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Sorts the trees by shape: their parents, and which blocks have a cap. A place is a block of a
 * shape, so it stands for one slot in each of its trees. Place 0 is the parent of all roots.
 */
public final class Shapes {
  /** By shape, in the forest's order. */
  public final int[][] trees;

  /** Each tree's shape, and its index among that shape's trees. */
  public final int[] shape;

  public final int[] rank;

  /** The place of each shape's root, and one more entry. */
  public final int[] start;

  /** By place. Parents come first. */
  public final int[] parent;

  public Shapes(Forest forest) {
    shape = new int[forest.trees()];
    rank = new int[shape.length];
    int[] counts = new int[shape.length];
    Map<IntBuffer, Integer> known = new HashMap<>();
    for (int tree = 0; tree < shape.length; tree++) {
      int[] code = new int[forest.to(tree) - forest.from(tree)];
      for (int k = 0, i = forest.from(tree); k < code.length; k++, i++) {
        code[k] = 2 * (i - forest.parent[i]) + (Double.isFinite(forest.lUpper[i]) ? 1 : 0);
      }
      shape[tree] = known.computeIfAbsent(IntBuffer.wrap(code), unused -> known.size());
      rank[tree] = counts[shape[tree]]++;
    }
    trees = new int[known.size()][];
    Arrays.setAll(trees, s -> new int[counts[s]]);
    for (int tree = 0; tree < shape.length; tree++) {
      trees[shape[tree]][rank[tree]] = tree;
    }
    start = new int[trees.length + 1];
    start[0] = 1;
    for (int s = 0; s < trees.length; s++) {
      start[s + 1] = start[s] + forest.to(trees[s][0]) - forest.from(trees[s][0]);
    }
    parent = new int[start[trees.length]];
    for (int s = 0; s < trees.length; s++) {
      int shift = forest.from(trees[s][0]) - start[s];
      for (int place = start[s] + 1; place < start[s + 1]; place++) {
        parent[place] = forest.parent[place + shift] - shift;
      }
    }
  }

  public int shapeAt(int place) {
    int found = Arrays.binarySearch(start, place);
    return found >= 0 ? found : -2 - found;
  }
}
