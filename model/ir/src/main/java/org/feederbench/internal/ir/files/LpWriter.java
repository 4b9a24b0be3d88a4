package org.feederbench.internal.ir.files;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.ir.VariableCones;
import org.feederbench.internal.ir.VariableCones.Product;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Objective;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/** Writes the LP format of CPLEX and Gurobi. */
final class LpWriter {
  /** Some readers limit a line's length. */
  private static final int TERMS_PER_LINE = 5;

  private final List<String> names;

  private LpWriter(List<String> names) {
    this.names = names;
  }

  static String text(Problem original) {
    Problem problem = VariableCones.restate(original);
    // An empty row is written with a first variable, even where there is none.
    return new LpWriter(ColumnNames.of(original, Math.max(1, problem.variableCount())))
        .write(problem);
  }

  private String write(Problem problem) {
    Objective objective = problem.objective();
    List<String> cost = terms(objective.linear());
    if (objective.isQuadratic()) {
      cost.add("+ [");
      cost.addAll(products(VariableCones.objectiveProducts(problem), 2));
      cost.add("] / 2");
    }
    if (objective.linear().constant() != 0) {
      cost.add(signed(objective.linear().constant()));
    }
    StringBuilder text = new StringBuilder(objective.isMaximised() ? "Maximize\n" : "Minimize\n");
    text.append(" obj:").append(wrap(cost)).append("\nSubject To\n");
    List<Row> rows = problem.rows().stream().flatMap(LpWriter::oneSided).toList();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      String limit =
          row.lower() == row.upper()
              ? " = " + row.lower()
              : Double.isFinite(row.lower()) ? " >= " + row.lower() : " <= " + row.upper();
      text.append(" r")
          .append(i)
          .append(':')
          .append(wrap(terms(row.terms())))
          .append(limit)
          .append('\n');
    }
    for (int c = 0; c < problem.cones().size(); c++) {
      text.append(" cone")
          .append(c)
          .append(": [")
          .append(wrap(products(VariableCones.products(problem.cones().get(c)), 1)))
          .append(" ] <= 0\n");
    }
    text.append("Bounds\n");
    for (int j = 0; j < problem.variableCount(); j++) {
      text.append(' ')
          .append(bound(problem.lower(j)))
          .append(" <= ")
          .append(names.get(j))
          .append(" <= ")
          .append(bound(problem.upper(j)))
          .append('\n');
    }
    List<String> integers =
        IntStream.range(0, problem.variableCount())
            .filter(problem::isInteger)
            .mapToObj(names::get)
            .toList();
    return text.append(integers.isEmpty() ? "" : "Generals\n" + wrap(integers) + "\n")
        .append("End\n")
        .toString();
  }

  /** An equation stays; a range becomes two rows, which keeps both limits to the last bit. */
  static Stream<Row> oneSided(Row row) {
    return row.lower() == row.upper()
        ? Stream.of(row)
        : Stream.of(row.terms().atLeast(row.lower()), row.terms().atMost(row.upper()))
            .filter(side -> Double.isFinite(side.lower()) || Double.isFinite(side.upper()));
  }

  private List<String> terms(Expression expression) {
    List<String> terms = new ArrayList<>();
    for (int k = 0; k < expression.size(); k++) {
      terms.add(signed(expression.coefficient(k)) + " " + names.get(expression.variable(k)));
    }
    if (terms.isEmpty()) {
      terms.add("0 " + names.get(0));
    }
    return terms;
  }

  private List<String> products(List<Product> products, double factor) {
    return products.stream()
        .map(
            product ->
                signed(factor * product.coefficient())
                    + " "
                    + names.get(product.left())
                    + (product.left() == product.right()
                        ? " ^2"
                        : " * " + names.get(product.right())))
        .toList();
  }

  private static String signed(double value) {
    return (value < 0 ? "- " : "+ ") + Math.abs(value);
  }

  private static String bound(double value) {
    return Double.isFinite(value) ? Double.toString(value) : value < 0 ? "-inf" : "+inf";
  }

  private static String wrap(List<String> words) {
    return IntStream.range(0, words.size())
        .mapToObj(k -> (k > 0 && k % TERMS_PER_LINE == 0 ? "\n   " : " ") + words.get(k))
        .collect(Collectors.joining());
  }
}
