package org.feederbench.internal.ipm.forest;

import static org.feederbench.internal.ipm.forest.structure.Blocks.L;
import static org.feederbench.internal.ipm.forest.structure.Blocks.NONE;
import static org.feederbench.internal.ipm.forest.structure.Blocks.P;
import static org.feederbench.internal.ipm.forest.structure.Blocks.Q;
import static org.feederbench.internal.ipm.forest.structure.Blocks.V;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.feederbench.internal.conic.Presolve;
import org.feederbench.internal.conic.Triplets;
import org.feederbench.internal.ipm.forest.kernels.Fields;
import org.feederbench.internal.ipm.forest.structure.Blocks;
import org.feederbench.internal.ipm.forest.structure.Border;
import org.feederbench.internal.ipm.forest.structure.BorderBuilder;
import org.feederbench.internal.ipm.forest.structure.Boxes;
import org.feederbench.internal.ipm.forest.structure.Disc;
import org.feederbench.internal.ipm.forest.structure.Forest;
import org.feederbench.internal.ipm.forest.structure.SeparableObjective;
import org.feederbench.internal.ir.packed.PackedRows;
import org.feederbench.internal.ir.packed.PackedTerms;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Solution;

/**
 * Copies a problem's numbers into a forest and its border, and the answer back. Any term that has
 * no place there makes it give up.
 */
final class ForestReader {
  private final Problem problem;
  private final PackedRows rows;
  private final Presolve presolve;
  private final Blocks blocks;
  private final Forest forest;
  private final SeparableObjective objective;

  /**
   * The terms that block equations have in variables outside the blocks, by {@code 2 slot + kind}.
   */
  private final Triplets attachments = new Triplets();

  /** The problem's row behind each of the border's first equations, in the order added. */
  private final List<Integer> borderRows = new ArrayList<>();

  /**
   * The terms that block equations have in variables that presolve tightened, by the problem's
   * rows.
   */
  private final Triplets tightenedTerms = new Triplets();

  ForestReader(
      Problem problem,
      Presolve presolve,
      Blocks blocks,
      Forest forest,
      SeparableObjective objective) {
    this.problem = problem;
    rows = PackedRows.of(problem);
    this.presolve = presolve;
    this.blocks = blocks;
    this.forest = forest;
    this.objective = objective;
  }

  /** Fills the forest, and returns the rest of the problem. */
  Optional<Border> read(int[] otherRows) {
    boolean fits = true;
    for (int slot = 0; fits && slot < forest.slots; slot++) {
      int block = forest.block[slot];
      fits =
          block == NONE
              || (readVariables(slot, block)
                  && readLink(slot, block)
                  && readSum(slot, block, P)
                  && readSum(slot, block, Q));
    }
    BorderBuilder border = new BorderBuilder(presolve, objective, forest, attachments);
    for (int k = 0; fits && k < otherRows.length; k++) {
      int i = otherRows[k];
      if (Double.isFinite(presolve.rowLower(i)) || Double.isFinite(presolve.rowUpper(i))) {
        borderRows.add(i);
        fits = border.addRow(rows.terms, i, blocks.role);
      }
    }
    if (!fits) {
      return Optional.empty();
    }
    Border rest = border.build(blocks.role);
    return Disc.find(problem, rest).map(rest::withDiscs);
  }

  /** The objective's constant, with the share of the fixed variables. */
  double constant() {
    double constant = objective.constant;
    for (int j = 0; j < problem.variableCount(); j++) {
      if (presolve.isFixed(j)) {
        double value = presolve.lower(j);
        constant += value * (objective.cost[j] + objective.curvature[j] * value / 2);
      }
    }
    return constant;
  }

  /** The answer with this optimum, in the problem's own variables. */
  Solution withPointOf(Optimum optimum, Solution answer) {
    double[] point = new double[problem.variableCount()];
    for (int j = 0; j < point.length; j++) {
      point[j] = presolve.isFixed(j) ? presolve.lower(j) : 0;
    }
    for (int slot = 0; slot < forest.slots; slot++) {
      int first = 4 * forest.block[slot];
      if (first >= 0) {
        point[blocks.variable[first + P]] = optimum.blocks().get(Fields.P, slot);
        point[blocks.variable[first + Q]] = optimum.blocks().get(Fields.Q, slot);
        point[blocks.variable[first + L]] = optimum.blocks().get(Fields.L, slot);
        point[blocks.variable[first + V]] = optimum.blocks().get(Fields.X, slot);
      }
    }
    int[] original = optimum.border().original();
    for (int j = 0; j < original.length; j++) {
      if (original[j] >= 0) {
        point[original[j]] = optimum.outer().get(Fields.X, j);
      }
    }

    EquationMultipliers y =
        new EquationMultipliers(
                optimum.blocks().byKind(Fields.A),
                optimum.blocks().capsBySlot(Fields.E),
                optimum.outer().y)
            .balanced(optimum.border());
    double[] z = new double[blocks.coneEntries()];
    y.fillCones(forest, blocks.firstEntry, optimum.blocks(), z);
    Boxes boxes = optimum.border().boxes();

    for (Disc disc : optimum.border().discs()) {
      y.fillDisc(
          disc,
          optimum.border(),
          j -> boxes.cost[j] + boxes.curvature[j] * optimum.outer().get(Fields.X, j),
          z);
    }
    return answer
        .withPoint(point, objective.valueAt(point))
        .withCertificate(postsolve(rowMultipliers(y, optimum.border()), z, point));
  }

  /** A variable that is in no block and no disc has its reduced cost from a few known terms. */
  private Multipliers postsolve(double[] y, double[] z, double[] point) {
    if (problem.cones().size() > blocks.variable.length / 4
        || presolve.tightened().anyMatch(j -> blocks.role[j] != NONE)) {
      return presolve.postsolve(y, z, point);
    }
    double[] reduced = new double[point.length];
    presolve
        .tightened()
        .forEach(j -> reduced[j] = objective.cost[j] + objective.curvature[j] * point[j]);
    for (int k = 0; k < tightenedTerms.size; k++) {
      reduced[tightenedTerms.column[k]] -= y[tightenedTerms.row[k]] * tightenedTerms.value[k];
    }
    return presolve.postsolveFrom(reduced, y, z);
  }

  /** The answer with this Farkas ray, by the problem's own rows and cones. */
  Solution withRay(EquationMultipliers ray, Border border, Solution answer) {
    double[] z = new double[blocks.coneEntries()];
    ray.fillCones(forest, blocks.firstEntry, null, z);
    border.discs().forEach(disc -> ray.fillDisc(disc, border, j -> 0, z));
    return answer.withCertificate(presolve.postsolve(rowMultipliers(ray, border), z, null));
  }

  /** The method adds {@code y'(Ax − b)} to the objective, so its signs are the opposite. */
  private double[] rowMultipliers(EquationMultipliers y, Border border) {
    double[] byRow = new double[rows.count()];
    for (int slot = 0; slot < forest.slots; slot++) {
      for (int kind = P; forest.block[slot] != NONE && kind <= V; kind++) {
        byRow[blocks.row[4 * forest.block[slot] + kind]] = -y.blocks()[kind][slot];
      }
    }
    for (int k = 0; k < borderRows.size(); k++) {
      byRow[borderRows.get(k)] = -y.border()[border.position()[k]];
    }
    return byRow;
  }

  private boolean readVariables(int slot, int block) {
    int p = blocks.variable[4 * block + P];
    int q = blocks.variable[4 * block + Q];
    int l = blocks.variable[4 * block + L];
    int v = blocks.variable[4 * block + V];
    forest.sideSlope[slot] = blocks.sideSlope[block];
    forest.sideConstant[slot] = blocks.sideConstant[block];
    forest.balance[slot] = blocks.balance[block];
    forest.lCost[slot] = objective.cost[l];
    forest.pCost[slot] = objective.cost[p];
    forest.qCost[slot] = objective.cost[q];
    forest.lUpper[slot] = presolve.upper(l);
    forest.v.lower[slot] = presolve.lower(v);
    forest.v.upper[slot] = presolve.upper(v);
    forest.v.cost[slot] = objective.cost[v];
    forest.v.curvature[slot] = objective.curvature[v];
    double width = presolve.upper(v) - presolve.lower(v);
    return isPlain(p)
        && isPlain(q)
        && presolve.lower(l) == Double.NEGATIVE_INFINITY
        && presolve.upper(l) > 0
        && objective.curvature[l] == 0
        && width > 0
        && Double.isFinite(width);
  }

  private boolean isPlain(int j) {
    return presolve.lower(j) == Double.NEGATIVE_INFINITY
        && presolve.upper(j) == Double.POSITIVE_INFINITY
        && objective.curvature[j] == 0;
  }

  private boolean readLink(int slot, int block) {
    int row = blocks.row[4 * block + V];
    PackedTerms terms = rows.terms;
    forest.vRight[slot] = rows.lower(row);
    for (int k = terms.start(row); k < terms.end(row); k++) {
      int own = blocks.role[terms.variable(k)] - 4 * block;
      if (terms.variable(k) == blocks.side[block]) {
        forest.vRowParent[slot] = terms.coefficient(k);
      } else if (own == P) {
        forest.vRowP[slot] = terms.coefficient(k);
      } else if (own == Q) {
        forest.vRowQ[slot] = terms.coefficient(k);
      } else if (own == L) {
        forest.vRowL[slot] = terms.coefficient(k);
      } else if (own != V) {
        return false;
      }
    }
    return true;
  }

  private boolean readSum(int slot, int block, int kind) {
    int row = blocks.row[4 * block + kind];
    PackedTerms terms = rows.terms;
    double right = rows.lower(row);
    for (int k = terms.start(row); k < terms.end(row); k++) {
      int j = terms.variable(k);
      int role = blocks.role[j];
      if (role == NONE && presolve.isTightened(j)) {
        tightenedTerms.add(row, j, terms.coefficient(k));
      }
      if (role == NONE && presolve.isFixed(j)) {
        right -= terms.coefficient(k) * presolve.lower(j);
      } else if (role == NONE) {
        attachments.add(2 * slot + kind, j, terms.coefficient(k));
      } else if (role == 4 * block + L) {
        (kind == P ? forest.pRowL : forest.qRowL)[slot] = terms.coefficient(k);
      } else if (role == 4 * block + V) {
        (kind == P ? forest.pRowV : forest.qRowV)[slot] = terms.coefficient(k);
      } else if ((role & 3) != kind) {
        return false;
      }
    }
    (kind == P ? forest.pRight : forest.qRight)[slot] = right;
    return true;
  }
}
