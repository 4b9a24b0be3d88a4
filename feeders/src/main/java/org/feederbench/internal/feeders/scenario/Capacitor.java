package org.feederbench.internal.feeders.scenario;

/** Supplies any reactive power between its limits. */
public record Capacitor(int bus, double min, double max) {}
