package org.feederbench.internal.feeders.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded draws that are the same on every JVM: {@link Random}'s algorithm is specified. */
final class SeededRandom {
  private final Random random;

  /** Each purpose has its own stream, so that more requests don't move the batteries. */
  SeededRandom(long seed, String purpose) {
    // Random's first draws from nearby seeds are alike, unless the seeds are spread first.
    random = new Random((seed * 31 + purpose.hashCode()) * 0x9E3779B97F4A7C15L);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** From 0 up to but not including the bound, and always one draw. */
  int below(int bound) {
    return (int) (random.nextDouble() * bound);
  }

  double exponential(double mean) {
    return -mean * StrictMath.log(1 - random.nextDouble());
  }

  /** This many different items, or all if there are no more. */
  <T> List<T> some(List<T> items, int count) {
    List<T> left = new ArrayList<>(items);
    List<T> chosen = new ArrayList<>();
    while (chosen.size() < count && !left.isEmpty()) {
      chosen.add(left.remove(below(left.size())));
    }
    return chosen;
  }
}
