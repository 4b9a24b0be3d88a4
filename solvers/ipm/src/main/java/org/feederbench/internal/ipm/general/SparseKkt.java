package org.feederbench.internal.ipm.general;

import java.util.Arrays;
import org.feederbench.internal.conic.ConicForm;
import org.feederbench.internal.conic.Triplets;

/**
 * Solves the KKT system of any problem by a regularised sparse LDL'.
 *
 * <p>A second-order cone has {@code W² = η² I + uu' − vv'}, where u and v lie along its two extreme
 * eigenvectors. Each gets a row and column of its own. That keeps large cones sparse, and keeps the
 * smallest eigenvalue, which a dense W² loses to rounding near the optimum.
 */
final class SparseKkt implements KktSolver {
  // These keep the matrix quasi-definite with free variables and dependent rows. Refinement removes
  // their effect, but slowly once they exceed the problem's own curvature, as 1e-8 does in an
  // inexact relaxation.
  private static final double PRIMAL_REGULARISATION = 1e-11;
  private static final double DUAL_REGULARISATION = 1e-10;

  private final int variables;
  private final int rows;
  private final int firstConeEntry;
  private final SparseLdl factors;
  private final double[] vector;

  SparseKkt(ConicForm form) {
    variables = form.variables();
    rows = form.rows();
    int size = variables + rows + 2 * form.cones();
    double[] signs = Vectors.ones(size);
    Arrays.fill(signs, variables, variables + rows, -1);
    double[] diagonal = new double[size];
    Arrays.fill(diagonal, 0, variables, PRIMAL_REGULARISATION);
    Arrays.fill(diagonal, variables, variables + rows, -DUAL_REGULARISATION);
    Triplets entries = new Triplets();
    for (int j = 0; j < variables; j++) {
      for (int k = form.p.start[j]; k < form.p.start[j + 1]; k++) {
        if (form.p.column[k] == j) {
          diagonal[j] += form.p.value[k];
        } else if (form.p.column[k] < j) {
          entries.add(j, form.p.column[k], form.p.value[k]);
        }
      }
    }
    for (int i = 0; i < rows; i++) {
      for (int k = form.a.start[i]; k < form.a.start[i + 1]; k++) {
        entries.add(variables + i, form.a.column[k], form.a.value[k]);
      }
    }
    firstConeEntry = entries.size;
    for (int c = 0; c < form.cones(); c++) {
      int u = variables + rows + 2 * c;
      signs[u + 1] = -1;
      diagonal[u] = 1;
      diagonal[u + 1] = -1;
      for (int i = form.coneStart[c]; i < form.coneStart[c + 1]; i++) {
        entries.add(u, variables + i, 0);
        entries.add(u + 1, variables + i, 0);
      }
    }
    // Cone rows, then variables, then equations: no pivot is then the bare regularisation.
    int[] rank = new int[size];
    Arrays.fill(rank, 0, variables, 1);
    Arrays.fill(rank, variables, variables + form.equalities, 2);
    factors = new SparseLdl(entries, signs, rank);
    for (int i = 0; i < size; i++) {
      factors.setDiagonal(i, diagonal[i]);
    }
    vector = new double[size];
  }

  @Override
  public void factor(Cones all) {
    Orthant orthant = all.orthant;
    SecondOrderCones cones = all.secondOrder;
    for (int i = orthant.from; i < orthant.to; i++) {
      factors.setDiagonal(variables + i, -orthant.weight(i) - DUAL_REGULARISATION);
    }
    int entry = firstConeEntry;
    for (int c = 0; c < cones.degree(); c++) {
      int head = cones.start[c];
      double eta = cones.eta[c];
      double radius = cones.radius(c, cones.w);
      double stretch = cones.w[head] + radius;
      double u = radius == 0 ? 0 : eta * Math.sqrt(stretch / radius);
      double v = u / stretch;
      for (int i = head; i < cones.start[c + 1]; i++) {
        factors.setDiagonal(variables + i, -eta * eta - DUAL_REGULARISATION);
        factors.setEntry(entry++, u * (i == head ? radius : cones.w[i]));
        factors.setEntry(entry++, v * (i == head ? radius : -cones.w[i]));
      }
    }
    factors.factor();
  }

  @Override
  public void solve(double[] rx, double[] rz, double[] x, double[] z) {
    System.arraycopy(rx, 0, vector, 0, variables);
    System.arraycopy(rz, 0, vector, variables, rows);
    Arrays.fill(vector, variables + rows, vector.length, 0);
    factors.solve(vector);
    System.arraycopy(vector, 0, x, 0, variables);
    System.arraycopy(vector, variables, z, 0, rows);
  }
}
