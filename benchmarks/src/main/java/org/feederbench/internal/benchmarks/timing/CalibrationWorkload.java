package org.feederbench.internal.benchmarks.timing;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.feederbench.internal.benchmarks.TimeSpread;

/**
 * A fixed piece of work that shows how fast the machine is now: sparse products, like a solver's.
 * It uses none of our solvers' code, and must never change, or old results lose their meaning.
 */
public final class CalibrationWorkload {
  private static final int ROWS = 1 << 16;
  private static final int SWEEPS = 40;
  private static final int REPEATS = 9;
  private static final int[] COLUMNS = new Random(1).ints(4L * ROWS, 0, ROWS).toArray();
  private static final double[] VALUES = new Random(2).doubles(ROWS).toArray();

  static {
    IntStream.range(0, 3).forEach(warmUp -> millis());
  }

  private CalibrationWorkload() {}

  public static double millis() {
    return TimeSpread.of(DoubleStream.generate(CalibrationWorkload::once).limit(REPEATS)).median();
  }

  private static double once() {
    long started = System.nanoTime();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      sweep();
    }
    return (System.nanoTime() - started) / 1e6;
  }

  private static void sweep() {
    for (int row = 0; row < ROWS; row++) {
      double sum = 1;
      for (int k = 4 * row; k < 4 * row + 4; k++) {
        sum += VALUES[COLUMNS[k]];
      }
      VALUES[row] = 0.2 * sum;
    }
  }
}
