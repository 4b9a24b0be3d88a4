package org.feederbench.internal.ipm.general;

import org.feederbench.internal.conic.ConicForm;

/**
 * A point of the homogeneous embedding, or a direction in it. Where τ stays positive, {@code (x, s,
 * z) / τ} tends to the optimum; where κ does, x or z tends to a certificate that there is none.
 */
final class Iterate {
  final double[] x;
  final double[] s;
  final double[] z;
  double tau = 1;
  double kappa = 1;

  Iterate(ConicForm form) {
    x = new double[form.variables()];
    s = new double[form.rows()];
    z = new double[form.rows()];
  }

  void move(double step, Iterate direction) {
    Vectors.add(step, direction.x, x);
    Vectors.add(step, direction.s, s);
    Vectors.add(step, direction.z, z);
    tau += step * direction.tau;
    kappa += step * direction.kappa;
  }
}
