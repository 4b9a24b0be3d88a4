package org.feederbench.internal.mpc.formulation;

import org.feederbench.internal.feeders.scenario.PvPlant;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;

/**
 * A controlled PV plant at one step, in a problem's variables.
 *
 * @param available a, the real power that it is expected to have
 * @param curtailed u, the part of that which it gives up
 * @param reactive q, which it supplies
 */
public record Inverter(PvPlant plant, double available, Expression curtailed, Expression reactive) {
  /** States {@code 0 ≤ u ≤ a} and {@code (a − u)² + q² ≤ kva²}, as far as the plant has them. */
  static Inverter add(PerUnitBuilder problem, PvPlant plant, double pvFactor, boolean linear) {
    double a = plant.available(pvFactor);
    double kva = plant.kva();
    boolean curtails = plant.curtail() && a > 0;
    Expression u = curtails ? problem.power(0, a) : Expression.of(plant.clipped(pvFactor));
    if (!plant.hasKva()) {
      return new Inverter(plant, a, u, Expression.ZERO);
    }
    if (!curtails) {
      // With the real power fixed, the circle is a pair of bounds.
      double p = Math.min(Math.abs(a), kva);
      double most = linear ? Polygon.mostQ(kva, p) : Math.sqrt(kva * kva - p * p);
      return new Inverter(plant, a, u, problem.power(-most, most));
    }
    Expression q = problem.power(-kva, kva);
    Expression p = Expression.of(a).minus(u);
    if (linear) {
      for (int pair = 0; pair < Polygon.PAIRS; pair++) {
        problem.requirePower(Polygon.towards(pair, p, q).atMost(kva));
      }
    } else {
      problem.requirePower(Cone.plainCone(Expression.of(kva), p, q));
    }
    return new Inverter(plant, a, u, q);
  }
}
