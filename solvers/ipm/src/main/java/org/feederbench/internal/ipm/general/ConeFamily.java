package org.feederbench.internal.ipm.general;

/**
 * The cones of one kind, with their Nesterov-Todd scaling: the symmetric W for which {@code W z =
 * W⁻¹ s = λ}. Each method touches only this family's rows of the vectors given.
 */
interface ConeFamily {
  /** The family's share in {@code s'z = degree · μ}. */
  int degree();

  /** The least eigenvalue of v: positive inside the cones. */
  double depth(double[] v);

  /** {@code v += amount · e}, where e is the identity. */
  void addIdentity(double amount, double[] v);

  /** Computes W and λ. False if rounding has put s or z on the boundary. */
  boolean scaleAt(double[] s, double[] z);

  /**
   * {@code result = W (λ \ (λ∘λ + W⁻¹ds ∘ W dz − target · e))}, Mehrotra's corrected shift in s.
   */
  void correctedShift(double[] ds, double[] dz, double target, double[] result);

  /** {@code result = W v}; they may be one array. */
  void scale(double[] v, double[] result);

  /** {@code result = W⁻¹ v}; they may be one array. */
  void unscale(double[] v, double[] result);

  /** The greatest α up to {@code limit} for which {@code v + α dv} stays in the cones. */
  double longestStep(double[] v, double[] dv, double limit);
}
