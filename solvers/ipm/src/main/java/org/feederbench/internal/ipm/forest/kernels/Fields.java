package org.feederbench.internal.ipm.forest.kernels;

import org.feederbench.internal.ipm.forest.lanes.Lanes;

/**
 * Where each number lies, from the address of its record. A field takes {@link Lanes#WIDTH}
 * entries, one for each lane. A block's record begins with that of a box, its v, and goes on with a
 * cone's.
 *
 * <p>The records of a tile keep each field together, so that a pass reads only the fields that it
 * needs, in runs that the processor fetches ahead.
 */
public abstract class Fields {
  static final int WIDTH = Lanes.WIDTH;
  private static final int TILE = 64;

  /** From one field to the next. A gap spreads a record's fields over the sets of the cache. */
  public static final int FIELD = (TILE + 2) * WIDTH;

  // Within one side of a box. Its sign is 1 at a lower bound, −1 at an upper one, and 0 without a
  // bound. The slack is kept apart from the variable, whose rounding would swallow it. The change
  // is in turn the predictor's second-order term, the corrector's shift, and the step in the dual.
  public static final int SIGN = 0;
  public static final int SLACK = SIGN + FIELD;
  public static final int DUAL = SLACK + FIELD;
  public static final int INVERSE_SLACK = DUAL + FIELD;
  public static final int CHANGE = INVERSE_SLACK + FIELD;

  // A box: a variable with bounds, which need no rows. The pulls are those of A'y and of the cones'
  // duals. Like all sums, they return to zero when they are read.
  public static final int LOWER = 0;
  public static final int UPPER = LOWER + 5 * FIELD;
  public static final int COST = UPPER + 5 * FIELD;
  public static final int CURVATURE = COST + FIELD;
  public static final int HESSIAN = CURVATURE + FIELD;
  public static final int RIGHT = HESSIAN + FIELD;
  public static final int PULL = RIGHT + FIELD;
  public static final int CONE_PULL = PULL + FIELD;
  public static final int X = CONE_PULL + FIELD;
  public static final int DX = X + FIELD;
  public static final int BOX_END = DX + FIELD;

  // What a variable of the border adds to its box: the inverse of its Hessian.
  public static final int COMPLIANCE = BOX_END;
  public static final int VARIABLE_END = COMPLIANCE + FIELD;

  // What a cap adds to the box of its w: its equation's multiplier, step and shortfall.
  public static final int E = BOX_END;
  public static final int DE = E + FIELD;
  public static final int CAP_SHORTFALL = DE + FIELD;
  public static final int CAP_END = CAP_SHORTFALL + FIELD;

  // A cone l s ≥ p² + q², and its dual. Best seen as the Hermitian matrix [l, p + iq; p − iq, s],
  // whose inner product counts p and q twice.
  public static final int L = BOX_END;
  public static final int S = L + FIELD;
  public static final int P = S + FIELD;
  public static final int Q = P + FIELD;
  public static final int Z_L = Q + FIELD;
  public static final int Z_S = Z_L + FIELD;
  public static final int Z_P = Z_S + FIELD;
  public static final int Z_Q = Z_P + FIELD;

  // The sheared step; and in turn the predictor's second-order term, the corrector's shift, and the
  // scaled z after a full step.
  public static final int STEP_L = Z_Q + FIELD;
  public static final int STEP_S = STEP_L + FIELD;
  public static final int STEP_P = STEP_S + FIELD;
  public static final int STEP_Q = STEP_P + FIELD;
  public static final int SHIFT_L = STEP_Q + FIELD;
  public static final int SHIFT_S = SHIFT_L + FIELD;
  public static final int SHIFT_P = SHIFT_S + FIELD;
  public static final int SHIFT_Q = SHIFT_P + FIELD;

  // The scaled point λ, and the inverses of its determinant and trace. Its p and q, like those of
  // every scaled vector, are kept √area times too large, which saves a root.
  public static final int LAMBDA_L = SHIFT_Q + FIELD;
  public static final int LAMBDA_S = LAMBDA_L + FIELD;
  public static final int LAMBDA_P = LAMBDA_S + FIELD;
  public static final int LAMBDA_Q = LAMBDA_P + FIELD;
  public static final int DETERMINANT_INVERSE = LAMBDA_Q + FIELD;
  public static final int TRACE_INVERSE = DETERMINANT_INVERSE + FIELD;

  // The scaling point: the inverses of its sheared l, of its determinant or area, and of its s; its
  // shear; and the compliances of the sheared l, and of p and q.
  public static final int L_INVERSE = TRACE_INVERSE + FIELD;
  public static final int AREA_INVERSE = L_INVERSE + FIELD;
  public static final int S_INVERSE = AREA_INVERSE + FIELD;
  public static final int SHEAR_P = S_INVERSE + FIELD;
  public static final int SHEAR_Q = SHEAR_P + FIELD;
  public static final int SOFT = SHEAR_Q + FIELD;
  public static final int HALF = SOFT + FIELD;

  // The right-hand side for the sheared step. Here p and q count once.
  public static final int RIGHT_L = HALF + FIELD;
  public static final int RIGHT_S = RIGHT_L + FIELD;
  public static final int RIGHT_P = RIGHT_S + FIELD;
  public static final int RIGHT_Q = RIGHT_P + FIELD;
  public static final int CONE_END = RIGHT_Q + FIELD;

  // A block's numbers, as Forest names them, and the multiplier of its cap.
  public static final int SIDE_SLOPE = CONE_END;
  public static final int P_ROW_L = SIDE_SLOPE + FIELD;
  public static final int Q_ROW_L = P_ROW_L + FIELD;
  public static final int V_ROW_L = Q_ROW_L + FIELD;
  public static final int V_ROW_P = V_ROW_L + FIELD;
  public static final int V_ROW_Q = V_ROW_P + FIELD;
  public static final int V_ROW_PARENT = V_ROW_Q + FIELD;
  public static final int P_ROW_V = V_ROW_PARENT + FIELD;
  public static final int Q_ROW_V = P_ROW_V + FIELD;
  public static final int SIDE_CONSTANT = Q_ROW_V + FIELD;
  public static final int P_RIGHT = SIDE_CONSTANT + FIELD;
  public static final int Q_RIGHT = P_RIGHT + FIELD;
  public static final int V_RIGHT = Q_RIGHT + FIELD;
  public static final int L_COST = V_RIGHT + FIELD;
  public static final int P_COST = L_COST + FIELD;
  public static final int Q_COST = P_COST + FIELD;
  public static final int CAP_PULL = Q_COST + FIELD;

  // The multipliers a, b and c of its p, q and v equations, their steps, and each equation's
  // right-hand side less its left.
  public static final int A = CAP_PULL + FIELD;
  public static final int B = A + FIELD;
  public static final int C = B + FIELD;
  public static final int DA = C + FIELD;
  public static final int DB = DA + FIELD;
  public static final int DC = DB + FIELD;
  public static final int A_SHORTFALL = DC + FIELD;
  public static final int B_SHORTFALL = A_SHORTFALL + FIELD;
  public static final int C_SHORTFALL = B_SHORTFALL + FIELD;

  // What children and leaves add: to the right-hand sides, to −K among a and b, and to K in v's
  // column.
  public static final int SUM_A = C_SHORTFALL + FIELD;
  public static final int SUM_B = SUM_A + FIELD;
  public static final int SUM_V = SUM_B + FIELD;
  public static final int SUM_AA = SUM_V + FIELD;
  public static final int SUM_BB = SUM_AA + FIELD;
  public static final int SUM_AB = SUM_BB + FIELD;
  public static final int SUM_AV = SUM_AB + FIELD;
  public static final int SUM_BV = SUM_AV + FIELD;
  public static final int SUM_VV = SUM_BV + FIELD;

  // The factors. The inverse of each pivot, the first negated; how a and b follow the block's own c
  // and v; and how a, b, c and v follow each of the parent's unknowns.
  public static final int AA = SUM_VV + FIELD;
  public static final int AB = AA + FIELD;
  public static final int BB = AB + FIELD;
  public static final int CC = BB + FIELD;
  public static final int CV = CC + FIELD;
  public static final int VV = CV + FIELD;
  public static final int A_BY_C = VV + FIELD;
  public static final int B_BY_C = A_BY_C + FIELD;
  public static final int A_BY_V = B_BY_C + FIELD;
  public static final int B_BY_V = A_BY_V + FIELD;
  public static final int BY_A = B_BY_V + FIELD;
  public static final int BY_B = BY_A + 4 * FIELD;
  public static final int BY_V = BY_B + 4 * FIELD;
  public static final int BLOCK_END = BY_V + 4 * FIELD;

  // The right-hand side after elimination. It is used up before the cone's step is found, so the
  // two share their fields, and a pass has fewer to fetch.
  public static final int REDUCED_A = STEP_L;
  public static final int REDUCED_B = STEP_S;
  public static final int REDUCED_C = STEP_P;
  public static final int REDUCED_V = STEP_Q;

  // Within one of the three columns of the factors.
  public static final int OF_A = 0;
  public static final int OF_B = OF_A + FIELD;
  public static final int OF_C = OF_B + FIELD;
  public static final int OF_V = OF_C + FIELD;

  // A block on a path to a tied leaf has a second record, without tiles: Σ and then F, row by row,
  // in a, b and v.
  public static final int SIGMA_AA = 0;
  public static final int SIGMA_AB = SIGMA_AA + WIDTH;
  public static final int SIGMA_AV = SIGMA_AB + WIDTH;
  public static final int SIGMA_BB = SIGMA_AV + WIDTH;
  public static final int SIGMA_BV = SIGMA_BB + WIDTH;
  public static final int SIGMA_VV = SIGMA_BV + WIDTH;
  public static final int A_FROM = SIGMA_VV + WIDTH;
  public static final int B_FROM = A_FROM + 3 * WIDTH;
  public static final int V_FROM = B_FROM + 3 * WIDTH;
  public static final int INVERSE_SIZE = V_FROM + 3 * WIDTH;

  // What a pass adds up: first the largest values, and then the sums. PassTotals explains them.
  public static final int PRIMAL_ERROR = 0;
  public static final int DUAL_ERROR = PRIMAL_ERROR + WIDTH;
  public static final int CURVATURE_SIZE = DUAL_ERROR + WIDTH;
  public static final int PRIMAL_REACH = CURVATURE_SIZE + WIDTH;
  public static final int DUAL_REACH = PRIMAL_REACH + WIDTH;
  public static final int OBJECTIVE = DUAL_REACH + WIDTH;
  public static final int COMPLEMENTARITY = OBJECTIVE + WIDTH;
  public static final int PRICED_INFEASIBILITY = COMPLEMENTARITY + WIDTH;
  public static final int DUAL_DRIFT = PRICED_INFEASIBILITY + WIDTH;
  public static final int SLOPE = DUAL_DRIFT + WIDTH;
  public static final int BEND = SLOPE + WIDTH;
  public static final int TOTALS_SIZE = BEND + WIDTH;

  Fields() {}

  /** Where a record begins, among others whose fields end at {@code end}. */
  public static int address(int record, int end) {
    return record / TILE * end + record % TILE * WIDTH;
  }

  /** How many numbers so many records take. */
  public static long length(long records, int end) {
    return (records + TILE - 1) / TILE * end;
  }
}
