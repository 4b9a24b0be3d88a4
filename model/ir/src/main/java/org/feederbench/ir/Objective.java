package org.feederbench.ir;

import java.util.Objects;
import org.feederbench.internal.ir.packed.PackedTerms;

/**
 * {@code linear + Σ_i x_i · quadraticRow(i)}, to be minimised or maximised. There is no factor of
 * ½. The quadratic part must be convex when minimising, and concave when maximising.
 */
public final class Objective {
  private final boolean maximise;
  private final Expression linear;
  private final PackedExpressions quadratic;
  private final PackedTerms quadraticTerms;
  private final boolean isQuadratic;

  Objective(boolean maximise, Expression linear, PackedExpressions quadratic) {
    this.maximise = maximise;
    this.linear = linear;
    this.quadratic = quadratic;
    this.quadraticTerms = quadratic.terms();
    this.isQuadratic = quadratic.hasTerms();
  }

  public boolean isMaximised() {
    return maximise;
  }

  /** The linear terms and the constant. */
  public Expression linear() {
    return linear;
  }

  public boolean isQuadratic() {
    return isQuadratic;
  }

  /** What multiplies this variable: terms in itself and later variables, and no constant. */
  public Expression quadraticRow(int variable) {
    return quadraticTerms.size(Objects.checkIndex(variable, quadratic.size())) == 0
        ? Expression.ZERO
        : quadratic.get(variable);
  }

  public double valueAt(double[] point) {
    double value = linear.valueAt(point);
    for (int i = 0; i < quadratic.size(); i++) {
      value += point[i] * quadraticTerms.valueAt(i, point);
    }
    return value;
  }
}
