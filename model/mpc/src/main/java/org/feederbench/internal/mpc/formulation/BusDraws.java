package org.feederbench.internal.mpc.formulation;

import org.feederbench.internal.feeders.network.Draws;
import org.feederbench.ir.Expression;

/** What each bus draws in one step, in a problem's variables, and the most that it could. */
final class BusDraws {
  final Expression[] real;
  final Expression[] reactive;

  /** An upper bound on the apparent power at each bus. */
  final double[] magnitude;

  BusDraws(Draws fixed, int buses) {
    real = new Expression[buses];
    reactive = new Expression[buses];
    magnitude = new double[buses];
    for (int bus = 0; bus < buses; bus++) {
      double p = fixed.real(bus);
      double q = fixed.reactive(bus);
      real[bus] = Expression.of(p);
      reactive[bus] = Expression.of(q);
      magnitude[bus] = StrictMath.hypot(p, q);
    }
  }

  void addReal(int bus, Expression power, double most) {
    real[bus] = real[bus].plus(power);
    magnitude[bus] += most;
  }

  void supplyReactive(int bus, Expression power, double most) {
    reactive[bus] = reactive[bus].minus(power);
    magnitude[bus] += most;
  }
}
