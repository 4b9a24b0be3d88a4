package org.feederbench.internal.feeders.matpower;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A MATLAB matrix of real numbers. Indices count from 0. */
public final class Matrix {
  private final int rows;
  private final int columns;
  private final double[] cells;

  /** The line on which each row was written; empty for a computed matrix. */
  private final int[] lines;

  Matrix(int rows, int columns, double[] byRow, int[] lines) {
    this.rows = rows;
    this.columns = columns;
    cells = byRow;
    this.lines = lines;
  }

  Matrix(int rows, int columns, double... byRow) {
    this(rows, columns, byRow, new int[0]);
  }

  static Matrix of(double value) {
    return new Matrix(1, 1, value);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public int size() {
    return cells.length;
  }

  public double get(int row, int column) {
    return cells[row * columns + column];
  }

  /** 0 if the row was computed. */
  public int lineOf(int row) {
    return row < lines.length ? lines[row] : 0;
  }

  /** The cell at this place, counting along the rows; a scalar is the same everywhere. */
  double at(int index) {
    return cells[isScalar() ? 0 : index];
  }

  boolean isScalar() {
    return cells.length == 1;
  }

  void set(int row, int column, double value) {
    cells[row * columns + column] = value;
  }

  Matrix map(DoubleUnaryOperator function) {
    return new Matrix(rows, columns, Arrays.stream(cells).map(function).toArray(), lines);
  }

  /** Whether cell-by-cell arithmetic with the other is defined. */
  boolean matches(Matrix other) {
    return isScalar() || other.isScalar() || (rows == other.rows && columns == other.columns);
  }

  Matrix combine(Matrix other, DoubleBinaryOperator operator) {
    Matrix shape = isScalar() ? other : this;
    double[] result = new double[shape.size()];
    Arrays.setAll(result, i -> operator.applyAsDouble(at(i), other.at(i)));
    return new Matrix(shape.rows, shape.columns, result, shape.lines);
  }

  Matrix select(int[] someRows, int[] someColumns) {
    int width = someColumns.length;
    double[] result = new double[someRows.length * width];
    Arrays.setAll(result, i -> get(someRows[i / width], someColumns[i % width]));
    return new Matrix(someRows.length, width, result);
  }

  Matrix transposed() {
    double[] result = new double[size()];
    Arrays.setAll(result, i -> get(i % rows, i / rows));
    return new Matrix(columns, rows, result);
  }
}
