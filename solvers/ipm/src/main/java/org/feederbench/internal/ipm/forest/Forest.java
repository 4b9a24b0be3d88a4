package org.feederbench.internal.ipm.forest;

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
 * <p>Each tree takes consecutive slots, parents first. Its first slot is no block: it is the root's
 * parent, and stays at zero, so that no loop treats the root apart.
 */
final class Forest {
  final int slots;

  /** One more than the trees. */
  final int[] treeStart;

  final int[] parent;
  final double[] sideSlope;
  final double[] sideConstant;

  /** The cone's first side as it was stated, over l. It hints at the size of l. */
  final double[] balance;

  final double[] pRowL;
  final double[] pRowV;
  final double[] pRight;
  final double[] qRowL;
  final double[] qRowV;
  final double[] qRight;
  final double[] vRowL;
  final double[] vRowP;
  final double[] vRowQ;
  final double[] vRowParent;
  final double[] vRight;
  final double[] lCost;
  final Boxes v;

  /** The block in each slot, by its cone's number; −1 in the first slot of a tree. */
  final int[] block;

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
    v = new Boxes(slots);
  }

  int trees() {
    return treeStart.length - 1;
  }

  /** The slot of a tree's root. */
  int from(int tree) {
    return treeStart[tree] + 1;
  }

  int to(int tree) {
    return treeStart[tree + 1];
  }
}
