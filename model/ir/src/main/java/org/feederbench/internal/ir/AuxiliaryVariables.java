package org.feederbench.internal.ir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Objective;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;

/**
 * Takes out the variables that a file format needs, and so undoes {@link VariableCones} and {@link
 * Epigraph}. They keep their numbers, and are fixed at 0.
 *
 * <ul>
 *   <li>A t that stands only in one cone, and in the equation {@code t = e}, gives way to e.
 *   <li>A u that stands only in the cone {@code u σ ≥ w²}, and costs c, gives way to the cost
 *       {@code c w² / σ}.
 * </ul>
 */
public final class AuxiliaryVariables {
  private record Tie(int variable, int row, double coefficient, Expression value) {}

  private final Problem original;
  private final double[] cost;

  /** How often each variable stands in rows, in cones, and in the quadratic objective. */
  private final int[] inRows;

  private final int[] inCones;
  private final BitSet inProducts = new BitSet();
  private final int[] lastRow;

  /** By the entry's place among those of all cones. */
  private final Map<Integer, Tie> ties = new HashMap<>();

  private final BitSet tyingRows = new BitSet();
  private final BitSet epigraphs = new BitSet();
  private final BitSet removed = new BitSet();
  private final List<Cone> keptCones = new ArrayList<>();

  private AuxiliaryVariables(Problem original) {
    this.original = original;
    cost = new double[original.variableCount()];
    inRows = new int[cost.length];
    inCones = new int[cost.length];
    lastRow = new int[cost.length];
    countUses();
    for (int c = 0, first = 0; c < original.cones().size(); c++) {
      Cone cone = original.cones().get(c);
      if (isEpigraph(cone)) {
        epigraphs.set(c);
        removed.set(cone.entries().get(0).variable(0));
      } else {
        keptCones.add(untied(cone, first));
      }
      first += cone.entries().size();
    }
  }

  /** Empty if the problem has none. */
  public static Optional<AuxiliaryVariables> in(Problem problem) {
    return problem.cones().isEmpty()
        ? Optional.empty()
        : Optional.of(new AuxiliaryVariables(problem)).filter(found -> !found.removed.isEmpty());
  }

  private void countUses() {
    Objective objective = original.objective();
    Expression linear = objective.linear();
    for (int k = 0; k < linear.size(); k++) {
      cost[linear.variable(k)] = sense() * linear.coefficient(k);
    }
    for (int j = 0; objective.isQuadratic() && j < cost.length; j++) {
      Expression products = objective.quadraticRow(j);
      for (int k = 0; k < products.size(); k++) {
        inProducts.set(j);
        inProducts.set(products.variable(k));
      }
    }
    for (int i = 0; i < original.rows().size(); i++) {
      Expression terms = original.rows().get(i).terms();
      for (int k = 0; k < terms.size(); k++) {
        inRows[terms.variable(k)]++;
        lastRow[terms.variable(k)] = i;
      }
    }
    for (Cone cone : original.cones()) {
      for (Expression entry : cone.entries()) {
        for (int k = 0; k < entry.size(); k++) {
          inCones[entry.variable(k)]++;
        }
      }
    }
  }

  private double sense() {
    return original.objective().isMaximised() ? -1 : 1;
  }

  /** Whether the entry is a multiple of a variable that no other entry has, and no bound holds. */
  private boolean isAlone(Expression entry, boolean side) {
    if (entry.size() != 1 || entry.constant() != 0 || entry.coefficient(0) < 0) {
      return false;
    }
    int j = entry.variable(0);
    return inCones[j] == 1
        && !inProducts.get(j)
        && !original.isInteger(j)
        && original.upper(j) == Double.POSITIVE_INFINITY
        && original.lower(j) <= (side ? 0 : Double.NEGATIVE_INFINITY);
  }

  private boolean isEpigraph(Cone cone) {
    List<Expression> entries = cone.entries();
    return cone.isRotated()
        && entries.size() == 3
        && isAlone(entries.get(0), true)
        && inRows[entries.get(0).variable(0)] == 0
        && cost[entries.get(0).variable(0)] > 0
        && entries.get(1).size() == 0
        && entries.get(1).constant() > 0;
  }

  private Cone untied(Cone cone, int first) {
    List<Expression> entries = new ArrayList<>(cone.entries());
    for (int k = 0; k < entries.size(); k++) {
      Expression entry = entries.get(k);
      Optional<Tie> tie =
          isAlone(entry, k < cone.sides()) ? tieOf(entry.variable(0)) : Optional.empty();
      if (tie.isPresent()) {
        ties.put(first + k, tie.get());
        tyingRows.set(tie.get().row);
        removed.set(tie.get().variable);
        entries.set(k, tie.get().value.times(entry.coefficient(0)));
      }
    }
    return Cone.of(cone.isRotated(), entries);
  }

  private Optional<Tie> tieOf(int j) {
    if (inRows[j] != 1 || cost[j] != 0 || tyingRows.get(lastRow[j])) {
      return Optional.empty();
    }
    Row row = original.rows().get(lastRow[j]);
    Expression terms = row.terms();
    double coefficient = terms.coefficient(terms.variable(0) == j ? 0 : terms.size() - 1);
    if (row.lower() != row.upper() || terms.size() > 2 || Math.abs(coefficient) != 1) {
      return Optional.empty();
    }
    Expression value = Expression.ofVariable(j).minus(coefficient, terms.plus(-row.lower()));
    return Optional.of(new Tie(j, lastRow[j], coefficient, value));
  }

  /** The problem without them. */
  public Problem reduced() {
    ProblemBuilder problem = new ProblemBuilder();
    for (int j = 0; j < cost.length; j++) {
      boolean gone = removed.get(j);
      problem.variable(
          gone ? 0 : original.lower(j), gone ? 0 : original.upper(j), original.isInteger(j));
    }
    for (int i = tyingRows.nextClearBit(0);
        i < original.rows().size();
        i = tyingRows.nextClearBit(i + 1)) {
      problem.require(original.rows().get(i));
    }
    keptCones.forEach(problem::require);
    problem.copyObjectiveOf(original);
    for (int c = epigraphs.nextSetBit(0); c >= 0; c = epigraphs.nextSetBit(c + 1)) {
      List<Expression> entries = original.cones().get(c).entries();
      int u = entries.get(0).variable(0);
      problem.addSquareToObjective(sense() * cost[u] / width(entries), entries.get(2));
    }
    return problem.build();
  }

  /** The σ of an epigraph's cone. */
  private static double width(List<Expression> entries) {
    return entries.get(0).coefficient(0) * entries.get(1).constant();
  }

  /** An optimum or a Farkas ray of the reduced problem, as one of the original. */
  public Solution expand(Solution reduced) {
    double[] point = reduced.hasPoint() ? reduced.point() : new double[cost.length];
    ties.values().forEach(tie -> point[tie.variable] = tie.value.valueAt(point));
    for (int c = epigraphs.nextSetBit(0); c >= 0; c = epigraphs.nextSetBit(c + 1)) {
      List<Expression> entries = original.cones().get(c).entries();
      double w = entries.get(2).valueAt(point);
      point[entries.get(0).variable(0)] = w * w / width(entries);
    }
    Solution answer =
        reduced.hasPoint()
            ? reduced.withPoint(point, original.objective().valueAt(point))
            : reduced;
    return answer
        .multipliers()
        .map(found -> answer.withCertificate(expand(found, point)))
        .orElseGet(answer::withoutCertificate);
  }

  /** Each removed variable gets the multipliers that leave it no reduced cost. */
  private Multipliers expand(Multipliers reduced, double[] point) {
    double[] y = new double[original.rows().size()];
    for (int i = tyingRows.nextClearBit(0), k = 0;
        i < y.length;
        i = tyingRows.nextClearBit(i + 1)) {
      y[i] = reduced.row(k++);
    }
    double[] kept = reduced.cones();
    double[] z = new double[Problems.coneEntries(original)];
    for (int c = 0, first = 0, next = 0; c < original.cones().size(); c++) {
      List<Expression> entries = original.cones().get(c).entries();
      for (int k = 0; !epigraphs.get(c) && k < entries.size(); k++) {
        z[first + k] = kept[next++];
        Tie tie = ties.get(first + k);
        if (tie != null) {
          y[tie.row] = -z[first + k] * entries.get(k).coefficient(0) / tie.coefficient;
        }
      }
      if (epigraphs.get(c) && !reduced.isFarkasRay()) {
        // The cone's normal at the point, scaled to the cost of u.
        double ratio = entries.get(2).valueAt(point) / entries.get(1).constant();
        z[first] = cost[entries.get(0).variable(0)] / entries.get(0).coefficient(0);
        z[first + 1] = z[first] * ratio * ratio;
        z[first + 2] = -2 * z[first] * ratio;
      }
      first += entries.size();
    }
    return Certificates.like(reduced, y, z);
  }
}
