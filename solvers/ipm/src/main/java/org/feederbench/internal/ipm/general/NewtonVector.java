package org.feederbench.internal.ipm.general;

import org.feederbench.internal.conic.ConicForm;

/** An unknown or a right-hand side of the Newton system: a part each for x, z and τ. */
final class NewtonVector {
  final double[] x;
  final double[] z;
  double tau;

  NewtonVector(ConicForm form) {
    x = new double[form.variables()];
    z = new double[form.rows()];
  }

  void set(double factor, NewtonVector other) {
    Vectors.scale(factor, other.x, x);
    Vectors.scale(factor, other.z, z);
    tau = factor * other.tau;
  }

  void add(double factor, NewtonVector other) {
    Vectors.add(factor, other.x, x);
    Vectors.add(factor, other.z, z);
    tau += factor * other.tau;
  }

  double dot(NewtonVector other) {
    return Vectors.dot(x, other.x) + Vectors.dot(z, other.z) + tau * other.tau;
  }

  double largest() {
    return Math.max(Math.abs(tau), Math.max(Vectors.largest(x), Vectors.largest(z)));
  }
}
