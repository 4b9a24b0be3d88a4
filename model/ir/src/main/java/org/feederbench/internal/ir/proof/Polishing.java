package org.feederbench.internal.ir.proof;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Removes a solver's small residuals from a certificate. Nothing here is trusted: any v at all is a
 * fair candidate, and the result is checked afterwards.
 *
 * <p>Each round makes the least change, relative to each unknown's own size, that zeroes the
 * residuals that have had a forbidden sign. Unknowns that are only an interior point's noise, and
 * can't be balanced, are set to zero.
 */
final class Polishing {
  private static final double EXACT = 1e-14;
  private static final int MOST_ROUNDS = 12;

  /** An unknown that a round shrinks to this share of itself was on its way to zero. */
  private static final double VANISHED = 1e-7;

  private final SignedSystem system;
  private final BitSet equations = new BitSet();
  private final BitSet cones = new BitSet();

  private Polishing(SignedSystem system) {
    this.system = system;
  }

  /** The polished copy of a vector that is already confined. */
  static double[] polished(SignedSystem system, double[] given) {
    double error = system.worstError(given);
    if (error <= EXACT) {
      return given;
    }
    return new Polishing(system).run(given.clone());
  }

  private double[] run(double[] v) {
    double[] best = v.clone();
    double bestError = system.worstError(v);
    for (int round = 0; round < MOST_ROUNDS && bestError > EXACT; round++) {
      step(v);
      double error = system.worstError(v);
      boolean stalled = bestError <= SignedSystem.FORGIVEN && error > bestError / 2;
      if (error <= bestError || bestError > 1e-3) {
        bestError = error;
        best = v.clone();
      }
      if (stalled) {
        break;
      }
    }
    return withoutNoise(system, best, SignedSystem.FORGIVEN);
  }

  private void step(double[] v) {
    double[] size = sizes(v);
    LeastChange change = new LeastChange(v.length);
    SparseRows matrix = system.matrix;
    for (int j = 0; j < matrix.rows(); j++) {
      if (equations.get(j) || system.error(j, v) > 0) {
        equations.set(j);
        for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
          change.addTerm(matrix.index[k], matrix.value[k] * size[matrix.index[k]]);
        }
        change.endEquation(system.residual(j, v));
      }
    }
    cones.stream().forEach(c -> keepOnBoundary(system.cones.get(c), v, change));
    double[] shares = change.solve();
    for (int i = 0; i < v.length; i++) {
      double moved = v[i] + shares[i] * size[i];
      v[i] = Math.abs(moved) < VANISHED * Math.abs(v[i]) ? 0 : moved;
    }
    cones.or(system.confine(v));
  }

  /** The entries of a cone's w move on the scale of the cone's radius. */
  private double[] sizes(double[] v) {
    double[] size = Arrays.stream(v).map(Math::abs).toArray();
    for (ConeSpan cone : system.cones) {
      Arrays.fill(size, cone.tail(), cone.to(), cone.radius(v));
    }
    return size;
  }

  /** The tangent of {@code ‖w‖ = radius}, in shares of the radius. */
  private static void keepOnBoundary(ConeSpan cone, double[] v, LeastChange change) {
    double norm = cone.norm(v);
    if (norm > 0) {
      for (int k = cone.from(); k < cone.to(); k++) {
        change.addTerm(k, k >= cone.tail() ? v[k] / norm : cone.rotated() ? -0.5 : -1);
      }
      change.endEquation(1 - norm / cone.radius(v));
    }
  }

  /** Zeroes the unknowns of every equation that is off by more than this, until none is. */
  private static double[] withoutNoise(SignedSystem system, double[] given, double allowed) {
    double[] v = given.clone();
    SparseRows matrix = system.matrix;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int j = 0; j < matrix.rows(); j++) {
        if (system.error(j, v) > allowed) {
          for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
            changed |= v[matrix.index[k]] != 0;
            v[matrix.index[k]] = 0;
          }
        }
      }
      system.confine(v);
    }
    return v;
  }
}
