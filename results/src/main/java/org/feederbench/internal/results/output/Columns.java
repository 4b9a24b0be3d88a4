package org.feederbench.internal.results.output;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.numbers.IntColumnType;

/** Builds a Tablesaw table from a list, column by column. A NaN is an empty cell. */
public final class Columns<T> {
  /** An empty cell in a column of whole numbers. */
  public static final int NO_COUNT = IntColumnType.missingValueIndicator();

  private final List<T> rows;
  private final Table table = Table.create();

  public Columns(List<T> rows) {
    this.rows = rows;
  }

  public Columns<T> text(String name, Function<T, String> cell) {
    table.addColumns(StringColumn.create(name, rows.stream().map(cell)));
    return this;
  }

  public Columns<T> whole(String name, ToIntFunction<T> cell) {
    table.addColumns(IntColumn.create(name, rows.stream().mapToInt(cell)));
    return this;
  }

  /** A size, where 0 means that there is no such thing. */
  public Columns<T> size(String name, ToIntFunction<T> cell) {
    return whole(name, row -> cell.applyAsInt(row) > 0 ? cell.applyAsInt(row) : NO_COUNT);
  }

  public Columns<T> number(String name, ToDoubleFunction<T> cell) {
    // Adding 0 turns −0 into 0.
    table.addColumns(
        DoubleColumn.create(name, rows.stream().mapToDouble(cell).map(value -> value + 0.0)));
    return this;
  }

  public Table table() {
    return table;
  }
}
