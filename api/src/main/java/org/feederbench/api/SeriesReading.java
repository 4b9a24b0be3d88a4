package org.feederbench.api;

/**
 * How a series was read from a table with dates, so that a program can see whether it was
 * understood.
 */
public final class SeriesReading {
  private final org.feederbench.internal.feeders.scenario.SeriesReading data;

  SeriesReading(org.feederbench.internal.feeders.scenario.SeriesReading data) {
    this.data = data;
  }

  /** {@code load}, {@code pv} or {@code price}. */
  public String series() {
    return data.quantity();
  }

  /** With its sheet, if it is a workbook. */
  public String file() {
    return data.file();
  }

  /** The name of the column of values. */
  public String column() {
    return data.column();
  }

  /** In words: what gave the unit, and how it was converted. */
  public String unit() {
    return data.unit();
  }

  /** In words: the columns of times, and whether they start or end their intervals. */
  public String times() {
    return data.times();
  }

  /** In words: the clock of those times, and what gave it. */
  public String clock() {
    return data.clock();
  }

  /** In words: the interval in which the run starts, with its row. */
  public String firstInterval() {
    return data.firstInterval();
  }

  /** The least value that the run uses: a price per MWh, or a factor. */
  public double min() {
    return data.least();
  }

  /** The greatest value that the run uses. */
  public double max() {
    return data.greatest();
  }

  @Override
  public String toString() {
    return series() + ": '" + column() + "' of " + file() + ", " + data.range();
  }
}
