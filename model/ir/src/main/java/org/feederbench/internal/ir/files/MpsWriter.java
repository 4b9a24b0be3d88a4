package org.feederbench.internal.ir.files;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.ir.VariableCones;
import org.feederbench.internal.ir.VariableCones.Product;
import org.feederbench.ir.Expression;
import org.feederbench.ir.Problem;
import org.feederbench.ir.Row;

/** Writes free MPS, with QUADOBJ for the objective and a QCMATRIX for each cone. */
final class MpsWriter {
  private final StringBuilder text = new StringBuilder();
  private final Problem problem;
  private final List<Row> rows;
  private final List<String> names;

  private MpsWriter(Problem original) {
    problem = VariableCones.restate(original);
    names = ColumnNames.of(original, problem.variableCount());
    rows = problem.rows().stream().flatMap(LpWriter::oneSided).toList();
  }

  static String text(Problem problem) {
    return new MpsWriter(problem).write();
  }

  private String write() {
    text.append("NAME feederbench\n")
        .append(problem.objective().isMaximised() ? "OBJSENSE\n    MAX\n" : "")
        .append("ROWS\n");
    line("N", "obj");
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      line(row.lower() == row.upper() ? "E" : Double.isFinite(row.lower()) ? "G" : "L", "r" + i);
    }
    IntStream.range(0, problem.cones().size()).forEach(c -> line("L", "cone" + c));
    columns();
    text.append("RHS\n");
    right("obj", -problem.objective().linear().constant());
    for (int i = 0; i < rows.size(); i++) {
      right(
          "r" + i,
          Double.isFinite(rows.get(i).lower()) ? rows.get(i).lower() : rows.get(i).upper());
    }
    bounds();
    quadratics();
    return text.append("ENDATA\n").toString();
  }

  private void columns() {
    List<StringBuilder> entries =
        Stream.generate(StringBuilder::new).limit(problem.variableCount()).toList();
    for (int i = -1; i < rows.size(); i++) {
      Expression terms = i < 0 ? problem.objective().linear() : rows.get(i).terms();
      for (int k = 0; k < terms.size(); k++) {
        entries
            .get(terms.variable(k))
            .append(
                format(
                    "",
                    names.get(terms.variable(k)),
                    i < 0 ? "obj" : "r" + i,
                    terms.coefficient(k)));
      }
    }
    text.append("COLUMNS\n");
    for (int j = 0; j < entries.size(); j++) {
      if (problem.isInteger(j)) {
        line("", "MARKER", "'MARKER'", "'INTORG'");
      }
      // A column exists only by having an entry.
      text.append(entries.get(j).isEmpty() ? format("", names.get(j), "obj", 0) : entries.get(j));
      if (problem.isInteger(j)) {
        line("", "MARKER", "'MARKER'", "'INTEND'");
      }
    }
  }

  private void right(String row, double value) {
    if (value != 0) {
      line("", "rhs", row, value);
    }
  }

  /** Both bounds are always written, since readers differ on the defaults. */
  private void bounds() {
    text.append("BOUNDS\n");
    for (int j = 0; j < problem.variableCount(); j++) {
      double lower = problem.lower(j);
      double upper = problem.upper(j);
      if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
        line("FR", "bound", names.get(j));
      } else {
        text.append(
            Double.isFinite(lower)
                ? format("LO", "bound", names.get(j), lower)
                : format("MI", "bound", names.get(j)));
        text.append(
            Double.isFinite(upper)
                ? format("UP", "bound", names.get(j), upper)
                : format("PL", "bound", names.get(j)));
      }
    }
  }

  private void quadratics() {
    text.append(problem.objective().isQuadratic() ? "QUADOBJ\n" : "");
    for (Product product : VariableCones.objectiveProducts(problem)) {
      line(
          "",
          names.get(product.left()),
          names.get(product.right()),
          product.coefficient() * (product.left() == product.right() ? 2 : 1));
    }
    for (int c = 0; c < problem.cones().size(); c++) {
      text.append("QCMATRIX   cone").append(c).append('\n');
      for (Product product : VariableCones.products(problem.cones().get(c))) {
        boolean square = product.left() == product.right();
        line(
            "",
            names.get(product.left()),
            names.get(product.right()),
            product.coefficient() / (square ? 1 : 2));
        if (!square) {
          line(
              "", names.get(product.right()), names.get(product.left()), product.coefficient() / 2);
        }
      }
    }
  }

  private void line(String type, Object... fields) {
    text.append(format(type, fields));
  }

  /** In the fixed format's columns as far as the fields fit, for readers that guess the format. */
  private static String format(String type, Object... fields) {
    StringBuilder line = new StringBuilder(" " + type + " ".repeat(3 - type.length()));
    for (Object field : fields) {
      line.append(field).append(" ".repeat(Math.max(2, 10 - field.toString().length())));
    }
    return line.toString().stripTrailing() + "\n";
  }
}
