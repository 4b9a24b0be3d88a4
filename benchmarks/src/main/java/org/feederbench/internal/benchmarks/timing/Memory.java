package org.feederbench.internal.benchmarks.timing;

/**
 * A cell's memory, in megabytes of 2²⁰ bytes.
 *
 * @param allocated on the Java heap, per solve
 * @param peak the most that one solve held at once, on the heap and outside it
 * @param resident the most that the whole fork held, with the JVM, the instances and garbage
 */
public record Memory(double allocated, double peak, double resident) {
  static final Memory NONE = new Memory(Double.NaN, Double.NaN, Double.NaN);
  static final double MEGABYTE = 1 << 20;
}
