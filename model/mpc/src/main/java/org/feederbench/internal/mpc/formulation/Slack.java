package org.feederbench.internal.mpc.formulation;

import org.feederbench.ir.Expression;

/** The amounts by which a window's limits may give. With hard limits all are zero. */
interface Slack {
  Slack NONE = new Slack() {};

  /** Energy that a shapeable load is owed and doesn't get. */
  default Expression shortfall() {
    return Expression.ZERO;
  }

  /** Energy by which one condition of the terminal set is missed. */
  default Expression terminal() {
    return Expression.ZERO;
  }
}
