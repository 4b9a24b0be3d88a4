package org.feederbench.ir;

/**
 * A node of a branch-and-bound tree. An integer variable is either at most {@link #split} or at
 * least one more, so the lesser of the two parts' bounds holds for the whole. The leaves are {@link
 * Multipliers}.
 */
public final class Branching implements Certificate {
  private final int variable;
  private final long split;
  private final Certificate down;
  private final Certificate up;

  private Branching(int variable, long split, Certificate down, Certificate up) {
    this.variable = variable;
    this.split = split;
    this.down = down;
    this.up = up;
  }

  /** Takes the certificates for {@code variable ≤ split} and for {@code variable ≥ split + 1}. */
  public static Branching on(int variable, long split, Certificate down, Certificate up) {
    return new Branching(variable, split, down, up);
  }

  public int variable() {
    return variable;
  }

  public long split() {
    return split;
  }

  public Certificate down() {
    return down;
  }

  public Certificate up() {
    return up;
  }
}
