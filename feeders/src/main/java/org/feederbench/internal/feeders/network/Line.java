package org.feederbench.internal.feeders.network;

/** The line from a parent bus, nearer the substation, into a bus; impedances are per unit. */
public record Line(int parent, int bus, double r, double x) {
  public boolean hasImpedance() {
    return r != 0 || x != 0;
  }
}
