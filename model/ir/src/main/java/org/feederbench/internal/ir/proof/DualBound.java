package org.feederbench.internal.ir.proof;

import java.util.Arrays;

/**
 * Weak duality in one box: the least value of the {@link Lagrangian} there bounds the objective at
 * every feasible point. Without the objective, a positive least value shows that there is none.
 *
 * <p>Over a finite bound the least value needs no accuracy of the multipliers. Where a reduced cost
 * leans on a missing bound it must vanish, which {@link Polishing} sees to.
 */
final class DualBound {
  static final double NONE = Double.NEGATIVE_INFINITY;

  /** A reduced cost under this share of its terms is rounding, however far the bound is. */
  private static final double ROUNDING = 1e-13;

  /** Polishing is for small errors: it may move this share of the bound's terms, and no more. */
  private static final double MOST_POLISHED = 1e-2;

  /** A ray's value must exceed what its forgiven residuals could explain, this many times over. */
  private static final double RAY_MARGIN = 1e4;

  /** A bound holds for points up to this many sizes away, and a ray for the square of that. */
  private static final double REACH = 100;

  private final Lagrangian lagrangian;
  private final Box box;
  private final boolean ray;
  private final double[] cost;
  private final double[] point;

  /** Takes the point near which the bound should be tight. */
  DualBound(Lagrangian lagrangian, Box box, boolean ray, double[] near) {
    this.lagrangian = lagrangian;
    this.box = box;
    this.ray = ray;
    cost = ray ? new double[near.length] : lagrangian.cost;
    point = new double[near.length];
    Arrays.setAll(point, j -> box.nearest(j, ray ? 0 : near[j]));
  }

  /** The proven bound: infinite for a ray that holds, and {@link #NONE} if there is none. */
  double prove(double[] given, TreeBound.Goal goal) {
    SignedSystem system = system();
    system.confine(given);
    double bound = system.worstError(given) <= ROUNDING ? valueOf(given, goal) : NONE;
    if (bound == NONE || bound < goal.enough()) {
      bound = Math.max(bound, polishedValue(system, given, goal));
    }
    if (bound < goal.enough() && forbidDistantBounds(system, given, goal.unit())) {
      bound = Math.max(bound, polishedValue(system, given, goal));
    }
    return bound;
  }

  /** The solver's own dual objective, as if its residuals were zero. It proves nothing. */
  double estimate(double[] given) {
    system().confine(given);
    return leastValue(given).value();
  }

  /** The largest residual: absolute where its terms are under 1, and relative otherwise. */
  double residual(double[] given) {
    SignedSystem system = system();
    system.confine(given);
    double worst = 0;
    for (int j = 0; j < cost.length; j++) {
      worst = Math.max(worst, system.error(j, given) * Math.min(1, system.magnitude(j, given)));
    }
    return worst;
  }

  private SignedSystem system() {
    SignedSystem.Signs reduced = new SignedSystem.Signs(cost.length);
    for (int j = 0; j < cost.length; j++) {
      boolean curved = square(j) > 0;
      reduced.allow(
          j, curved || Double.isFinite(box.lower[j]), curved || Double.isFinite(box.upper[j]));
    }
    return new SignedSystem(lagrangian.columns, cost, lagrangian.signs, reduced, lagrangian.cones);
  }

  private double square(int j) {
    return ray ? 0 : lagrangian.square[j];
  }

  private double polishedValue(SignedSystem system, double[] given, TreeBound.Goal goal) {
    double[] v = Polishing.polished(system, given);
    double allowed = MOST_POLISHED * (leastValue(v).magnitude() + (ray ? 0 : goal.unit()));
    return lagrangian.distance(given, v) <= allowed ? valueOf(v, goal) : NONE;
  }

  /** A bound of 1e11 turns a tiny reduced cost into a large loss, so it is better left unused. */
  private boolean forbidDistantBounds(SignedSystem system, double[] v, double unit) {
    Sum constant = new Sum();
    lagrangian.addConstant(v, ray, constant);
    double negligible = ray ? 1e-4 * constant.magnitude() : 1e-9 * unit;
    boolean any = false;
    for (int j = 0; j < cost.length; j++) {
      double reduced = system.residual(j, v);
      if (square(j) == 0) {
        boolean lowerIsNear = Math.abs(reduced) * (point[j] - box.lower[j]) <= negligible;
        boolean upperIsNear = Math.abs(reduced) * (box.upper[j] - point[j]) <= negligible;
        boolean leansFar = reduced != 0 && !(reduced > 0 ? lowerIsNear : upperIsNear);
        any |= leansFar && !system.residuals.forbid(j, reduced);
        if (leansFar) {
          system.residuals.allow(j, lowerIsNear, upperIsNear);
        }
      }
    }
    return any;
  }

  /** The check itself, of a confined v. */
  private double valueOf(double[] v, TreeBound.Goal goal) {
    double error = system().worstError(v);
    Sum least = leastValue(v);
    if (!(error <= SignedSystem.FORGIVEN) || !Double.isFinite(least.value())) {
      return NONE;
    }
    if (!ray) {
      return least.value()
          - Math.ulp(least.magnitude())
          - worthOfErrors(v, goal)
          - lagrangian.tangentDoubt(v, goal.point());
    }
    double doubt = Math.max(10 * ROUNDING, RAY_MARGIN * error) * least.magnitude();
    return least.value() > doubt + REACH * worthOfErrors(v, goal) ? Double.POSITIVE_INFINITY : NONE;
  }

  /**
   * Huge multipliers that cancel make any residual look small beside its terms. So each one that is
   * ignored, and rounding too, is paid for over a range of its variable.
   */
  private double worthOfErrors(double[] v, TreeBound.Goal goal) {
    double worth = 0;
    for (int j = 0; j < cost.length; j++) {
      double reduced = cost[j] - lagrangian.columns.dot(j, v);
      double magnitude = Math.abs(cost[j]) + lagrangian.columns.magnitude(j, v);
      double x = minimiser(j, reduced, magnitude);
      double size = Math.max(Math.abs(x), Math.max(Math.abs(point[j]), goal.sizes()[j]));
      double range = Math.min(box.upper[j] - box.lower[j], REACH * size);
      worth +=
          Math.ulp(magnitude) * size
              + (square(j) > 0 || leansOnBound(j, reduced, magnitude)
                  ? 0
                  : Math.abs(reduced) * range);
    }
    return worth;
  }

  private Sum leastValue(double[] v) {
    Sum sum = new Sum();
    lagrangian.addConstant(v, ray, sum);
    for (int j = 0; j < cost.length; j++) {
      double reduced = cost[j] - lagrangian.columns.dot(j, v);
      double x = minimiser(j, reduced, Math.abs(cost[j]) + lagrangian.columns.magnitude(j, v));
      sum.add((reduced + square(j) * x) * x);
    }
    return sum;
  }

  private double minimiser(int j, double reduced, double magnitude) {
    if (square(j) > 0) {
      return box.nearest(j, -reduced / (2 * square(j)));
    }
    return !leansOnBound(j, reduced, magnitude)
        ? point[j]
        : reduced > 0 ? box.lower[j] : box.upper[j];
  }

  private boolean leansOnBound(int j, double reduced, double magnitude) {
    return Double.isFinite(reduced > 0 ? box.lower[j] : box.upper[j])
        && Math.abs(reduced) > ROUNDING * magnitude;
  }
}
