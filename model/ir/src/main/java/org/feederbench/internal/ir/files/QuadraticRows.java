package org.feederbench.internal.ir.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.feederbench.internal.ir.SumOfSquares;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Row;

/** Turns a quadratic constraint into the cone that it is, if it is one. */
final class QuadraticRows {
  private QuadraticRows() {}

  /** For {@code Σ x_i · products[i] + linear.terms()} within the linear row's limits. */
  static Cone toCone(String name, Map<Integer, Expression> products, Row linear, double[] lower) {
    boolean atMost = Double.isInfinite(linear.lower());
    if (atMost == Double.isInfinite(linear.upper())) {
      throw notConvex(name);
    }
    double sign = atMost ? 1 : -1;
    // In the order of the variables, so that like cones have their entries in like places.
    Map<Integer, Expression> form = new TreeMap<>(SumOfSquares.symmetric(products));
    form.replaceAll((i, row) -> row.times(sign));
    // Now the constraint is x'Qx ≤ slack.
    Expression slack = linear.terms().plus(atMost ? -linear.upper() : -linear.lower()).times(-sign);
    Optional<List<Expression>> squares = SumOfSquares.of(form);
    if (squares.isPresent()) {
      return cone(List.of(slack, Expression.of(1)), squares.get());
    }
    if (slack.size() > 0 || slack.constant() > 0) {
      throw notConvex(name);
    }
    List<Expression> sides = takeSides(form, lower);
    List<Expression> w = new ArrayList<>(SumOfSquares.of(form).orElseThrow(() -> notConvex(name)));
    if (slack.constant() < 0) {
      w.add(Expression.of(Math.sqrt(-slack.constant())));
    }
    return cone(sides, w);
  }

  /**
   * Removes a term {@code −c t²} or {@code −c a b} in non-negative variables that stand nowhere
   * else.
   */
  private static List<Expression> takeSides(Map<Integer, Expression> form, double[] lower) {
    for (int i : new TreeSet<>(form.keySet())) {
      Expression row = form.getOrDefault(i, Expression.ZERO);
      if (row.size() == 1 && row.coefficient(0) < 0) {
        int j = row.variable(0);
        if (form.getOrDefault(j, row).size() == 1 && lower[i] >= 0 && lower[j] >= 0) {
          form.remove(i);
          form.remove(j);
          Expression first = Expression.ofVariable(i);
          return i == j
              ? List.of(first.times(Math.sqrt(-row.coefficient(0))))
              : List.of(first.times(-2 * row.coefficient(0)), Expression.ofVariable(j));
        }
      }
    }
    return List.of();
  }

  private static Cone cone(List<Expression> sides, List<Expression> w) {
    return Cone.of(sides.size() == 2, Stream.concat(sides.stream(), w.stream()).toList());
  }

  private static UnsupportedException notConvex(String name) {
    return new UnsupportedException(
        "the quadratic row '"
            + name
            + "' is neither convex nor a cone whose sides are bounded below by 0");
  }
}
