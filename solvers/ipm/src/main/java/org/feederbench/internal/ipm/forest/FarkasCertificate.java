package org.feederbench.internal.ipm.forest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.feederbench.internal.ipm.forest.iterate.BlockIterate;
import org.feederbench.internal.ipm.forest.iterate.BorderIterate;
import org.feederbench.internal.ipm.forest.iterate.PassTotals;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.newton.ForestNewton;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.Boxes;
import org.feederbench.internal.ipm.forest.structure.Disc;
import org.feederbench.internal.ipm.forest.structure.Forest;

/**
 * Proves a problem infeasible from its multipliers alone: if {@code y'(Ax − b)} is positive for
 * every x in the bounds and cones, no such x has {@code Ax = b}. The least value has a closed form,
 * so the proof needs no accuracy of y.
 */
final class FarkasCertificate {
  /** A missing bound stands at this many times the size of the data, as in the general method. */
  private static final double FAR = 1e8;

  private static final double ROUNDING = 1e-13;

  private final Forest forest;
  private final Border border;
  private final double[][] y;
  private final double[] caps;
  private final double[] vPull;
  private final double far;
  private double least;
  private double magnitude;
  private double largestMultiplier;

  private FarkasCertificate(
      Forest forest, Border border, double[][] multipliers, double[] caps, double dataSize) {
    this.caps = caps;
    far = FAR * Math.max(1, dataSize);
    this.forest = forest;
    this.border = border;
    y = multipliers;
    vPull = new double[forest.slots];
  }

  /**
   * A ray by which the equations' violations must add up to more than the tolerance. On a barely
   * infeasible problem the multipliers' last step shows it first, since it owes little to the
   * objective.
   */
  static Optional<EquationMultipliers> find(
      Forest forest, Border border, ForestNewton newton, DataSizes sizes, double allowed) {
    double tolerance = allowed * sizes.primalUnit();
    BorderIterate outer = newton.outer;
    BlockIterate blocks = newton.blocks;
    return new FarkasCertificate(
            forest, border, blocks.byKind(Fields.A), blocks.capsBySlot(Fields.E), sizes.primal())
        .ray(outer.y, tolerance)
        .or(
            () ->
                new FarkasCertificate(
                        forest,
                        border,
                        blocks.byKind(Fields.DA),
                        blocks.capsBySlot(Fields.DE),
                        sizes.primal())
                    .ray(outer.dy, tolerance));
  }

  private Optional<EquationMultipliers> ray(double[] borderY, double tolerance) {
    for (int tree = 0; tree < forest.trees(); tree++) {
      addTree(forest.from(tree), forest.to(tree));
    }
    BitSet inDiscs = new BitSet();
    for (Disc disc : border.discs()) {
      int p = disc.p().variable();
      int q = disc.q().variable();
      add(disc.support(border.pull(p, borderY, y), border.pull(q, borderY, y)).least());
      inDiscs.set(p);
      inDiscs.set(q);
    }
    for (int j = inDiscs.nextClearBit(0);
        j < border.boxes().size();
        j = inDiscs.nextClearBit(j + 1)) {
      addBox(border.boxes(), j, border.pull(j, borderY, y));
    }
    for (int i = 0; i < border.rows(); i++) {
      addEquation(borderY[i], border.right()[i]);
    }
    return least > tolerance * largestMultiplier + ROUNDING * magnitude
        ? Optional.of(new EquationMultipliers(y, caps, borderY))
        : Optional.empty();
  }

  private void addTree(int from, int to) {
    double[] a = y[Blocks.P];
    double[] b = y[Blocks.Q];
    double[] c = y[Blocks.V];
    for (int i = from; i < to; i++) {
      if (!(lPull(i) > 0)) {
        // That l could lower the sum without end. Any y will do, so leave this tree's at zero.
        for (double[] multipliers : y) {
          Arrays.fill(multipliers, from, to, 0);
        }
        Arrays.fill(caps, from, to, 0);
        return;
      }
    }
    for (int i = to - 1; i >= from; i--) {
      int up = forest.parent[i];
      double p = a[i] - a[up] + forest.vRowP[i] * c[i];
      double q = b[i] - b[up] + forest.vRowQ[i] * c[i];
      // Over a cone with second side s, the least of the terms in l, p and q is this times s.
      double perSide = -(p * p + q * q) / (4 * lPull(i));
      add(perSide * forest.sideConstant[i]);
      vPull[up] += perSide * forest.sideSlope[i] + forest.vRowParent[i] * c[i];
      addBox(forest.v, i, vPull[i] + forest.pRowV[i] * a[i] + forest.qRowV[i] * b[i] + c[i]);
      addEquation(a[i], forest.pRight[i]);
      addEquation(b[i], forest.qRight[i]);
      addEquation(c[i], forest.vRight[i]);
      if (caps[i] > 0) {
        addEquation(caps[i], forest.lUpper[i]);
      }
    }
  }

  private double lPull(int i) {
    return caps[i]
        + forest.pRowL[i] * y[Blocks.P][i]
        + forest.qRowL[i] * y[Blocks.Q][i]
        + forest.vRowL[i] * y[Blocks.V][i];
  }

  private void addBox(Boxes boxes, int j, double pull) {
    double bound = pull > 0 ? boxes.lower[j] : boxes.upper[j];
    add(Double.isFinite(bound) ? pull * bound : -far * Math.abs(pull));
  }

  private void addEquation(double multiplier, double right) {
    add(-multiplier * right);
    largestMultiplier = PassTotals.larger(largestMultiplier, multiplier);
  }

  private void add(double term) {
    least += term;
    magnitude += Math.abs(term);
  }
}
