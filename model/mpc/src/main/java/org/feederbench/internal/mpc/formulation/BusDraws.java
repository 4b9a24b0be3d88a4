package org.feederbench.internal.mpc.formulation;

import java.util.Arrays;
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
    Arrays.setAll(real, bus -> Expression.of(fixed.real(bus)));
    Arrays.setAll(reactive, bus -> Expression.of(fixed.reactive(bus)));
    Arrays.setAll(magnitude, bus -> StrictMath.hypot(fixed.real(bus), fixed.reactive(bus)));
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
