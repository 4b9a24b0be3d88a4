package org.feederbench.internal.mpc.run;

import org.feederbench.internal.feeders.scenario.Request;

/**
 * A load that left early.
 *
 * @param step the first at which it was gone
 * @param undelivered the energy that it had yet to get
 */
public record Unplugging(Request request, int step, double undelivered) {}
