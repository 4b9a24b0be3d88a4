package org.feederbench.internal.bridges;

import org.jspecify.annotations.Nullable;

/**
 * A part of the search: its parent's, with new bounds on one variable.
 *
 * @param bound no point in it has a lower objective, taken as minimised
 * @param shift how far the new bounds push the variable from its value in the parent; signed
 */
record Node(
    @Nullable Node parent, int variable, double lower, double upper, double bound, double shift) {
  static final Node ROOT = new Node(null, -1, 0, 0, Double.NEGATIVE_INFINITY, 0);

  void restrict(double[] lowers, double[] uppers) {
    for (Node node = this; node.parent != null; node = node.parent) {
      lowers[node.variable] = Math.max(lowers[node.variable], node.lower);
      uppers[node.variable] = Math.min(uppers[node.variable], node.upper);
    }
  }
}
