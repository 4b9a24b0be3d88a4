package org.feederbench.internal.feeders.scenario;

/** Factors on peak load and on PV ratings, and the price in $/MWh. */
public record Profiles(Profile load, Profile pv, Profile price) {}
