package org.feederbench.internal.ir;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.ProblemBuilder;
import org.feederbench.ir.Row;

/** A problem as bytes, exact to the last bit. Whoever stores them gives the file its version. */
public final class ProblemCodec {
  private ProblemCodec() {}

  public static void write(Problem problem, DataOutput out) throws IOException {
    out.writeInt(problem.variableCount());
    for (int j = 0; j < problem.variableCount(); j++) {
      out.writeBoolean(problem.isInteger(j));
      out.writeDouble(problem.lower(j));
      out.writeDouble(problem.upper(j));
    }
    out.writeInt(problem.rows().size());
    for (Row row : problem.rows()) {
      write(row.terms(), out);
      out.writeDouble(row.lower());
      out.writeDouble(row.upper());
    }
    out.writeInt(problem.cones().size());
    for (Cone cone : problem.cones()) {
      out.writeBoolean(cone.isRotated());
      out.writeInt(cone.entries().size());
      for (Expression entry : cone.entries()) {
        write(entry, out);
      }
    }
    out.writeBoolean(problem.objective().isMaximised());
    write(problem.objective().linear(), out);
    for (int j = 0; j < problem.variableCount(); j++) {
      write(problem.objective().quadraticRow(j), out);
    }
  }

  private static void write(Expression expression, DataOutput out) throws IOException {
    out.writeInt(expression.size());
    for (int term = 0; term < expression.size(); term++) {
      out.writeInt(expression.variable(term));
      out.writeDouble(expression.coefficient(term));
    }
    // Adding 0 turns −0 into 0, so that equal problems have equal bytes.
    out.writeDouble(expression.constant() + 0.0);
  }

  public static Problem read(DataInput in) throws IOException {
    ProblemBuilder problem = new ProblemBuilder();
    int variables = in.readInt();
    for (int j = 0; j < variables; j++) {
      boolean integer = in.readBoolean();
      problem.variable(in.readDouble(), in.readDouble(), integer);
    }
    for (int rows = in.readInt(); rows > 0; rows--) {
      problem.require(readExpression(in).between(in.readDouble(), in.readDouble()));
    }
    for (int cones = in.readInt(); cones > 0; cones--) {
      boolean rotated = in.readBoolean();
      List<Expression> entries = new ArrayList<>();
      for (int size = in.readInt(); size > 0; size--) {
        entries.add(readExpression(in));
      }
      problem.require(Cone.of(rotated, entries));
    }
    if (in.readBoolean()) {
      problem.maximise();
    }
    problem.addToObjective(readExpression(in));
    for (int j = 0; j < variables; j++) {
      problem.addProductToObjective(1, Expression.ofVariable(j), readExpression(in));
    }
    return problem.build();
  }

  private static Expression readExpression(DataInput in) throws IOException {
    List<Expression> terms = new ArrayList<>();
    for (int size = in.readInt(); size > 0; size--) {
      terms.add(Expression.ofVariable(in.readInt()).times(in.readDouble()));
    }
    return Expression.sum(terms).plus(in.readDouble());
  }
}
