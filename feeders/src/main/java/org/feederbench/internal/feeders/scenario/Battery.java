package org.feederbench.internal.feeders.scenario;

/** Draws between {@code −power} and {@code power}, without losses. */
public record Battery(int bus, double power, double minEnergy, double capacity) {}
