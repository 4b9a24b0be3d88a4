package org.feederbench.internal.ir.random;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feederbench.internal.ir.Certificates;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.ImprovingRay;
import org.feederbench.ir.Multipliers;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;
import org.feederbench.ir.Solution;

/** Restates a minimisation and its answer in other units, each a random power of ten. */
final class Rescaling {
  private final Problem original;

  /** An original variable is its factor times the new one; the rest are multiplied by theirs. */
  private final double[] column;

  private final double[] row;
  private final double[] cone;
  private final double objective;

  Rescaling(Problem original, int decades, Random random) {
    this.original = original;
    DoubleSupplier factor = () -> StrictMath.pow(10, random.nextInt(2 * decades + 1) - decades);
    column =
        IntStream.range(0, original.variableCount())
            .mapToDouble(j -> original.isInteger(j) ? 1 : factor.getAsDouble())
            .toArray();
    row = DoubleStream.generate(factor).limit(original.rows().size()).toArray();
    cone = DoubleStream.generate(factor).limit(original.cones().size()).toArray();
    objective = factor.getAsDouble();
  }

  KnownProblem of(KnownProblem known) {
    Solution answer = known.answer();
    answer =
        answer.hasPoint()
            ? answer.withPoint(point(answer.point()), objective * answer.objective())
            : answer;
    if (answer.certificate().orElse(null) instanceof ImprovingRay ray) {
      answer = answer.withCertificate(ImprovingRay.along(point(ray.direction())));
    }
    return new KnownProblem(
        problem(),
        Certificates.mapped(answer, this::multipliers),
        objective * known.objectiveUnit());
  }

  private Problem problem() {
    ProblemBuilder problem = new ProblemBuilder();
    for (int j = 0; j < column.length; j++) {
      problem.variable(
          original.lower(j) / column[j], original.upper(j) / column[j], original.isInteger(j));
    }
    for (int i = 0; i < row.length; i++) {
      Row old = original.rows().get(i);
      problem.require(
          restated(old.terms(), row[i]).between(row[i] * old.lower(), row[i] * old.upper()));
    }
    for (int c = 0; c < cone.length; c++) {
      Cone old = original.cones().get(c);
      double factor = cone[c];
      problem.require(
          Cone.of(
              old.isRotated(),
              old.entries().stream().map(entry -> restated(entry, factor)).toList()));
    }
    problem.addToObjective(restated(original.objective().linear(), objective));
    for (int j = 0; j < column.length; j++) {
      problem.addProductToObjective(
          column[j],
          Expression.ofVariable(j),
          restated(original.objective().quadraticRow(j), objective));
    }
    return problem.build();
  }

  private Expression restated(Expression terms, double factor) {
    return Expression.sum(
            IntStream.range(0, terms.size())
                .mapToObj(
                    k ->
                        Expression.ofVariable(terms.variable(k))
                            .times(factor * terms.coefficient(k) * column[terms.variable(k)]))
                .toList())
        .plus(factor * terms.constant());
  }

  private double[] point(double[] values) {
    Arrays.setAll(values, j -> values[j] / column[j]);
    return values;
  }

  private Multipliers multipliers(Multipliers old) {
    double[] y = old.rows();
    double[] z = old.cones();
    Arrays.setAll(y, i -> objective * y[i] / row[i]);
    for (int c = 0, k = 0; c < cone.length; c++) {
      for (int end = k + original.cones().get(c).entries().size(); k < end; k++) {
        z[k] *= objective / cone[c];
      }
    }
    return Certificates.like(old, y, z);
  }
}
