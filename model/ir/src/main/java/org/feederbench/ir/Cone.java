package org.feederbench.ir;

import java.util.ArrayList;
import java.util.List;

/** A second-order cone constraint on affine expressions. */
public final class Cone {
  private final boolean rotated;
  private final List<Expression> entries;

  /** Keeps the list, which must never change. */
  Cone(boolean rotated, List<Expression> entries) {
    int least = rotated ? 2 : 1;
    if (entries.size() < least) {
      throw new IllegalArgumentException(
          "this kind of cone needs at least " + least + " entries, not " + entries.size());
    }
    this.rotated = rotated;
    this.entries = entries;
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
    return new Cone(rotated, List.copyOf(entries));
  }

  public boolean isRotated() {
    return rotated;
  }

  /** How many entries come before w: 1 in a plain cone, 2 in a rotated one. */
  public int sides() {
    return rotated ? 2 : 1;
  }

  /** The same set as a plain cone: {@code (a + b) / 2 ≥ ‖((a − b) / 2, w)‖} for a rotated one. */
  public Cone asPlain() {
    if (!rotated) {
      return this;
    }
    List<Expression> plain = new ArrayList<>(entries);
    Expression half = entries.get(0).times(0.5);
    plain.set(0, half.plus(0.5, entries.get(1)));
    plain.set(1, half.minus(0.5, entries.get(1)));
    return of(false, plain);
  }

  public List<Expression> entries() {
    return entries;
  }
}
