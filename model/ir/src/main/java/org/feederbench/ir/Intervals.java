package org.feederbench.ir;

import java.util.Arrays;

/** A growing list of lower and upper limits. */
final class Intervals {
  private double[] lower = new double[16];
  private double[] upper = new double[16];
  private int count;

  static void check(double lower, double upper, String kind, int index) {
    if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
      throw new IllegalArgumentException(
          kind + " " + index + " has the limits [" + lower + ", " + upper + "]");
    }
  }

  void add(double low, double high, String kind) {
    check(low, high, kind, count);
    if (count == lower.length) {
      lower = Arrays.copyOf(lower, 2 * count);
      upper = Arrays.copyOf(upper, 2 * count);
    }
    lower[count] = low;
    upper[count++] = high;
  }

  /** Takes limits that have been checked. */
  void addAll(double[] lows, double[] highs) {
    if (count + lows.length > lower.length) {
      lower = Arrays.copyOf(lower, Math.max(2 * count, count + lows.length));
      upper = Arrays.copyOf(upper, lower.length);
    }
    System.arraycopy(lows, 0, lower, count, lows.length);
    System.arraycopy(highs, 0, upper, count, highs.length);
    count += lows.length;
  }

  /** Makes room for this multiple of what it holds. */
  void reserve(int times) {
    if (Math.multiplyExact(times, count) > lower.length) {
      lower = Arrays.copyOf(lower, times * count);
      upper = Arrays.copyOf(upper, times * count);
    }
  }

  int size() {
    return count;
  }

  double[] lower() {
    return Arrays.copyOf(lower, count);
  }

  double[] upper() {
    return Arrays.copyOf(upper, count);
  }
}
