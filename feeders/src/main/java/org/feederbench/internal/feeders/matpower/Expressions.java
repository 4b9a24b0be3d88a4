package org.feederbench.internal.feeders.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.feederbench.internal.feeders.Limits;
import org.feederbench.internal.feeders.Units;

/** Evaluates MATLAB arithmetic on real matrices, by recursive descent. */
final class Expressions {
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.ofEntries(
          Map.entry("sqrt", StrictMath::sqrt),
          Map.entry("abs", StrictMath::abs),
          Map.entry("exp", StrictMath::exp),
          Map.entry("log", StrictMath::log),
          Map.entry("sin", StrictMath::sin),
          Map.entry("cos", StrictMath::cos),
          Map.entry("tan", StrictMath::tan),
          Map.entry("asin", StrictMath::asin),
          Map.entry("acos", StrictMath::acos),
          Map.entry("atan", StrictMath::atan));
  private static final Map<String, Double> CONSTANTS =
      Map.of(
          "pi",
          Math.PI,
          "Inf",
          Double.POSITIVE_INFINITY,
          "inf",
          Double.POSITIVE_INFINITY,
          "NaN",
          Double.NaN,
          "nan",
          Double.NaN);

  /** The rows and columns that subscripts pick. */
  @SuppressWarnings("ArrayRecordComponent")
  record Part(int[] rows, int[] columns) {}

  private final ScriptCursor source;
  private final Variables variables;
  private int depth;

  /** Directly inside square brackets, a space can part two cells: {@code [1 -2]}. */
  private boolean inBrackets;

  /** What {@code end} stands for; negative outside a subscript. */
  private int end = -1;

  Expressions(ScriptCursor source, Variables variables) {
    this.source = source;
    this.variables = variables;
  }

  Matrix expression() {
    if (++depth > Limits.NESTING) {
      throw Limits.exceeded(Limits.NESTING, "levels of nesting", source.place());
    }
    Matrix value = sum();
    if (source.take(":")) {
      Matrix second = sum();
      value = source.take(":") ? range(value, second, sum()) : range(value, Matrix.of(1), second);
    }
    depth--;
    return value;
  }

  /** Reads {@code (rows, columns)}. */
  Part subscripts(Matrix matrix) {
    boolean outer = inBrackets;
    inBrackets = false;
    source.expect("(");
    int[] rows = subscript(matrix.rows());
    if (!source.take(",")) {
      throw source.notUnderstood("a subscript needs a row and a column");
    }
    int[] columns = subscript(matrix.columns());
    source.expect(")");
    inBrackets = outer;
    source.spend((long) rows.length * columns.length);
    return new Part(rows, columns);
  }

  /** The indices, from 0, that one subscript picks among this many. */
  int[] subscript(int size) {
    if (source.take(":")) {
      source.spend(size / 4);
      return IntStream.range(0, size).toArray();
    }
    int outer = end;
    end = size;
    Matrix picked = expression().transposed();
    end = outer;
    int[] indices = new int[picked.size()];
    for (int i = 0; i < indices.length; i++) {
      double index = picked.at(i);
      if (!(index >= 1 && index <= size && index == Math.rint(index))) {
        throw source.notUnderstood(
            "the subscript " + Units.plain(index) + " is not one of 1 to " + size);
      }
      indices[i] = (int) index - 1;
    }
    return indices;
  }

  private Matrix range(Matrix from, Matrix step, Matrix to) {
    if (!Stream.of(from, step, to)
            .allMatch(
                part ->
                    part.isScalar()
                        && Math.abs(part.at(0)) < 1e15
                        && part.at(0) == Math.rint(part.at(0)))
        || step.at(0) == 0) {
      throw source.notUnderstood("a range needs whole numbers");
    }
    long count = Math.max(0, (long) Math.floor((to.at(0) - from.at(0)) / step.at(0)) + 1);
    source.spend(count);
    double[] cells = new double[(int) count];
    Arrays.setAll(cells, i -> from.at(0) + i * step.at(0));
    return new Matrix(1, cells.length, cells);
  }

  private Matrix sum() {
    Matrix value = product();
    while (!(inBrackets && source.isSpacedBefore() && !source.isSpacedAfter())) {
      if (source.take("+")) {
        value = combine(value, product(), Double::sum);
      } else if (source.take("-")) {
        value = combine(value, product(), (a, b) -> a - b);
      } else {
        break;
      }
    }
    return value;
  }

  private Matrix product() {
    Matrix value = signed(this::power);
    while (true) {
      if (source.take(".*")) {
        value = combine(value, signed(this::power), (a, b) -> a * b);
      } else if (source.take("./")) {
        value = combine(value, signed(this::power), (a, b) -> a / b);
      } else if (source.take("*")) {
        Matrix factor = signed(this::power);
        value = combine(value, value.isScalar() ? factor : scalar(factor), (a, b) -> a * b);
      } else if (source.take("/")) {
        value = combine(value, scalar(signed(this::power)), (a, b) -> a / b);
      } else {
        return value;
      }
    }
  }

  private Matrix signed(Supplier<Matrix> operand) {
    boolean negative = false;
    while (source.peek() == '-' || source.peek() == '+') {
      negative ^= source.peek() == '-';
      source.expect(String.valueOf(source.peek()));
    }
    Matrix value = operand.get();
    return negative ? made(value.map(cell -> -cell)) : value;
  }

  private Matrix power() {
    Matrix value = primary();
    while (true) {
      if (source.take(".^")) {
        value = combine(value, signed(this::primary), StrictMath::pow);
      } else if (source.take("^")) {
        value = combine(scalar(value), scalar(signed(this::primary)), StrictMath::pow);
      } else if (!source.isSpacedBefore() && source.take("'")) {
        value = made(value.transposed());
      } else {
        return value;
      }
    }
  }

  private Matrix primary() {
    if (source.peek() == '(') {
      return parenthesised();
    }
    if (source.take("[")) {
      return literal();
    }
    String name = source.name();
    return name.isEmpty() ? Matrix.of(source.number()) : named(name);
  }

  private Matrix named(String name) {
    boolean called = source.peek() == '(' && !(inBrackets && source.isSpacedBefore());
    Matrix variable = variables.get(name);
    if (variable != null) {
      if (!called) {
        return variable;
      }
      Part part = subscripts(variable);
      return variable.select(part.rows, part.columns);
    }
    DoubleUnaryOperator function = FUNCTIONS.get(name);
    if (function != null && called) {
      return made(parenthesised().map(function));
    }
    if (name.equals("end") && end >= 0) {
      return Matrix.of(end);
    }
    Double constant = CONSTANTS.get(name);
    if (constant == null) {
      throw source.notUnderstood(
          "'" + name + "' is neither a number defined above nor a function that we know");
    }
    return Matrix.of(constant);
  }

  private Matrix parenthesised() {
    boolean outer = inBrackets;
    inBrackets = false;
    source.expect("(");
    Matrix value = expression();
    source.expect(")");
    inBrackets = outer;
    return value;
  }

  /** What follows an opening square bracket. */
  private Matrix literal() {
    boolean outer = inBrackets;
    inBrackets = true;
    DoubleStream.Builder cells = DoubleStream.builder();
    IntStream.Builder lines = IntStream.builder();
    int rows = 0;
    int columns = 0;
    while (!source.take("]")) {
      if (source.take(";") || source.take("\n")) {
        continue;
      }
      int line = source.line();
      List<Matrix> blocks = blocks();
      int width = blocks.stream().mapToInt(Matrix::columns).sum();
      if (rows > 0 && width > 0 && width != columns) {
        throw source.error(
            "this row has " + width + " numbers, but the rows above have " + columns);
      }
      for (int row = 0; width > 0 && row < blocks.get(0).rows(); row++) {
        for (Matrix block : blocks) {
          for (int column = 0; column < block.columns(); column++) {
            cells.add(block.get(row, column));
          }
        }
        lines.add(line);
        columns = width;
        rows++;
      }
      if (rows > Limits.ELEMENTS) {
        throw Limits.exceeded(Limits.ELEMENTS, "rows", source.place());
      }
    }
    inBrackets = outer;
    return new Matrix(rows, columns, cells.build().toArray(), lines.build().toArray());
  }

  /** The parts that stand side by side in one row of a literal. */
  private List<Matrix> blocks() {
    List<Matrix> blocks = new ArrayList<>();
    while (";\n]".indexOf(source.peek()) < 0) {
      Matrix block = expression();
      source.spend(block.size());
      if (block.size() > 0) {
        blocks.add(block);
      }
      if (block.size() > 0 && block.rows() != blocks.get(0).rows()) {
        throw source.notUnderstood("the parts of this row differ in height");
      }
      if (blocks.size() > Limits.ELEMENTS) {
        throw Limits.exceeded(Limits.ELEMENTS, "columns", source.place());
      }
      if (!source.take(",") && !source.isSpacedBefore() && ";\n]".indexOf(source.peek()) < 0) {
        throw source.unexpected();
      }
    }
    return blocks;
  }

  private Matrix combine(Matrix left, Matrix right, DoubleBinaryOperator operator) {
    if (!left.matches(right)) {
      throw source.notUnderstood("the matrices differ in size");
    }
    source.spend(Math.max(left.size(), right.size()));
    return left.combine(right, operator);
  }

  private Matrix scalar(Matrix value) {
    if (!value.isScalar()) {
      throw source.notUnderstood(
          "we do arithmetic cell by cell (.*, ./, .^), and no matrix algebra");
    }
    return value;
  }

  private Matrix made(Matrix value) {
    source.spend(value.size());
    return value;
  }
}
