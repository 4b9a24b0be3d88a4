package org.feederbench.internal.mpc.formulation;

import java.util.stream.IntStream;
import org.feederbench.ir.Expression;

/**
 * The regular 16-gon inside the unit circle, with a corner on the P axis. In the linear network it
 * stands for each circle of apparent power.
 */
final class Polygon {
  /** The pairs of opposite sides. The first side of each pair faces positive P. */
  static final int PAIRS = 8;

  /** From the centre to each side. */
  private static final double APOTHEM = StrictMath.cos(Math.PI / (2 * PAIRS));

  private Polygon() {}

  /** How far (p, q) lies towards a pair's first side: 1 on it, and −1 on the opposite one. */
  static Expression towards(int pair, Expression p, Expression q) {
    return p.times(alongP(pair)).plus(alongQ(pair), q);
  }

  /** The radius of the least such polygon that holds (p, q). */
  static double radius(double p, double q) {
    return IntStream.range(0, PAIRS)
        .mapToDouble(pair -> Math.abs(alongP(pair) * p + alongQ(pair) * q))
        .max()
        .orElseThrow();
  }

  /** The greatest q beside a p from 0 to the radius. */
  static double mostQ(double radius, double p) {
    return IntStream.range(PAIRS / 2, PAIRS)
        .mapToDouble(pair -> Math.max(0, radius - alongP(pair) * p) / alongQ(pair))
        .min()
        .orElseThrow();
  }

  private static double alongP(int pair) {
    return StrictMath.cos(angle(pair)) / APOTHEM;
  }

  private static double alongQ(int pair) {
    return StrictMath.sin(angle(pair)) / APOTHEM;
  }

  private static double angle(int pair) {
    return Math.PI * ((pair + 0.5) / PAIRS - 0.5);
  }
}
