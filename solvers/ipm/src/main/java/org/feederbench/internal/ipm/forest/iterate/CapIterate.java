package org.feederbench.internal.ipm.forest.iterate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.feederbench.internal.ipm.forest.structure.Boxes;
import org.feederbench.internal.ipm.forest.structure.Forest;

/**
 * The upper bounds on l, or caps. Each is an equation {@code l − w = 0} with a multiplier e and a
 * bounded w, so l may start above it. Eliminating w and e leaves {@code e = weight · (dl − aim)},
 * where dl is the step that l would take without the cap.
 */
public final class CapIterate {
  /** The share of its bound above which w does not start. */
  private static final double HIGHEST_START = 0.75;

  /** The slots that have a cap, in order. */
  public final int[] slots;

  public final BoxIterate w;
  public final double[] y;
  public final double[] dy;

  /** By slot: what multiplies dl in e; 0 without a cap. */
  public final double[] weight;

  private final double[] shortfall;
  private final int[] treeStart;
  private final Boxes boxes;

  CapIterate(Forest forest) {
    slots =
        IntStream.range(0, forest.slots).filter(i -> Double.isFinite(forest.lUpper[i])).toArray();
    boxes = new Boxes(slots.length);
    Arrays.fill(boxes.lower, Double.NEGATIVE_INFINITY);
    Arrays.setAll(boxes.upper, k -> forest.lUpper[slots[k]]);
    treeStart = new int[forest.trees() + 1];
    // A tree's first slot is no block, so it is never found.
    Arrays.setAll(treeStart, tree -> -1 - Arrays.binarySearch(slots, forest.treeStart[tree]));
    w = new BoxIterate(boxes);
    y = new double[slots.length];
    dy = new double[slots.length];
    shortfall = new double[slots.length];
    weight = new double[forest.slots];
  }

  public int from(int tree) {
    return treeStart[tree];
  }

  public int to(int tree) {
    return treeStart[tree + 1];
  }

  /** Multipliers of the caps by slot, without those of a sign that no upper bound can have. */
  public double[] bySlot(double[] multipliers) {
    double[] spread = new double[weight.length];
    for (int k = 0; k < slots.length; k++) {
      spread[slots[k]] = Math.max(0, multipliers[k]);
    }
    return spread;
  }

  public void start(ConeVectors x, double mu) {
    for (int k = 0; k < slots.length; k++) {
      w.start(k, Math.min(x.l[slots[k]], HIGHEST_START * boxes.upper[k]), mu);
      y[k] = w.upper.dual[k];
    }
  }

  /** Puts each cap's multiplier in {@code lPull}, and tallies the errors. */
  void measure(int tree, ConeVectors x, double[] lPull, PassTotals totals) {
    for (int k = from(tree); k < to(tree); k++) {
      shortfall[k] = w.x[k] - x.l[slots[k]];
      lPull[slots[k]] = y[k];
      w.gradient[k] = -y[k];
      totals.primalError =
          PassTotals.larger(totals.primalError, shortfall[k] / Math.max(1, w.x[k]));
      totals.pricedInfeasibility -= y[k] * shortfall[k];
    }
    w.measure(from(tree), to(tree), totals);
  }

  /** Finds the weights, and starts the predictor's right-hand side. */
  public void scale(int tree, ConeScaling scaling) {
    w.scale(from(tree), to(tree));
    w.aim(from(tree), to(tree));
    for (int k = from(tree); k < to(tree); k++) {
      weight[slots[k]] = 1 / (scaling.lCompliance(slots[k]) + 1 / w.hessian[k]);
      dy[k] = 0;
    }
  }

  /** Sets e for the case that all other multipliers stand still, and moves it to the right. */
  public void addRight(int tree, ConeScaling scaling, ConeVectors right) {
    for (int k = from(tree); k < to(tree); k++) {
      int i = slots[k];
      double a = scaling.a[i];
      double b = scaling.b[i];
      double soft = scaling.lSize[i] * scaling.lSize[i];
      double e = excess(k, soft * right.l[i] + scaling.area[i] * (a * right.p[i] + b * right.q[i]));
      dy[k] += e;
      right.l[i] -= e;
      right.s[i] -= (a * a + b * b) * e;
      right.p[i] -= 2 * a * e;
      right.q[i] -= 2 * b * e;
    }
  }

  /** Adds the rest of e to the cones' step, once the other multipliers are known. */
  public void findStep(int tree, ConeScaling scaling, ConeVectors step) {
    for (int k = from(tree); k < to(tree); k++) {
      int i = slots[k];
      double a = scaling.a[i];
      double b = scaling.b[i];
      double e =
          excess(k, step.l[i] + 2 * (a * step.p[i] + b * step.q[i]) + (a * a + b * b) * step.s[i]);
      step.l[i] -= scaling.lSize[i] * scaling.lSize[i] * e;
      step.p[i] -= scaling.area[i] * a * e;
      step.q[i] -= scaling.area[i] * b * e;
      w.dx[k] = (w.right[k] + dy[k] + e) / w.hessian[k];
    }
  }

  /** What e lacks, given the step in l under the part of e that is on the right already. */
  private double excess(int k, double dl) {
    return weight[slots[k]] * (dl - shortfall[k] - (w.right[k] + dy[k]) / w.hessian[k]);
  }

  /** Finds the corrector's whole step in e, and how far the steps can go. */
  public void limit(int tree, PassTotals totals) {
    for (int k = from(tree); k < to(tree); k++) {
      dy[k] = w.hessian[k] * w.dx[k] - w.right[k];
    }
    w.limit(from(tree), to(tree), totals);
  }

  public void move(int tree, double primalStep, double dualStep) {
    w.move(from(tree), to(tree), primalStep, dualStep);
    Ranges.add(from(tree), to(tree), dualStep, dy, y);
  }
}
