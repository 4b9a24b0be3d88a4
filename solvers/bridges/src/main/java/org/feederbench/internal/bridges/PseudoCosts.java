package org.feederbench.internal.bridges;

/** What branching on each variable has raised the bound by, per unit, down and up. */
final class PseudoCosts {
  private static final double FLOOR = 1e-6;

  // The last entry of each row pools all variables, and stands in for those not tried yet.
  private final double[][] gain;
  private final int[][] count;
  private final int pooled;

  PseudoCosts(int variables) {
    gain = new double[2][variables + 1];
    count = new int[2][variables + 1];
    pooled = variables;
  }

  void record(Node node, double objective) {
    if (Math.abs(node.shift) > FLOOR && Double.isFinite(node.bound)) {
      int side = node.shift > 0 ? 1 : 0;
      for (int entry : new int[] {node.variable, pooled}) {
        gain[side][entry] += Math.max(0, objective - node.bound) / Math.abs(node.shift);
        count[side][entry]++;
      }
    }
  }

  /** Higher for a branch that is likely to raise the bound on both sides. */
  double score(int variable, double value) {
    double down = value - Math.floor(value);
    return down * rate(0, variable) * (1 - down) * rate(1, variable);
  }

  private double rate(int side, int variable) {
    int entry = count[side][variable] > 0 ? variable : pooled;
    return count[side][entry] == 0 ? 1 : Math.max(FLOOR, gain[side][entry] / count[side][entry]);
  }
}
