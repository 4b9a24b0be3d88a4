package org.feederbench.internal.ir.packed;

import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;

/**
 * What {@link Problem#cones} holds, without an object for each cone. Cone c has the entries from
 * {@code start(c)} up to {@code end(c)}, numbered as their multipliers are.
 */
public final class PackedCones {
  public final PackedTerms entries;

  private final int[] starts;
  private final boolean[] rotated;

  /** The list of cones that a {@link ProblemBuilder} makes is one. */
  public interface Source {
    PackedCones packed();
  }

  /** Keeps the arrays. There is one start more than there are cones. */
  public PackedCones(PackedTerms entries, int[] starts, boolean[] rotated) {
    this.entries = entries;
    this.starts = starts;
    this.rotated = rotated;
  }

  /** Only the cones of {@link Problem#withCones} need copying. */
  public static PackedCones of(Problem problem) {
    if (problem.cones() instanceof Source source) {
      return source.packed();
    }
    ProblemBuilder copy = new ProblemBuilder();
    for (int j = 0; j < problem.variableCount(); j++) {
      copy.variable();
    }
    problem.cones().forEach(copy::require);
    return of(copy.build());
  }

  public int count() {
    return rotated.length;
  }

  public int rotatedCount() {
    int count = 0;
    for (boolean isRotated : rotated) {
      count += isRotated ? 1 : 0;
    }
    return count;
  }

  /** How many entries all cones have. */
  public int entryCount() {
    return starts[rotated.length];
  }

  /** How many terms all entries have. */
  public int termCount() {
    return entries.start(entryCount());
  }

  public boolean isRotated(int cone) {
    return rotated[cone];
  }

  public int start(int cone) {
    return starts[cone];
  }

  /** The first entry of w. */
  public int tail(int cone) {
    return starts[cone] + (rotated[cone] ? 2 : 1);
  }

  public int end(int cone) {
    return starts[cone + 1];
  }
}
