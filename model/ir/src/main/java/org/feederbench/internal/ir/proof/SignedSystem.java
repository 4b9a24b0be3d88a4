package org.feederbench.internal.ir.proof;

import java.util.BitSet;
import java.util.List;

/**
 * What every certificate has in common: unknowns v, each with the signs that it may take or in a
 * cone, and residuals {@code offset − M v}, each with the signs that it may take.
 *
 * <p>A residual of a forbidden sign is measured against the sum of its own terms. That ratio has no
 * unit, and is the share by which its coefficients would have to change for it to vanish.
 */
final class SignedSystem {
  /** The largest such share in a proof. */
  static final double FORGIVEN = 1e-9;

  final SparseRows matrix;
  final double[] offset;
  final Signs unknowns;
  final Signs residuals;
  final List<ConeSpan> cones;

  /** Which entries of a vector may be positive, and which may be negative. */
  static final class Signs {
    final boolean[] positive;
    final boolean[] negative;

    /** At first, all must be zero. */
    Signs(int count) {
      positive = new boolean[count];
      negative = new boolean[count];
    }

    void allow(int entry, boolean mayBePositive, boolean mayBeNegative) {
      positive[entry] = mayBePositive;
      negative[entry] = mayBeNegative;
    }

    boolean forbid(int entry, double value) {
      return value > 0 ? !positive[entry] : value != 0 && !negative[entry];
    }
  }

  SignedSystem(
      SparseRows matrix, double[] offset, Signs unknowns, Signs residuals, List<ConeSpan> cones) {
    this.matrix = matrix;
    this.offset = offset;
    this.unknowns = unknowns;
    this.residuals = residuals;
    this.cones = cones;
  }

  double residual(int equation, double[] v) {
    return offset[equation] - matrix.dot(equation, v);
  }

  double magnitude(int equation, double[] v) {
    return Math.abs(offset[equation]) + matrix.magnitude(equation, v);
  }

  /** The share of its terms by which a residual has a forbidden sign; infinite on overflow. */
  double error(int equation, double[] v) {
    double residual = residual(equation, v);
    if (!Double.isFinite(residual)) {
      return Double.POSITIVE_INFINITY;
    }
    return residuals.forbid(equation, residual) ? Math.abs(residual) / magnitude(equation, v) : 0;
  }

  double worstError(double[] v) {
    double worst = 0;
    for (int j = 0; j < offset.length; j++) {
      worst = Math.max(worst, error(j, v));
    }
    return worst;
  }

  /**
   * Gives the unknowns their signs and puts them in their cones. Returns the cones that they left.
   */
  BitSet confine(double[] v) {
    for (int i = 0; i < v.length; i++) {
      v[i] = unknowns.forbid(i, v[i]) ? 0 : v[i];
    }
    BitSet left = new BitSet();
    for (int c = 0; c < cones.size(); c++) {
      left.set(c, cones.get(c).enter(v));
    }
    return left;
  }
}
