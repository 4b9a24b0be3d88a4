package org.feederbench.ir;

import java.util.List;

/** A second-order cone constraint on affine expressions. */
public final class Cone {
  private final boolean rotated;
  private final List<Expression> entries;

  private Cone(boolean rotated, List<Expression> entries) {
    int least = rotated ? 2 : 1;
    if (entries.size() < least) {
      throw new IllegalArgumentException(
          "this kind of cone needs at least " + least + " entries, not " + entries.size());
    }
    this.rotated = rotated;
    this.entries = List.copyOf(entries);
  }

  /** For entries {@code t, w…}: {@code t ≥ ‖w‖}. */
  public static Cone plainCone(Expression... entries) {
    return new Cone(false, List.of(entries));
  }

  /** For entries {@code a, b, w…}: {@code a · b ≥ ‖w‖²} with {@code a, b ≥ 0}. No factor of 2. */
  public static Cone rotatedCone(Expression... entries) {
    return new Cone(true, List.of(entries));
  }

  public static Cone of(boolean rotated, List<Expression> entries) {
    return new Cone(rotated, entries);
  }

  public boolean isRotated() {
    return rotated;
  }

  public List<Expression> entries() {
    return entries;
  }
}
