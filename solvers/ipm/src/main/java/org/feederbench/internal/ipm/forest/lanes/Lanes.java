package org.feederbench.internal.ipm.forest.lanes;

/**
 * What a kernel may use beside {@code + − * /}, {@link Math#sqrt}, {@link Math#abs} and static
 * methods made of these. In a kernel, {@code array[i]} stands for the entries from i on, one in
 * each lane, and no branch may depend on a double.
 */
public final class Lanes {
  /** So many numbers of one kind lie side by side in memory. */
  public static final int WIDTH = 4;

  private Lanes() {}

  /** Takes the place of a branch. */
  public static double ifGreater(double x, double y, double then, double otherwise) {
    return x > y ? then : otherwise;
  }

  /** One entry for all lanes. */
  public static double shared(double[] array, int index) {
    return array[index];
  }

  /** Rounds up to a multiple of {@link #WIDTH}. */
  public static int padded(int count) {
    return (count + WIDTH - 1) / WIDTH * WIDTH;
  }

  /** The lane of an entry this far beyond one in the first lane. */
  public static int laneAt(int distance) {
    return distance & (WIDTH - 1);
  }
}
