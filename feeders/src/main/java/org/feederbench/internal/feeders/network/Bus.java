package org.feederbench.internal.feeders.network;

/**
 * A bus, with its fixed draw at peak load in per unit.
 *
 * @param shunt what its constant admittances draw at 1 p.u.: shunts, and its share of line charging
 *     and of transformers' magnetising. They draw this times ν
 * @param generation what its static generators supply, whatever the load
 */
public record Bus(String name, double p, double q, Power shunt, Power generation) {
  public Bus(String name, double p, double q) {
    this(name, p, q, Power.NONE, Power.NONE);
  }
}
