package org.feederbench.internal.mpc.formulation;

import java.util.function.IntFunction;
import org.feederbench.ir.Expression;

/**
 * A flexible load's power at each step before {@code end}, in a problem's variables.
 *
 * @param most the greatest that power can be
 */
record Demand(int bus, int end, double most, IntFunction<Expression> power) {
  Expression at(int step) {
    return step < end ? power.apply(step) : Expression.ZERO;
  }
}
