package org.feederbench.internal.mpc.run;

/**
 * What one device does in one step, in per unit.
 *
 * @param id a request's id, or the name of a battery's or capacitor's bus
 * @param power real power drawn
 * @param reactive reactive power supplied
 * @param energy stored or received at the start of the step
 */
public record SetPoint(
    DeviceKind kind, String id, int bus, double power, double reactive, double energy) {}
