package org.feederbench.internal.feeders.matpower;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.feederbench.internal.feeders.InputException;

/**
 * A statement {@code table(rows, columns) = …} that we don't run. Its columns may be known although
 * its rows and values aren't.
 *
 * @param columnsAt where its second subscript begins
 */
record ColumnAssignment(String table, ScriptCursor.Mark columnsAt) {
  /** If the next statement is one. The cursor stays where it is. */
  static Optional<ColumnAssignment> next(ScriptCursor source) {
    ScriptCursor.Mark start = source.mark();
    String name = source.name();
    Optional<ColumnAssignment> found = Optional.empty();
    if (!name.isEmpty() && source.take("(") && skipPast(source, ',')) {
      ScriptCursor.Mark columns = source.mark();
      // An empty right side deletes, which moves the other columns.
      if (skipPast(source, ')')
          && source.take("=")
          && !source.isAtString()
          && !(source.take("[") && source.take("]"))) {
        found = Optional.of(new ColumnAssignment(name, columns));
      }
    }
    source.returnTo(start);
    return found;
  }

  /** To just after this symbol, outside all brackets; false if it isn't plainly there. */
  private static boolean skipPast(ScriptCursor source, char symbol) {
    int depth = 0;
    while (depth >= 0 && "\0\n'\"".indexOf(source.peek()) < 0) {
      char next = source.peek();
      source.expect(String.valueOf(next));
      if (depth == 0 && next == symbol) {
        return true;
      }
      depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
    }
    return false;
  }

  /**
   * Fills its columns with NaN, which is refused if it is later copied to a column that we use.
   *
   * @param used the columns that it must not touch, counted from 1
   * @return false if it may touch them
   */
  boolean blank(ScriptCursor source, Variables variables, Set<Integer> used) {
    ScriptCursor.Mark here = source.mark();
    try {
      Matrix matrix = variables.get(table);
      if (matrix == null) {
        return false;
      }
      source.returnTo(columnsAt);
      int[] columns = new Expressions(source, variables).subscript(matrix.columns());
      if (!source.take(")")
          || Arrays.stream(columns).anyMatch(column -> used.contains(column + 1))) {
        return false;
      }
      source.spend((long) matrix.rows() * columns.length);
      for (int column : columns) {
        IntStream.range(0, matrix.rows()).forEach(row -> matrix.set(row, column, Double.NaN));
      }
      return true;
    } catch (InputException e) {
      return false;
    } finally {
      source.returnTo(here);
    }
  }
}
