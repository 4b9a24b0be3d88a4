package org.feederbench.internal.feeders.network;

/**
 * A bus, with its fixed draw at peak load in per unit.
 *
 * @param shunt what its constant admittances draw at 1 p.u.: shunts, and its share of line charging
 *     and of transformers' magnetising. They draw this times ν
 * @param generation what its static generators and its storage supply, whatever the load
 * @param storage the part of that which comes from storage
 * @param baseKv line to line; 0 if its file doesn't say
 */
public record Bus(
    String name, double p, double q, Power shunt, Power generation, Power storage, double baseKv) {
  public Bus(String name, double p, double q) {
    this(name, p, q, Power.NONE, Power.NONE, Power.NONE, 0);
  }

  public Bus withGeneration(Power other) {
    return new Bus(name, p, q, shunt, other, storage, baseKv);
  }
}
