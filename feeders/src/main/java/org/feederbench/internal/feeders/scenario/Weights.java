package org.feederbench.internal.feeders.scenario;

/** The objectives' weights: the first three are stage 1's, the last two stage 2's. */
public record Weights(
    double control, double referenceVoltage, double referenceLoss, double voltage, double loss) {}
