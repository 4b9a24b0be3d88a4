package org.feederbench.internal.ir.random;

import java.util.List;
import java.util.Random;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.ResidualChecker;
import org.feederbench.ir.Solution;
import org.feederbench.ir.Status;

/** A few integers and one continuous variable, solved by trying every value of the integers. */
final class EnumeratedMip {
  private static final int MOST = 2;

  private EnumeratedMip() {}

  static KnownProblem of(Random random) {
    WholeNumbers whole = new WholeNumbers(random);
    int integers = 1 + whole.positive(3);
    ProblemBuilder builder = new ProblemBuilder();
    for (int j = 0; j < integers; j++) {
      builder.integerVariable(-MOST, MOST);
    }
    Expression largest = builder.variable();
    List<Expression> pieces =
        List.of(whole.terms(integers).plus(whole.signed(5)), whole.terms(integers));
    pieces.forEach(piece -> builder.require(largest.minus(piece).atLeast(0)));
    for (int rows = whole.positive(3); rows > 0; rows--) {
      int lower = whole.signed(6);
      builder.require(whole.terms(integers).between(lower, lower + whole.positive(8) - 1.0));
    }
    builder.addToObjective(whole.terms(integers).plus(largest));
    Problem problem = builder.build();
    return new KnownProblem(problem, best(problem, pieces), 1);
  }

  private static Solution best(Problem problem, List<Expression> pieces) {
    int integers = problem.variableCount() - 1;
    int values = 2 * MOST + 1;
    Solution best = Solution.withoutPoint(Status.INFEASIBLE, "");
    for (int code = 0; code < Math.pow(values, integers); code++) {
      double[] point = new double[integers + 1];
      for (int j = 0, rest = code; j < integers; j++, rest /= values) {
        point[j] = rest % values - MOST;
      }
      point[integers] =
          pieces.stream().mapToDouble(piece -> piece.valueAt(point)).max().orElseThrow();
      double objective = problem.objective().valueAt(point);
      if (ResidualChecker.worstViolation(problem, point).residual() == 0
          && !(objective >= best.objective())) {
        best = Solution.at(Status.OPTIMAL, point, objective);
      }
    }
    return best;
  }
}
