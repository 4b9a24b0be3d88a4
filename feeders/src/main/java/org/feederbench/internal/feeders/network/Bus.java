package org.feederbench.internal.feeders.network;

/** A bus, with its fixed draw at peak load in per unit. */
public record Bus(String name, double p, double q) {}
