package org.feederbench.internal.feeders.network;

import java.util.Arrays;

/** The real and reactive power drawn at each bus in one step, in per unit. */
public final class Draws {
  private final double[] real;
  private final double[] reactive;

  /** The fixed loads at this multiple of their peak, less static generation. */
  public Draws(Feeder feeder, double loadFactor) {
    real = new double[feeder.size()];
    reactive = new double[feeder.size()];
    for (int k = 0; k < real.length; k++) {
      Bus bus = feeder.buses().get(k);
      real[k] = loadFactor * bus.p() - bus.generation().p();
      reactive[k] = loadFactor * bus.q() - bus.generation().q();
    }
  }

  public void addReal(int bus, double power) {
    real[bus] += power;
  }

  public void addReactive(int bus, double power) {
    reactive[bus] += power;
  }

  public double real(int bus) {
    return real[bus];
  }

  public double reactive(int bus) {
    return reactive[bus];
  }

  public double totalReal() {
    return Arrays.stream(real).sum();
  }
}
