package org.feederbench.internal.ipm.forest.structure;

import java.util.Arrays;

/**
 * Blocks of four variables (p, q, l, v) that hang together as trees. A block with parent v₀ has one
 * cone and three equations:
 *
 * <pre>
 * l (sideSlope v₀ + sideConstant) ≥ p² + q²
 * p + pRowL l + pRowV v − Σ children's p + leaves = pRight
 * q + qRowL l + qRowV v − Σ children's q + leaves = qRight
 * v + vRowL l + vRowP p + vRowQ q + vRowParent v₀ = vRight
 * </pre>
 *
 * <p>Its l may have an upper bound, and all four may have a linear cost.
 *
 * <p>Each tree takes consecutive slots, parents first. Its first slot is no block: it is the root's
 * parent, and stays at zero, so that no loop treats the root apart.
 */
public final class Forest {
  public final int slots;

  /** One more than the trees. */
  public final int[] treeStart;

  public final int[] parent;
  public final double[] sideSlope;
  public final double[] sideConstant;

  /** The cone's first side as it was stated, over l. It hints at the size of l. */
  public final double[] balance;

  public final double[] pRowL;
  public final double[] pRowV;
  public final double[] pRight;
  public final double[] qRowL;
  public final double[] qRowV;
  public final double[] qRight;
  public final double[] vRowL;
  public final double[] vRowP;
  public final double[] vRowQ;
  public final double[] vRowParent;
  public final double[] vRight;
  public final double[] lCost;
  public final double[] pCost;
  public final double[] qCost;

  /** Infinite where l has no bound. */
  public final double[] lUpper;

  public final Boxes v;

  /**
   * The block in each slot, by its number among the rotated cones; −1 in the first slot of a tree.
   */
  public final int[] block;

  Forest(int[] treeStart, int[] parent, int[] block) {
    slots = parent.length;
    this.treeStart = treeStart;
    this.parent = parent;
    this.block = block;
    sideSlope = new double[slots];
    sideConstant = new double[slots];
    balance = new double[slots];
    pRowL = new double[slots];
    pRowV = new double[slots];
    pRight = new double[slots];
    qRowL = new double[slots];
    qRowV = new double[slots];
    qRight = new double[slots];
    vRowL = new double[slots];
    vRowP = new double[slots];
    vRowQ = new double[slots];
    vRowParent = new double[slots];
    vRight = new double[slots];
    lCost = new double[slots];
    pCost = new double[slots];
    qCost = new double[slots];
    lUpper = new double[slots];
    Arrays.fill(lUpper, Double.POSITIVE_INFINITY);
    v = new Boxes(slots);
  }

  public int trees() {
    return treeStart.length - 1;
  }

  /** The slot of a tree's root. */
  public int from(int tree) {
    return treeStart[tree] + 1;
  }

  public int to(int tree) {
    return treeStart[tree + 1];
  }
}
