package org.feederbench.internal.bridges;

import java.util.List;
import org.feederbench.ir.Branching;
import org.feederbench.ir.Certificate;
import org.feederbench.ir.Multipliers;
import org.jspecify.annotations.Nullable;

/** A part of the search: its parent's, with new bounds on one variable. */
final class Node {
  /** No point in it has a lower objective, taken as minimised. */
  final double bound;

  final int variable;

  /** How far the new bounds push the variable from its value in the parent; signed. */
  final double shift;

  final int depth;

  /**
   * What shows the bound: the node's own multipliers once it is solved, and its parent's before.
   */
  @Nullable Multipliers evidence;

  private final @Nullable Node parent;
  private final double lower;
  private final double upper;
  private List<Node> children = List.of();

  private Node(
      @Nullable Node parent, int variable, double lower, double upper, double bound, double shift) {
    this.parent = parent;
    this.variable = variable;
    this.lower = lower;
    this.upper = upper;
    this.bound = bound;
    this.shift = shift;
    depth = parent == null ? 0 : parent.depth + 1;
    evidence = parent == null ? null : parent.evidence;
  }

  static Node root() {
    return new Node(null, -1, 0, 0, Double.NEGATIVE_INFINITY, 0);
  }

  /** The parts with the variable at most the split, and above it. */
  List<Node> split(int on, double split, double value, double newBound, boolean keepsTree) {
    List<Node> parts =
        List.of(
            new Node(this, on, Double.NEGATIVE_INFINITY, split, newBound, split - value),
            new Node(this, on, split + 1, Double.POSITIVE_INFINITY, newBound, split + 1 - value));
    children = keepsTree ? parts : List.of();
    evidence = null;
    return parts;
  }

  void restrict(double[] lowers, double[] uppers) {
    for (Node node = this; node.parent != null; node = node.parent) {
      lowers[node.variable] = Math.max(lowers[node.variable], node.lower);
      uppers[node.variable] = Math.min(uppers[node.variable], node.upper);
    }
  }

  /** The tree below this node. A leaf with no evidence gets the blank, which proves little. */
  Certificate certificate(Multipliers blank) {
    if (children.isEmpty()) {
      return evidence == null ? blank : evidence;
    }
    Node down = children.get(0);
    return Branching.on(
        down.variable,
        (long) down.upper,
        down.certificate(blank),
        children.get(1).certificate(blank));
  }

  /** Frees the tree below this node. */
  void forget() {
    evidence = null;
    children.forEach(Node::forget);
    children = List.of();
  }
}
