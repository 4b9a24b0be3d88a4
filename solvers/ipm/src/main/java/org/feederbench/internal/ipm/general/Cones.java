package org.feederbench.internal.ipm.general;

import org.feederbench.internal.conic.ConicForm;

/** The product of all of a problem's cones. Equality rows are left alone. */
final class Cones implements ConeFamily {
  final Orthant orthant;
  final SecondOrderCones secondOrder;

  Cones(ConicForm form) {
    orthant = new Orthant(form.equalities, form.coneStart[0]);
    secondOrder = new SecondOrderCones(form.coneStart);
  }

  @Override
  public int degree() {
    return orthant.degree() + secondOrder.degree();
  }

  @Override
  public double depth(double[] v) {
    return Math.min(orthant.depth(v), secondOrder.depth(v));
  }

  @Override
  public void addIdentity(double amount, double[] v) {
    orthant.addIdentity(amount, v);
    secondOrder.addIdentity(amount, v);
  }

  @Override
  public boolean scaleAt(double[] s, double[] z) {
    return orthant.scaleAt(s, z) && secondOrder.scaleAt(s, z);
  }

  @Override
  public void correctedShift(double[] ds, double[] dz, double target, double[] result) {
    orthant.correctedShift(ds, dz, target, result);
    secondOrder.correctedShift(ds, dz, target, result);
  }

  @Override
  public void scale(double[] v, double[] result) {
    orthant.scale(v, result);
    secondOrder.scale(v, result);
  }

  @Override
  public void unscale(double[] v, double[] result) {
    orthant.unscale(v, result);
    secondOrder.unscale(v, result);
  }

  @Override
  public double longestStep(double[] v, double[] dv, double limit) {
    return secondOrder.longestStep(v, dv, orthant.longestStep(v, dv, limit));
  }
}
