package org.feederbench.internal.ipm.forest.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Feature;
import org.feederbench.ir.Problem;

/**
 * A plain cone with a constant side, {@code radius ≥ ‖(p, q)‖}, on two of the border's variables.
 * They stand in none of its equations. If both are leaves, they are in the p and the q equation of
 * one block.
 *
 * @param firstEntry where the cone begins among the entries of all cones
 */
public record Disc(int firstEntry, double radius, Axis p, Axis q) {
  /** Half the side of a square that lies well inside the unit disc. */
  private static final double INNER_SQUARE = 0.7;

  /** An entry of the cone: {@code slope x + constant}, for x within its bounds. */
  public record Axis(int variable, double slope, double constant, double lower, double upper) {
    public double valueAt(double x) {
      return slope * x + constant;
    }

    /** The middle of the values of x that keep the entry within ± reach; NaN if there are none. */
    double middle(double reach) {
      double centre = -constant / slope;
      double from = Math.max(lower, centre - reach / Math.abs(slope));
      double to = Math.min(upper, centre + reach / Math.abs(slope));
      return from < to ? from + (to - from) / 2 : Double.NaN;
    }

    /** The least of {@code pull x − z · entry} within the bounds. */
    double least(double pull, double z) {
      double rest = slope * (pull / slope - z);
      return (rest == 0 ? 0 : rest * (rest > 0 ? lower : upper)) - z * constant;
    }
  }

  /** The multipliers of p and q, and the lower bound that they prove. */
  public record Support(double p, double q, double least) {}

  /** The problem's plain cones; empty if one is no disc. */
  public static Optional<List<Disc>> find(Problem problem, Border border) {
    if (!problem.features().contains(Feature.PLAIN_CONES)) {
      return Optional.of(List.of());
    }
    int[] place = Blocks.none(problem.variableCount());
    for (int j = 0; j < border.original().length; j++) {
      if (border.original()[j] >= 0 && !border.isTied(j)) {
        place[border.original()[j]] = j;
      }
    }
    List<Disc> discs = new ArrayList<>();
    int entry = 0;
    for (Cone cone : problem.cones()) {
      if (!cone.isRotated()) {
        Optional<Disc> disc = of(entry, cone.entries(), place, border);
        if (disc.isEmpty()) {
          return Optional.empty();
        }
        discs.add(disc.get());
      }
      entry += cone.entries().size();
    }

    return Optional.of(discs);
  }

  private static Optional<Disc> of(
      int first, List<Expression> entries, int[] place, Border border) {
    if (entries.size() != 3 || entries.get(0).size() > 0) {
      return Optional.empty();
    }
    Optional<Axis> p = claim(entries.get(1), place, border.boxes());
    return claim(entries.get(2), place, border.boxes())
        .flatMap(q -> p.map(found -> new Disc(first, entries.get(0).constant(), found, q)))
        .filter(disc -> disc.fits(border));
  }

  private static Optional<Axis> claim(Expression entry, int[] place, Boxes boxes) {
    int j = entry.size() == 1 ? place[entry.variable(0)] : Blocks.NONE;
    if (j == Blocks.NONE) {
      return Optional.empty();
    }
    place[entry.variable(0)] = Blocks.NONE;
    return Optional.of(
        new Axis(j, entry.coefficient(0), entry.constant(), boxes.lower[j], boxes.upper[j]));
  }

  private boolean fits(Border border) {
    boolean placed =
        (border.isLeaf(p.variable) && border.isLeaf(q.variable))
            ? (border.equation()[p.variable] ^ border.equation()[q.variable]) == 1
            : !border.isLeaf(p.variable) && !border.isLeaf(q.variable);
    return placed && !Double.isNaN(inside(p) + inside(q));
  }

  /** A value of one axis's variable. Those of both lie inside the disc and the bounds. */
  public double inside(Axis axis) {
    return axis.middle(INNER_SQUARE * radius);
  }

  /**
   * The least of a linear function of the two variables, over the disc and their bounds. It lies on
   * the bounds alone, on the circle alone, or where the circle meets a bound.
   */
  public Support support(double pPull, double qPull) {
    double alongP = pPull / p.slope;
    double alongQ = qPull / q.slope;
    double[][] candidates = {
      {alongP, alongQ},
      {0, 0},
      {atCorner(p.valueAt(p.lower), alongQ), alongQ},
      {atCorner(p.valueAt(p.upper), alongQ), alongQ},
      {alongP, atCorner(q.valueAt(q.lower), alongP)},
      {alongP, atCorner(q.valueAt(q.upper), alongP)}
    };
    Support best = new Support(0, 0, Double.NEGATIVE_INFINITY);
    for (double[] z : candidates) {
      double least =
          p.least(pPull, z[0])
              + q.least(qPull, z[1])
              - radius * Math.sqrt(z[0] * z[0] + z[1] * z[1]);
      best = least > best.least ? new Support(z[0], z[1], least) : best;
    }
    return best;
  }

  /** The multiplier of an entry that is held on the circle, where the other's is known. */
  private double atCorner(double entry, double other) {
    return -entry * Math.abs(other) / Math.sqrt(radius * radius - entry * entry);
  }
}
