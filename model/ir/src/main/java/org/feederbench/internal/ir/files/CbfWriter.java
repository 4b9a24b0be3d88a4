package org.feederbench.internal.ir.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.ir.Epigraph;
import org.feederbench.internal.ir.SumOfSquares;
import org.feederbench.internal.ir.UnsupportedException;
import org.feederbench.ir.Cone;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/** Writes CBF. It has no quadratic objective, so that becomes cones on further variables. */
final class CbfWriter {
  private final StringBuilder text = new StringBuilder();
  private final List<String> blocks = new ArrayList<>();
  private final List<Expression> entries = new ArrayList<>();

  private CbfWriter() {}

  static String text(Problem problem) {
    return new CbfWriter()
        .listNames(problem)
        .write(
            Epigraph.restate(problem)
                .orElseThrow(() -> new UnsupportedException(SumOfSquares.NOT_CONVEX)));
  }

  /** CBF has no names, so comments give them. */
  private CbfWriter listNames(Problem problem) {
    List<String> names = ColumnNames.of(problem, problem.variableCount());
    for (int j = 0; j < names.size(); j++) {
      if (!names.get(j).equals("x" + j)) {
        text.append("# x").append(j).append(' ').append(names.get(j)).append('\n');
      }
    }
    return this;
  }

  private String write(Problem problem) {
    int n = problem.variableCount();
    List<Row> rows = new ArrayList<>(problem.rows());
    for (int j = 0; j < n; j++) {
      rows.add(Expression.ofVariable(j).atLeast(problem.lower(j)));
      rows.add(Expression.ofVariable(j).atMost(problem.upper(j)));
    }
    block(
        "L=",
        rows.stream()
            .filter(row -> row.lower() == row.upper())
            .map(row -> row.terms().plus(-row.lower())));
    rows.removeIf(row -> row.lower() == row.upper());
    block(
        "L+",
        rows.stream()
            .filter(row -> Double.isFinite(row.lower()))
            .map(row -> row.terms().plus(-row.lower())));
    block(
        "L-",
        rows.stream()
            .filter(row -> Double.isFinite(row.upper()))
            .map(row -> row.terms().plus(-row.upper())));
    for (Cone cone : problem.cones()) {
      // CBF's rotated cone is 2ab ≥ ‖w‖².
      Expression first = cone.entries().get(0).times(cone.isRotated() ? 0.5 : 1);
      block(
          cone.isRotated() ? "QR" : "Q",
          Stream.concat(Stream.of(first), cone.entries().stream().skip(1)));
    }

    Expression objective = problem.objective().linear();
    text.append("VER\n1\n\nOBJSENSE\n")
        .append(problem.objective().isMaximised() ? "MAX" : "MIN")
        .append("\n");
    section("VAR", n + " ", n == 0 ? Stream.empty() : Stream.of("F " + n));
    section(
        "INT", "", IntStream.range(0, n).filter(problem::isInteger).mapToObj(Integer::toString));
    section("CON", entries.size() + " ", blocks.stream());
    section("OBJACOORD", "", terms("", objective));
    if (objective.constant() != 0) {
      text.append("\nOBJBCOORD\n").append(objective.constant()).append("\n");
    }
    section(
        "ACOORD",
        "",
        IntStream.range(0, entries.size()).boxed().flatMap(i -> terms(i + " ", entries.get(i))));
    section(
        "BCOORD",
        "",
        IntStream.range(0, entries.size())
            .filter(i -> entries.get(i).constant() != 0)
            .mapToObj(i -> i + " " + entries.get(i).constant()));
    return text.toString();
  }

  private void block(String cone, Stream<Expression> members) {
    List<Expression> list = members.toList();
    if (!list.isEmpty()) {
      blocks.add(cone + " " + list.size());
      entries.addAll(list);
    }
  }

  private static Stream<String> terms(String prefix, Expression expression) {
    return IntStream.range(0, expression.size())
        .mapToObj(k -> prefix + expression.variable(k) + " " + expression.coefficient(k));
  }

  private void section(String keyword, String header, Stream<String> body) {
    List<String> lines = body.toList();
    if (!lines.isEmpty()) {
      text.append('\n')
          .append(keyword)
          .append('\n')
          .append(header)
          .append(lines.size())
          .append('\n');
      lines.forEach(line -> text.append(line).append('\n'));
    }
  }
}
