package org.feederbench.internal.feeders.scenario;

/** Voltage magnitudes in per unit. The limits don't apply to the substation. */
public record Voltages(double substation, double nominal, double min, double max) {}
