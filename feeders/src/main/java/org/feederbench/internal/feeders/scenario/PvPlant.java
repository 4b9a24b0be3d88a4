package org.feederbench.internal.feeders.scenario;

/** Supplies its rating times the PV profile, as real power. */
public record PvPlant(int bus, double rating) {}
